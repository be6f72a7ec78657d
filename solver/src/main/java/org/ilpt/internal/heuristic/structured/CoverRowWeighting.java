package org.ilpt.internal.heuristic.structured;

import java.util.Arrays;
import org.ilpt.internal.heuristic.local.LocalSearch;
import org.ilpt.internal.heuristic.local.Point;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SetRows;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.search.Audits;
import org.ilpt.internal.search.Rng;

/**
 * Searches a covering problem by row weighting. It stays just below the cost of its best cover, swaps columns to cover a
 * random open row, and raises the weight of each row that stays open, until none does.
 */
public final class CoverRowWeighting implements LocalSearch {
    private static final int REMOVAL_CANDIDATES = 512;
    private static final int LONGEST_TABU = 3;

    private final Matrix rows;
    private final Matrix columns;
    private final int removalCandidates;
    private final double[] perCost;
    private final Rng rng;
    private final Point point;
    private final SparseSet chosen;
    private final SparseSet open;
    private final int[] coverCount;
    private final int[] coverXor;
    private final long[] weight;

    /** The weight of the rows that a column alone covers, or would cover. */
    private final long[] score;

    private final long[] movedAt;
    private long clock = LONGEST_TABU + 1;
    private long work;

    public CoverRowWeighting(Problem problem, double[] from, Rng rng) {
        this(problem, problem.rows, problem.columns(), REMOVAL_CANDIDATES, from, rng);
    }

    /** Covers these rows in place of the problem's own, and looks at up to so many chosen columns for one to remove. */
    CoverRowWeighting(Problem problem, Matrix rows, Matrix columns, int removalCandidates, double[] from, Rng rng) {
        int n = problem.variableCount();
        this.rng = rng;
        this.rows = rows;
        this.columns = columns;
        this.removalCandidates = removalCandidates;
        perCost = new double[n];
        point = new Point(problem.cost, SetRows.uniformPoint(problem, true));
        chosen = new SparseSet(n);
        open = new SparseSet(rows.lines());
        coverCount = new int[rows.lines()];
        coverXor = new int[rows.lines()];
        weight = new long[rows.lines()];
        score = new long[n];
        movedAt = new long[n];
        Arrays.fill(weight, 1);
        for (int i = 0; i < weight.length; i++) {
            open.add(i);
        }
        for (int j = 0; j < n; j++) {
            perCost[j] = 1 / Math.max(1e-200, Math.abs(problem.cost[j]));
            score[j] = columns.length(j);
        }
        moveTo(from);
    }

    void moveTo(double[] values) {
        for (int j = 0; j < values.length; j++) {
            if (values[j] != point.values[j]) {
                flip(j);
            }
        }
    }

    @Override
    public void cool(double progress) {
        // Weights only grow, so each new unit counts for less. That is this walk's cooling.
    }

    @Override
    public long step() {
        work = 10;
        clock++;
        int added = -1;
        if (open.size == 0) {
            point.markFeasible();
        } else {
            added = bestToAdd(open.items[rng.nextInt(open.size)]);
            flip(added);
        }
        while (point.objective() >= point.threshold() && chosen.size > 0) {
            flip(bestToRemove(added));
        }
        if (point.bestObjective() < Double.POSITIVE_INFINITY) {
            raiseOpenRows();
        }
        return work;
    }

    @Override
    public void audit() {
        int[] count = new int[weight.length];
        for (int i = 0; i < count.length; i++) {
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                count[i] += chosen.contains(rows.index[p]) ? 1 : 0;
            }
            Audits.require("a row's being open", open.contains(i) ? 1 : 0, count[i] == 0 ? 1 : 0, 0);
        }
        for (int j = 0; j < score.length; j++) {
            long fresh = 0;
            for (int p = columns.start[j]; p < columns.start[j + 1]; p++) {
                fresh += count[columns.index[p]] == (chosen.contains(j) ? 1 : 0) ? weight[columns.index[p]] : 0;
            }
            Audits.require("a score", (double) score[j], (double) fresh, 0);
        }
    }

    @Override
    public Point point() {
        return point;
    }

    private int bestToAdd(int row) {
        long recent = clock - 1 - rng.nextInt(LONGEST_TABU);
        int best = rows.index[rows.start[row] + rng.nextInt(rows.length(row))];
        double bestGain = -1;
        for (int p = rows.start[row], end = rows.start[row + 1]; p < end; p++) {
            int j = rows.index[p];
            double gain = (double) score[j] * perCost[j];
            if (gain >= bestGain && movedAt[j] < recent && (gain > bestGain || movedAt[j] < movedAt[best])) {
                best = j;
                bestGain = gain;
            }
        }
        work += rows.length(row);
        return best;
    }

    private int bestToRemove(int spared) {
        int count = Math.min(chosen.size, removalCandidates);
        int first = rng.nextInt(chosen.size - count + 1);
        int best = chosen.items[first];
        double bestLoss = Double.POSITIVE_INFINITY;
        for (int k = first; k < first + count; k++) {
            int j = chosen.items[k];
            double loss = (double) score[j] * perCost[j];
            if (loss <= bestLoss && j != spared && (loss < bestLoss || movedAt[j] < movedAt[best])) {
                best = j;
                bestLoss = loss;
            }
        }
        work += count;
        return best;
    }

    private void raiseOpenRows() {
        for (int k = 0; k < open.size; k++) {
            weight[open.items[k]]++;
            addToScores(open.items[k], 1);
        }
    }

    private void flip(int j) {
        boolean adding = !chosen.contains(j);
        int step = adding ? 1 : -1;
        long own = score[j];
        for (int p = columns.start[j], end = columns.start[j + 1]; p < end; p++) {
            int i = columns.index[p];
            int others = adding ? coverCount[i]++ : --coverCount[i];
            coverXor[i] ^= j;
            if (others == 0) {
                addToScores(i, -step * weight[i]);
                if (adding) {
                    open.remove(i);
                } else {
                    open.add(i);
                }
            } else if (others == 1) {
                score[adding ? coverXor[i] ^ j : coverXor[i]] -= step * weight[i];
            }
        }
        score[j] = own;
        if (adding) {
            chosen.add(j);
        } else {
            chosen.remove(j);
        }
        movedAt[j] = clock;
        point.flip(j);
        work += 2L * columns.length(j);
    }

    private void addToScores(int row, long amount) {
        for (int p = rows.start[row], end = rows.start[row + 1]; p < end; p++) {
            score[rows.index[p]] += amount;
        }
        work += rows.length(row);
    }
}
