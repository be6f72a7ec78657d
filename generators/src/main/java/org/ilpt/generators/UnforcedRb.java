package org.ilpt.generators;

import java.util.stream.IntStream;

/**
 * The graph of an instance of Xu and Li's Model RB at its phase transition, with no planted solution, as Feng and Yang
 * (2025) draw it. There are n cliques of k nodes. Each of ⌊r n ln n⌋ − 1 constraints, for r = −ln k / (ln n ln(1 − p)), draws an
 * ordered pair of cliques, and joins ⌊p k²⌋ pairs of their nodes that no earlier constraint on that ordered pair has joined.
 *
 * @param cliques n, from 2 up
 * @param size k
 * @param tightness p, between 0 and 1
 */
record UnforcedRb(int cliques, int size, double tightness) {
    Graph draw(RandomStream random) {
        EdgeSet edges = new EdgeSet(cliques * size);
        for (int clique = 0; clique < cliques; clique++) {
            edges.addClique(clique * size, (clique + 1) * size);
        }
        int[] times = new int[cliques * cliques];
        int[] order = IntStream.range(0, cliques).toArray();
        for (int left = constraints(); left > 0; left--) {
            random.sampleToFront(order, cliques, 2);
            times[order[0] * cliques + order[1]]++;
        }
        int[] pairs = IntStream.range(0, size * size).toArray();
        for (int both = 0; both < times.length; both++) {
            int joined = Math.min(pairs.length, times[both] * (int) (tightness * pairs.length));
            random.sampleToFront(pairs, pairs.length, joined);
            for (int p = 0; p < joined; p++) {
                edges.add(both / cliques * size + pairs[p] / size, both % cliques * size + pairs[p] % size);
            }
        }
        return edges.graph();
    }

    int constraints() {
        return (int) (-cliques * StrictMath.log(size) / StrictMath.log1p(-tightness)) - 1;
    }
}
