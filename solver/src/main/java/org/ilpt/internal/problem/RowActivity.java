package org.ilpt.internal.problem;

/**
 * The activity bounds of one row at a time, as the room that they leave at each side, and the variables' bounds that follow.
 * For l ≤ a·x ≤ u, the room at the upper side is u − min a·x, and that at the lower side is max a·x − l. All of presolve's
 * deductions from a row come from here, and are rounded outwards.
 */
public final class RowActivity {
    /** An unfixed variable's term beyond this counts as infinite, since its rounding would swamp the bound that the row implies for its own variable. */
    private static final double LARGEST_TERM = 1e12;

    private final Problem problem;
    private final Side upperSide = new Side(1);
    private final Side lowerSide = new Side(-1);
    private final Sum worstAbove = new Sum();
    private final Sum worstBelow = new Sum();

    public RowActivity(Problem problem) {
        this.problem = problem;
    }

    /** The inequality sign · a·x ≤ side. */
    private final class Side {
        final int sign;

        /** The side less the finite ones of the terms' least values. */
        final Sum room = new Sum();

        int infiniteTerms;
        boolean exists;

        Side(int sign) {
            this.sign = sign;
        }

        void load(int[] index, double[] value, int from, int to, double side, double error) {
            room.start(side, error);
            infiniteTerms = 0;
            exists = side < Double.POSITIVE_INFINITY;
            for (int p = from; exists && p < to; p++) {
                double a = sign * value[p];
                double bound = a > 0 ? problem.lower[index[p]] : problem.upper[index[p]];
                if (bound == 0) {
                    continue;
                }
                if (isCounted(index[p], a * bound)) {
                    room.add(-a, bound);
                } else {
                    infiniteTerms++;
                }
            }
        }

        private boolean isCounted(int j, double leastTerm) {
            return Math.abs(leastTerm) <= LARGEST_TERM || problem.lower[j] == problem.upper[j];
        }

        double mostRoom() {
            return infiniteTerms > 0 ? Double.POSITIVE_INFINITY : room.high();
        }

        double freeRange() {
            return infiniteTerms > 1 ? Double.POSITIVE_INFINITY : infiniteTerms == 1 ? -1 : room.value();
        }

        /** Returns the most that x_j can be if its coefficient in this inequality is positive, and else the least. */
        double limit(int j, double coefficient, double violation, boolean outwards) {
            double a = sign * coefficient;
            double bound = a > 0 ? problem.lower[j] : problem.upper[j];
            boolean counted = isCounted(j, a * bound);
            if (!exists || infiniteTerms > (counted ? 0 : 1)) {
                return Math.copySign(Double.POSITIVE_INFINITY, a);
            }
            double step = (room.value() + violation + (outwards ? room.excessError() : 0)) / a;
            if (!counted || bound == 0) {
                return step;
            }
            return bound + step + (outwards ? Math.copySign(Sum.errorOf(bound) + Sum.errorOf(step), a) : 0);
        }
    }

    public void load(int row) {
        Matrix rows = problem.rows;
        load(
                rows.index,
                rows.value,
                rows.start[row],
                rows.start[row + 1],
                problem.rowLower[row],
                problem.rowUpper[row],
                problem.rowError[row]);
    }

    /** Loads the row with the entries {@code from} up to {@code to} of these arrays. See {@link Problem#rowError}. */
    public void load(int[] index, double[] value, int from, int to, double lower, double upper, double error) {
        upperSide.load(index, value, from, to, upper, error);
        lowerSide.load(index, value, from, to, -lower, error);
    }

    /** Returns u − min a·x, rounded up. Below zero, nothing satisfies the row. */
    public double roomAtUpper() {
        return upperSide.mostRoom();
    }

    /** Returns max a·x − l, rounded up. */
    public double roomAtLower() {
        return lowerSide.mostRoom();
    }

    /** Returns the smaller of the two. */
    public double room() {
        return Math.min(roomAtUpper(), roomAtLower());
    }

    /** Returns a range |a_j| (u_j − l_j) up to which the row tightens no variable's bounds. */
    public double freeRange() {
        return Math.min(upperSide.freeRange(), lowerSide.freeRange());
    }

    /** Tells whether every point within the bounds misses the row by more than the checker allows. */
    public boolean isSurelyViolated() {
        return room() < -Feasibility.CONTINUOUS_TOLERANCE;
    }

    /** Returns the lower bound that the row implies for one of its variables. For an integer variable it is whole, and allows the checker's violation. */
    public double impliedLower(int j, double coefficient) {
        boolean integer = problem.isInteger(j);
        double limit = (coefficient > 0 ? lowerSide : upperSide)
                .limit(j, coefficient, integer ? Feasibility.CONTINUOUS_TOLERANCE : 0, true);
        return integer ? Math.ceil(limit - Sum.errorOf(limit)) : limit;
    }

    /** Returns the upper bound likewise. */
    public double impliedUpper(int j, double coefficient) {
        boolean integer = problem.isInteger(j);
        double limit = (coefficient > 0 ? upperSide : lowerSide)
                .limit(j, coefficient, integer ? Feasibility.CONTINUOUS_TOLERANCE : 0, true);
        return integer ? Math.floor(limit + Sum.errorOf(limit)) : limit;
    }

    /** Tells whether the row makes a variable's lower bound redundant. To drop a bound excludes no point, so this is not rounded outwards. */
    public boolean impliesLower(int j, double coefficient) {
        return (coefficient > 0 ? lowerSide : upperSide).limit(j, coefficient, 0, false) >= problem.lower[j];
    }

    /** Tells the same of its upper bound. */
    public boolean impliesUpper(int j, double coefficient) {
        return (coefficient > 0 ? upperSide : lowerSide).limit(j, coefficient, 0, false) <= problem.upper[j];
    }

    /**
     * Returns by how much the bounds let a row exceed a side: max a·x − u for the sign 1, and l − min a·x for −1. The side is
     * redundant if that is not positive. It is infinite if a term is. The next call with that sign reuses the sum.
     */
    public Sum worstViolation(int[] index, double[] value, int from, int to, int sign, double side) {
        Sum violation = (sign > 0 ? worstAbove : worstBelow).start(-sign * side, 0);
        for (int p = Double.isFinite(side) ? from : to; p < to; p++) {
            double a = sign * value[p];
            double bound = a > 0 ? problem.upper[index[p]] : problem.lower[index[p]];
            if (Double.isInfinite(bound)) {
                return violation.start(Double.POSITIVE_INFINITY, 0);
            }
            violation.add(a, bound);
        }
        return violation;
    }

    /** Returns the same for a row of the problem. */
    public Sum worstViolation(int row, int sign) {
        Matrix rows = problem.rows;
        double side = sign > 0 ? problem.rowUpper[row] : problem.rowLower[row];
        return worstViolation(rows.index, rows.value, rows.start[row], rows.start[row + 1], sign, side);
    }
}
