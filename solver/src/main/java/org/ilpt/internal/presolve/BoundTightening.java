package org.ilpt.internal.presolve;

import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.RowActivity;

/** Tightens each variable's bounds to what its rows leave room for (Savelsbergh, 1994). */
final class BoundTightening {
    /** A continuous variable's new bound must remove this share of its range, so that no range shrinks for ever. */
    private static final double LEAST_GAIN = 0.1;

    private static final double NARROWEST = 1e-3;

    private BoundTightening() {}

    /** Changes the bounds in place, and returns how many. */
    static int apply(Problem problem, boolean continuousToo) {
        RowActivity activity = new RowActivity(problem);
        int changes = 0;
        for (int i = 0; i < problem.rowCount(); i++) {
            activity.load(i);
            double freeRange = activity.freeRange();
            for (int p = problem.rows.start[i]; p < problem.rows.start[i + 1]; p++) {
                int j = problem.rows.index[p];
                double a = problem.rows.value[p];
                if (Math.abs(a) * (problem.upper[j] - problem.lower[j]) <= freeRange) {
                    continue;
                }
                if (problem.isInteger(j)) {
                    changes += narrow(problem, j, activity.impliedLower(j, a), activity.impliedUpper(j, a), 0);
                } else if (continuousToo) {
                    changes += narrowContinuous(problem, j, activity.impliedLower(j, a), activity.impliedUpper(j, a));
                }
            }
        }
        return changes;
    }

    private static int narrowContinuous(Problem problem, int j, double lower, double upper) {
        double range = problem.upper[j] - problem.lower[j];
        if (Math.min(upper, problem.upper[j]) - Math.max(lower, problem.lower[j]) < NARROWEST) {
            return 0;
        }
        return narrow(problem, j, lower, upper, Double.isFinite(range) ? LEAST_GAIN * range : 1);
    }

    private static int narrow(Problem problem, int j, double lower, double upper, double leastGain) {
        // On an infeasible problem, rows can push each other's bounds towards a missing one for ever.
        if (Double.isInfinite(Math.min(upper, problem.upper[j]) - Math.max(lower, problem.lower[j]))
                && Math.max(lower, -upper) > DualFixing.LARGEST_VALUE) {
            return 0;
        }
        int changes = 0;
        if (lower > problem.lower[j] + leastGain && Math.abs(lower) <= problem.artificialBounds()[j]) {
            problem.lower[j] = lower + 0.0;
            changes++;
        }
        if (upper < problem.upper[j] - leastGain && Math.abs(upper) <= problem.artificialBounds()[j]) {
            problem.upper[j] = upper + 0.0;
            changes++;
        }
        return changes;
    }
}
