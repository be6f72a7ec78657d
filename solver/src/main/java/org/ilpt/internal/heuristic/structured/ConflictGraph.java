package org.ilpt.internal.heuristic.structured;

import java.util.Arrays;
import java.util.Optional;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SetRows;

/** A packing problem as a graph: two variables are neighbours if a row forbids both being cheap. */
public final class ConflictGraph {
    private static final long MOST_PAIRS = 40_000_000;
    private static final int MOST_WEIGHTED_PAIRS = 200_000;

    final Problem problem;

    /** Variable j's neighbours are {@code neighbours[start[j]..start[j + 1])}. */
    final int[] start;

    final int[] neighbours;

    /** For each neighbour, the lesser weight of the two variables, in units of {@link #meanWeight} and rounded up. */
    final float[] lesserWeight;

    final double meanWeight;

    private ConflictGraph(Problem problem, int pairs) {
        this.problem = problem;
        int n = problem.variableCount();
        Matrix rows = problem.rows;
        Matrix columns = problem.columns();
        start = new int[n + 1];
        int[] found = new int[pairs];
        int[] seenFrom = new int[n];
        Arrays.fill(seenFrom, -1);
        int size = 0;
        for (int j = 0; j < n; j++) {
            seenFrom[j] = j;
            for (int p = columns.start[j]; p < columns.start[j + 1]; p++) {
                for (int q = rows.start[columns.index[p]]; q < rows.start[columns.index[p] + 1]; q++) {
                    if (seenFrom[rows.index[q]] != j) {
                        seenFrom[rows.index[q]] = j;
                        found[size++] = rows.index[q];
                    }
                }
            }
            start[j + 1] = size;
        }
        neighbours = Arrays.copyOf(found, size);
        meanWeight = problem.meanCost();
        lesserWeight = new float[size];
        for (int j = 0; j < n; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                double lesser = Math.min(Math.abs(problem.cost[j]), Math.abs(problem.cost[neighbours[p]]));
                lesserWeight[p] = Math.nextUp((float) (lesser / meanWeight));
            }
        }
    }

    int degree(int j) {
        return start[j + 1] - start[j];
    }

    boolean hasEqualWeights() {
        double first = Math.abs(problem.cost[0]);
        return first > 0 && Arrays.stream(problem.cost).allMatch(cost -> Math.abs(cost) == first);
    }

    /** Tells whether a search that keeps a weight for each edge is worth its time and memory. */
    public boolean suitsEdgeWeights() {
        return neighbours.length > 0 && neighbours.length <= MOST_WEIGHTED_PAIRS && hasEqualWeights();
    }

    /** Returns a line for each edge, with its two ends. */
    Matrix edges() {
        Matrix.Builder edges = new Matrix.Builder(neighbours.length / 2, neighbours.length);
        for (int j = 0; j < problem.variableCount(); j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                if (neighbours[p] > j) {
                    edges.add(j, 1);
                    edges.add(neighbours[p], 1);
                    edges.endLine();
                }
            }
        }
        return edges.build();
    }

    /** Returns the graph, unless the problem is no packing or its rows are too long to list as pairs. */
    public static Optional<ConflictGraph> of(Problem problem) {
        long pairs = 0;
        for (int i = 0; i < problem.rowCount(); i++) {
            pairs += (long) problem.rows.length(i) * (problem.rows.length(i) - 1);
        }
        boolean fits = pairs <= Math.max(MOST_PAIRS, problem.rows.index.length) && SetRows.arePacking(problem);
        return fits ? Optional.of(new ConflictGraph(problem, (int) pairs)) : Optional.empty();
    }
}
