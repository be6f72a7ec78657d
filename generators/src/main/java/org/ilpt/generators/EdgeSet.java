package org.ilpt.generators;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Collects the edges of a graph, in any order and with repeats. */
final class EdgeSet {
    private final int nodes;
    private final LongStream.Builder keys = LongStream.builder();

    EdgeSet(int nodes) {
        this.nodes = nodes;
    }

    void add(int one, int other) {
        keys.add((long) Math.min(one, other) * nodes + Math.max(one, other));
    }

    /** Joins all nodes from {@code from} up to, but not including, {@code to}. */
    void addClique(int from, int to) {
        for (int later = from; later < to; later++) {
            for (int earlier = from; earlier < later; earlier++) {
                add(earlier, later);
            }
        }
    }

    /** Returns the graph, with its edges in the order of their ends. Call it once. */
    Graph graph() {
        long[] edges = keys.build().toArray();
        Arrays.sort(edges);
        IntStream.Builder ends = IntStream.builder();
        for (int k = 0; k < edges.length; k++) {
            if (k == 0 || edges[k] != edges[k - 1]) {
                ends.add((int) (edges[k] / nodes)).add((int) (edges[k] % nodes));
            }
        }
        return new Graph(nodes, ends.build().toArray());
    }
}
