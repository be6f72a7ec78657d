package org.ilpt.internal.presolve;

import org.ilpt.internal.problem.Locks;
import org.ilpt.internal.problem.Problem;

/** Fixes each variable that can go the way its cost prefers, as far as a finite bound, and violate no row. */
final class DualFixing {
    /** A bound beyond this may only stand for infinity, and a variable on it would spoil the precision of sums. */
    static final double LARGEST_VALUE = 1e9;

    private DualFixing() {}

    /** Changes the bounds in place, and returns how many. */
    static int apply(Problem problem, boolean integersToo) {
        Locks locks = new Locks(problem);
        int changes = 0;
        for (int j = 0; j < problem.variableCount(); j++) {
            double lower = problem.lower[j];
            double upper = problem.upper[j];
            double value = Double.NaN;
            if (problem.cost[j] == 0 && locks.up[j] + locks.down[j] == 0) {
                value = Math.max(lower, Math.min(upper, 0));
            } else if (problem.cost[j] >= 0 && locks.down[j] == 0 && Math.abs(lower) < LARGEST_VALUE) {
                value = lower;
            } else if (problem.cost[j] <= 0 && locks.up[j] == 0 && Math.abs(upper) < LARGEST_VALUE) {
                value = upper;
            }
            if (lower < upper && (integersToo || !problem.isInteger(j)) && !Double.isNaN(value)) {
                problem.lower[j] = value;
                problem.upper[j] = value;
                changes++;
            }
        }
        return changes;
    }
}
