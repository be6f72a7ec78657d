package org.ilpt.internal.heuristic.local;

import org.ilpt.internal.search.Incumbents;

/**
 * A local search's values and their cost, with the best of them that it has marked: the fewest violated rows, and then the least cost. A journal of the changes since
 * then lets a mark cost those changes, and not a copy of all values.
 */
public final class Point {
    public final double[] values;
    private final double[] cost;
    private final double[] best;
    private final int[] journal;
    private int entries;
    private double objective;
    private double bestObjective = Double.POSITIVE_INFINITY;
    private double threshold = Double.POSITIVE_INFINITY;
    private int fewestViolated = Integer.MAX_VALUE;

    public Point(double[] cost, double[] from) {
        this.cost = cost;
        values = from.clone();
        best = new double[cost.length];
        journal = new int[cost.length / 4];
        entries = journal.length + 1;
        sum();
    }

    public double[] values() {
        return values.clone();
    }

    public double[] best() {
        return best.clone();
    }

    /** Returns the cost of the best point, or infinity if that is not feasible. */
    public double bestObjective() {
        return bestObjective;
    }

    /** Returns how many rows the best point violates. */
    int fewestViolated() {
        return fewestViolated;
    }

    public void forgetBest() {
        fewestViolated = Integer.MAX_VALUE;
        bestObjective = Double.POSITIVE_INFINITY;
        threshold = Double.POSITIVE_INFINITY;
    }

    public double objective() {
        return objective;
    }

    /** Returns the cost that a point must be below to be a new best. */
    public double threshold() {
        return threshold;
    }

    public void set(int j, double value) {
        objective += (value - values[j]) * cost[j];
        values[j] = value;
        if (entries < journal.length) {
            journal[entries++] = j;
        } else {
            entries = journal.length + 1;
        }
    }

    public void flip(int j) {
        set(j, 1 - values[j]);
    }

    /** Keeps the values, which the caller knows to be feasible, if they are the best so far. */
    public void markFeasible() {
        if (objective < threshold) {
            keep(0);
            bestObjective = objective;
            threshold = Incumbents.threshold(objective);
        }
    }

    /** Keeps the values, which violate {@code violatedRows} rows, if they are the best so far. */
    void mark(int violatedRows) {
        if (violatedRows == 0) {
            markFeasible();
        } else if (violatedRows < fewestViolated) {
            keep(violatedRows);
        }
    }

    private void keep(int violatedRows) {
        fewestViolated = violatedRows;
        if (entries > journal.length) {
            System.arraycopy(values, 0, best, 0, best.length);
            // The copy pays for a new sum, which sheds the rounding of all the moves since the last one.
            sum();
        } else {
            for (int k = 0; k < entries; k++) {
                best[journal[k]] = values[journal[k]];
            }
        }
        entries = 0;
    }

    private void sum() {
        objective = 0;
        for (int j = 0; j < values.length; j++) {
            objective += cost[j] * values[j];
        }
    }
}
