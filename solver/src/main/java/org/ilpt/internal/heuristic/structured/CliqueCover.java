package org.ilpt.internal.heuristic.structured;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.problem.Argsort;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.problem.Sum;
import org.ilpt.internal.search.Work;

/**
 * Bounds a packing by a greedy weighted clique cover. It splits each variable's weight among cliques, so that
 * every member of a clique C gives it the same part y. A packing leaves out all members but one, and so loses at least y(|C| − 1).
 * The sum of those losses is a bound after every clique.
 */
public final class CliqueCover implements Heuristic {
    /** Weights are rounded down to whole units, of which their sum has fewer than 2 to this power. No sum is then rounded. */
    private static final int BITS = 52;

    private final ConflictGraph graph;
    private final double leastCost;
    private final double unit;

    /** The weight that each variable has not yet given to a clique. */
    private final long[] left;

    /** The variables by rising degree, which is the order in which they start cliques. */
    private final int[] order;

    private final SparseSet clique;

    /** The variables that could join the clique, and how many neighbours each has among them. */
    private final SparseSet candidates;

    private final int[] degree;
    private final boolean[] adjacent;
    private int next;
    private long loss;

    public CliqueCover(ConflictGraph graph) {
        this.graph = graph;
        double[] cost = graph.problem.cost;
        int n = cost.length;
        leastCost = graph.problem.leastCost();
        double total = Arrays.stream(cost).map(Math::abs).sum();
        unit = Math.max(Double.MIN_NORMAL, Math.scalb(1.0, Math.getExponent(total) + 1 - BITS));
        left = new long[n];
        Arrays.setAll(left, j -> (long) (Math.abs(cost[j]) * (1 - 2 * Sum.PRECISION) / unit));
        order = Argsort.rising(IntStream.range(0, n).mapToDouble(graph::degree).toArray());
        clique = new SparseSet(n);
        candidates = new SparseSet(n);
        degree = new int[n];
        adjacent = new boolean[n];
    }

    @Override
    public boolean isFinished() {
        return next == order.length;
    }

    @Override
    public void run(Turn turn) {
        while (!isFinished() && !turn.work.isSpent()) {
            if (left[order[next]] == 0) {
                next++;
            } else {
                growFrom(order[next], turn.work);
                charge();
            }
        }
        Sum bound = new Sum().start(leastCost, 0);
        bound.add((double) loss, unit);
        if (Double.isFinite(bound.low())) {
            turn.raiseBound(bound.low());
        }
    }

    /** Makes a maximal clique, by adding the candidate that keeps the most others. */
    private void growFrom(int first, Work work) {
        clique.clear();
        clique.add(first);
        for (int p = graph.start[first]; p < graph.start[first + 1]; p++) {
            if (left[graph.neighbours[p]] > 0) {
                candidates.add(graph.neighbours[p]);
                degree[graph.neighbours[p]] = 0;
            }
        }
        work.add(1 + graph.degree(first));
        for (int k = 0; k < candidates.size; k++) {
            addToNeighbours(candidates.items[k], 1, work);
        }
        while (candidates.size > 0) {
            int best = candidates.items[0];
            for (int k = 1; k < candidates.size; k++) {
                best = degree[candidates.items[k]] > degree[best] ? candidates.items[k] : best;
            }
            clique.add(best);
            keepNeighboursOf(best, work);
        }
    }

    private void keepNeighboursOf(int member, Work work) {
        markNeighbours(member, true);
        for (int k = candidates.size - 1; k >= 0; k--) {
            int j = candidates.items[k];
            if (!adjacent[j]) {
                candidates.remove(j);
                addToNeighbours(j, -1, work);
            }
        }
        markNeighbours(member, false);
        work.add(graph.degree(member));
    }

    private void markNeighbours(int j, boolean mark) {
        for (int p = graph.start[j]; p < graph.start[j + 1]; p++) {
            adjacent[graph.neighbours[p]] = mark;
        }
    }

    /** This also changes the degrees of variables that are no candidates, which are never read. */
    private void addToNeighbours(int j, int amount, Work work) {
        for (int p = graph.start[j], end = graph.start[j + 1]; p < end; p++) {
            degree[graph.neighbours[p]] += amount;
        }
        work.add(1 + graph.degree(j) / 4);
    }

    private void charge() {
        long part = Long.MAX_VALUE;
        for (int k = 0; k < clique.size; k++) {
            part = Math.min(part, left[clique.items[k]]);
        }
        for (int k = 0; k < clique.size; k++) {
            left[clique.items[k]] -= part;
        }
        loss += part * (clique.size - 1);
    }
}
