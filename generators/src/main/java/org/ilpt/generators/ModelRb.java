package org.ilpt.generators;

import java.util.stream.IntStream;

/**
 * The graph of a forced satisfiable instance of Xu and Li's Model RB. Its nodes fall into cliques, and each constraint
 * joins two random cliques by random edges. No edge joins two of the planted nodes, of which each clique has one, so those
 * are a maximum independent set.
 *
 * @param nodes the number of nodes, which the cliques share as evenly as they can
 * @param cliques the number of cliques, from 2 up to the number of nodes
 * @param constraints how often two cliques are drawn, with replacement
 * @param tightness the share of the pairs between its two cliques that a constraint joins
 */
record ModelRb(int nodes, int cliques, long constraints, double tightness) implements RandomGraph {
    private static final double BHOSLIB_ALPHA = 0.8;
    private static final double BHOSLIB_TIGHTNESS = 0.25;

    /** Has n cliques of about n^0.8 nodes, and the r n ln n constraints at which an unforced instance turns unsatisfiable. */
    static ModelRb bhoslib(int nodes) {
        int cliques = (int) Math.round(StrictMath.pow(nodes, 1 / (1 + BHOSLIB_ALPHA)));
        double r = -BHOSLIB_ALPHA / StrictMath.log1p(-BHOSLIB_TIGHTNESS);
        return new ModelRb(nodes, cliques, Math.round(r * cliques * StrictMath.log(cliques)), BHOSLIB_TIGHTNESS);
    }

    @Override
    public Graph draw(RandomStream random) {
        int[] planted = new int[cliques];
        EdgeSet edges = new EdgeSet(nodes);
        for (int clique = 0; clique < cliques; clique++) {
            planted[clique] = random.below(size(clique));
            edges.addClique(start(clique), start(clique + 1));
        }
        int[] order = IntStream.range(0, cliques).toArray();
        for (long k = 0; k < constraints; k++) {
            random.sampleToFront(order, cliques, 2);
            int first = order[0];
            int second = order[1];
            int width = size(second);
            int spared = planted[first] * width + planted[second];
            int[] pairs = IntStream.range(0, size(first) * width)
                    .filter(pair -> pair != spared)
                    .toArray();
            int joined = (int) Math.min(pairs.length, Math.round(tightness * size(first) * width));
            random.sampleToFront(pairs, pairs.length, joined);
            for (int p = 0; p < joined; p++) {
                edges.add(start(first) + pairs[p] / width, start(second) + pairs[p] % width);
            }
        }
        return edges.graph();
    }

    @Override
    public double meanEdges() {
        double size = (double) nodes / cliques;
        double cliquePairs = cliques * (cliques - 1.0) / 2;
        double joined = 1 - StrictMath.pow(1 - tightness / cliquePairs, (double) constraints);
        return nodes * (size - 1) / 2 + cliquePairs * size * size * joined;
    }

    private int start(int clique) {
        return (int) ((long) clique * nodes / cliques);
    }

    private int size(int clique) {
        return start(clique + 1) - start(clique);
    }
}
