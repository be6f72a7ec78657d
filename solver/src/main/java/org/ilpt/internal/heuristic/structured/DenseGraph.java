package org.ilpt.internal.heuristic.structured;

import java.util.Optional;
import org.ilpt.internal.problem.Problem;

/** A conflict graph of equal weights as a matrix of bits, in which a move updates 64 neighbours at once. */
public final class DenseGraph {
    /** Below this share of all pairs, or this mean degree, lists of neighbours are quicker. */
    private static final double LEAST_DENSITY = 1.0 / 128;

    private static final int LEAST_DEGREE = 16;

    /** The matrix of this many vertices takes 50 MB. */
    private static final int MOST_VERTICES = 20_000;

    final Problem problem;

    /** The number of vertices. It is also the number of a further row, which is empty and stands for no vertex. */
    final int size;

    final int words;

    /** Vertex v's neighbours are the bits of the {@link #words} entries from {@code v * words} on. */
    final long[] rows;

    DenseGraph(ConflictGraph graph) {
        problem = graph.problem;
        size = problem.variableCount();
        words = (size + Long.SIZE - 1) / Long.SIZE;
        rows = new long[(size + 1) * words];
        for (int v = 0; v < size; v++) {
            for (int p = graph.start[v], end = graph.start[v + 1]; p < end; p++) {
                rows[v * words + (graph.neighbours[p] >> 6)] |= 1L << graph.neighbours[p];
            }
        }
    }

    /** Returns the matrix, unless the graph is sparse or huge, or its weights differ. */
    public static Optional<DenseGraph> of(ConflictGraph graph) {
        double n = graph.problem.variableCount();
        boolean dense = graph.neighbours.length > n * Math.max(LEAST_DEGREE, LEAST_DENSITY * n);
        return dense && n <= MOST_VERTICES && graph.hasEqualWeights()
                ? Optional.of(new DenseGraph(graph))
                : Optional.empty();
    }
}
