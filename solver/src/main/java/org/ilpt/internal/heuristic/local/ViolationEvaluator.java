package org.ilpt.internal.heuristic.local;

import java.util.function.IntConsumer;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.search.Audits;

/**
 * The state under every general local search: a point, its rows' activities, and the energy
 * {@code costWeight · cost·x + Σ w⁻_i max(0, lower_i − a_i·x) + Σ w⁺_i max(0, a_i·x − upper_i)}. A move takes one pass over its column.
 */
final class ViolationEvaluator {
    /** Stands for a missing side. It is finite so that {@code v + |v|} is zero and not NaN. */
    private static final double FAR = 1e300;

    private static final double NEAR_BOUND = 1e-9;

    /** A row's numbers lie side by side, on one cache line. The weights are halved, since v + |v| is twice v. */
    private static final int ACTIVITY = 0;

    private static final int PENALTY = 1;
    private static final int LOWER = 2;
    private static final int UPPER = 3;
    private static final int LOWER_WEIGHT = 4;
    private static final int UPPER_WEIGHT = 5;
    private static final int STRIDE = 6;

    final Problem problem;
    final Matrix columns;
    final Point point;
    final RepairCandidates candidates;
    final SparseSet violated;

    /** The costs in the energy, which a search may shift by multiples of equalities. */
    final double[] cost;

    /** One over the mean size of each row's coefficients. Weights are set in this unit, so a row's scale does not matter. */
    final double[] rowUnit;

    double costWeight = 1;

    /** The work of all that has used this evaluator. */
    long work;

    private final double[] data;
    private long workSinceRefresh;

    /** Starts with no weights. */
    ViolationEvaluator(Problem problem, double[] from) {
        this.problem = problem;
        int m = problem.rowCount();
        Matrix rows = problem.rows;
        columns = problem.columns();
        point = new Point(problem.cost, from);
        candidates = new RepairCandidates(problem, columns, from);
        violated = new SparseSet(m);
        cost = problem.cost.clone();
        data = new double[STRIDE * m];
        rowUnit = new double[m];
        for (int i = 0; i < m; i++) {
            double size = 0;
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                size += Math.abs(rows.value[p]);
            }
            rowUnit[i] = size > 0 ? rows.length(i) / size : 1;
            data[STRIDE * i + LOWER] = Math.max(-FAR, problem.rowLower[i]);
            data[STRIDE * i + UPPER] = Math.min(FAR, problem.rowUpper[i]);
        }
        recompute();
    }

    /** Computes the activities afresh, which sheds any rounding that moves have gathered. */
    void recompute() {
        for (int i = 0; i < rowUnit.length; i++) {
            double activity = problem.activity(i, point.values);
            restore(i, activity, penalty(STRIDE * i, activity));
            violated.set(i, shortfall(i) != 0);
        }
        work += problem.size();
    }

    /** Returns the work since the last call. */
    long takeWork() {
        long taken = work;
        workSinceRefresh += taken;
        work = 0;
        return taken;
    }

    /** Recomputes, if enough has been taken since the last time to pay for that. Returns the work not yet taken. */
    long refresh() {
        if (workSinceRefresh > 20 * problem.size()) {
            recompute();
            workSinceRefresh = 0;
        }
        return takeWork();
    }

    void setWeights(int row, double lower, double upper) {
        int at = STRIDE * row;
        data[at + LOWER_WEIGHT] = 0.5 * lower;
        data[at + UPPER_WEIGHT] = 0.5 * upper;
        data[at + PENALTY] = penalty(at, data[at + ACTIVITY]);
    }

    /** Gives both sides of a row this weight, in the row's own unit. */
    void setWeight(int row, double weight) {
        setWeights(row, weight * rowUnit[row], weight * rowUnit[row]);
    }

    /** Returns the change in energy if variable j moved by this step. */
    double delta(int j, double step) {
        double delta = step * costWeight * cost[j];
        for (int p = columns.start[j], end = columns.start[j + 1]; p < end; p++) {
            int at = STRIDE * columns.index[p];
            delta += penalty(at, data[at + ACTIVITY] + step * columns.value[p]) - data[at + PENALTY];
        }
        return delta;
    }

    /**
     * Returns how far variable j should go in a direction, of +1 or −1, to the least energy: its jump value (Luteberget and Sartor,
     * 2023). Where the energy rises at once, it goes to the first place at which a row becomes tight. The room limits it.
     */
    double jump(int j, int direction, double room) {
        double reached = 0;
        for (int breakpoints = 0; breakpoints < 8; breakpoints++) {
            double slope = direction * costWeight * cost[j];
            double next = room;
            for (int p = columns.start[j], end = columns.start[j + 1]; p < end; p++) {
                int at = STRIDE * columns.index[p];
                double a = direction * columns.value[p];
                double toLower = (data[at + LOWER] - data[at + ACTIVITY]) / a;
                double toUpper = (data[at + UPPER] - data[at + ACTIVITY]) / a;
                double enters = (a > 0 ? toLower : toUpper) - reached;
                double leaves = (a > 0 ? toUpper : toLower) - reached;
                if (enters > NEAR_BOUND) {
                    slope -= 2 * Math.abs(a) * data[at + (a > 0 ? LOWER_WEIGHT : UPPER_WEIGHT)];
                    next = reached + enters < next ? reached + enters : next;
                } else if (leaves > NEAR_BOUND) {
                    next = reached + leaves < next ? reached + leaves : next;
                } else {
                    slope += 2 * Math.abs(a) * data[at + (a > 0 ? UPPER_WEIGHT : LOWER_WEIGHT)];
                }
            }
            work += 5 + 3L * columns.length(j);
            if (slope >= 0 || next == room) {
                return slope >= 0 && reached > 0 ? reached : next;
            }
            reached = next;
        }
        return reached;
    }

    /** Moves the activities alone, and returns the change in energy. {@link #restore} must take them back. */
    double tryMove(int j, double step) {
        double delta = step * costWeight * cost[j];
        for (int p = columns.start[j], end = columns.start[j + 1]; p < end; p++) {
            int at = STRIDE * columns.index[p];
            data[at + ACTIVITY] += step * columns.value[p];
            double penalty = penalty(at, data[at + ACTIVITY]);
            delta += penalty - data[at + PENALTY];
            data[at + PENALTY] = penalty;
        }
        return delta;
    }

    void restore(int row, double activity, double penalty) {
        data[STRIDE * row + ACTIVITY] = activity;
        data[STRIDE * row + PENALTY] = penalty;
    }

    /** Moves a variable for good. */
    void move(int j, double step) {
        double value = point.values[j] + step;
        value = value < problem.lower[j] + NEAR_BOUND
                ? problem.lower[j]
                : value > problem.upper[j] - NEAR_BOUND ? problem.upper[j] : value;
        tryMove(j, value - point.values[j]);
        point.set(j, value);
        for (int p = columns.start[j], end = columns.start[j + 1]; p < end; p++) {
            violated.set(columns.index[p], shortfall(columns.index[p]) != 0);
        }
        candidates.update(j, value);
        work += 4L * columns.length(j);
    }

    /** Moves to a point, and tells of each variable that has moved. */
    void moveTo(double[] values, IntConsumer moved) {
        for (int j = 0; j < values.length; j++) {
            if (values[j] != point.values[j]) {
                move(j, values[j] - point.values[j]);
                moved.accept(j);
            }
        }
    }

    double activity(int row) {
        return data[STRIDE * row + ACTIVITY];
    }

    double penalty(int row) {
        return data[STRIDE * row + PENALTY];
    }

    /** Returns the change in activity that would satisfy the row, or 0 if it is satisfied. */
    double shortfall(int row) {
        int at = STRIDE * row;
        return Problem.shortfall(data[at + ACTIVITY], data[at + LOWER], data[at + UPPER]);
    }

    /** Throws {@link IllegalStateException} if a row's numbers are not what the values give. */
    void audit() {
        for (int i = 0; i < rowUnit.length; i++) {
            double activity = activity(i);
            Audits.require(
                    "an activity", activity, problem.activity(i, point.values), Math.abs(activity) + 1e3 / rowUnit[i]);
            Audits.require("a penalty", penalty(i), penalty(STRIDE * i, activity), 0);
            Audits.require("a row's being violated", violated.contains(i) ? 1 : 0, shortfall(i) == 0 ? 0 : 1, 0);
        }
        candidates.audit(point.values);
    }

    private double penalty(int at, double activity) {
        double below = data[at + LOWER] - activity;
        double above = activity - data[at + UPPER];
        return data[at + LOWER_WEIGHT] * (below + Math.abs(below))
                + data[at + UPPER_WEIGHT] * (above + Math.abs(above));
    }
}
