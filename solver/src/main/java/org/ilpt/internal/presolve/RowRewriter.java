package org.ilpt.internal.presolve;

import org.ilpt.internal.problem.Integral;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.RowActivity;
import org.ilpt.internal.problem.RowSides;
import org.ilpt.internal.problem.Sum;

/**
 * Rewrites each row in its plainest form with the same solutions: without fixed variables or sides that cannot be reached,
 * divided by its common factor, and with tightened coefficients (Savelsbergh, 1994). A row of one continuous variable becomes its
 * bounds, and a row that only one corner satisfies fixes its variables.
 */
final class RowRewriter {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Inexact coefficients are tightened only where the row can be violated by this much. */
    private static final double LEAST_VIOLATION = 1e-3;

    private final Problem source;
    private final RowActivity activity;
    private final RowSides sides = new RowSides();
    private final int[] index;
    private final double[] value;
    private int length;
    private boolean integers;
    private double lower;
    private double upper;
    private double error;

    private RowRewriter(Problem source) {
        this.source = source;
        activity = new RowActivity(source);
        index = new int[source.rows.longestLine()];
        value = new double[index.length];
    }

    /** Returns the problem with its rows rewritten, and changes its bounds in place. A row that nothing satisfies is given an empty range. */
    static Problem apply(Problem source) {
        RowRewriter row = new RowRewriter(source);
        RowList rows = new RowList(source, 0, 0);
        for (int i = 0; i < source.rowCount(); i++) {
            row.load(i);
            if (row.simplify()) {
                for (int k = 0; k < row.length; k++) {
                    rows.add(row.index[k], row.value[k]);
                }
                rows.end(row.lower, row.upper, row.error);
            }
        }
        return rows.problem();
    }

    private void load(int row) {
        length = 0;
        integers = true;
        sides.start(source.rowLower[row], source.rowUpper[row], source.rowError[row]);
        for (int p = source.rows.start[row]; p < source.rows.start[row + 1]; p++) {
            int j = source.rows.index[p];
            if (source.lower[j] == source.upper[j]) {
                sides.subtract(source.rows.value[p], source.lower[j]);
            } else {
                integers &= source.isInteger(j);
                index[length] = j;
                value[length++] = source.rows.value[p];
            }
        }
        takeSides();
    }

    private void takeSides() {
        lower = sides.lower();
        upper = sides.upper();
        error = sides.error();
    }

    /** Returns whether the row still constrains anything. */
    private boolean simplify() {
        boolean integral = divideByCommonFactor();
        activity.load(index, value, 0, length, lower, upper, error);
        if (activity.isSurelyViolated() || (integral && lower > upper)) {
            lower = 1;
            upper = 0;
            error = 0;
            return true;
        }
        if (length == 0 || (!integers && turnIntoBounds())) {
            return false;
        }
        Sum below = activity.worstViolation(index, value, 0, length, -1, lower);
        Sum above = activity.worstViolation(index, value, 0, length, 1, upper);
        lower = below.value() <= 0 ? -INFINITY : lower;
        upper = above.value() <= 0 ? INFINITY : upper;
        if (lower == -INFINITY && upper == INFINITY) {
            return false;
        }
        if (lower == -INFINITY || upper == INFINITY) {
            tightenCoefficients(
                    lower == -INFINITY ? 1 : -1, lower == -INFINITY ? above : below, integral ? 0 : LEAST_VIOLATION);
        }
        return true;
    }

    /** Tells whether bounds now say all that the row did. */
    private boolean turnIntoBounds() {
        boolean forcedDown = activity.roomAtUpper() <= 0;
        if (forcedDown || activity.roomAtLower() <= 0) {
            for (int k = 0; k < length; k++) {
                int j = index[k];
                double forced = (value[k] > 0) == forcedDown ? source.lower[j] : source.upper[j];
                source.lower[j] = forced;
                source.upper[j] = forced;
            }
            return true;
        }
        // An inexact equality leaves its variable a narrow range. Substitution can remove it, and pass the error on.
        if (length > 1 || lower > upper || error > Problem.NEGLIGIBLE || (error > 0 && lower == upper)) {
            return false;
        }
        int j = index[0];
        double one = (lower - error) / value[0];
        double other = (upper + error) / value[0];
        source.lower[j] = Math.min(source.upper[j], Math.max(source.lower[j], value[0] > 0 ? one : other)) + 0.0;
        source.upper[j] = Math.max(source.lower[j], Math.min(source.upper[j], value[0] > 0 ? other : one)) + 0.0;
        return true;
    }

    /**
     * Caps the integers' coefficients at the worst violation of the row's one side, since one step away from the worst bound satisfies
     * the row either way. The side moves by as much as the activity does at that worst corner.
     */
    private void tightenCoefficients(int sign, Sum violation, double leastViolation) {
        double cap = violation.value();
        if (cap <= leastViolation || cap == INFINITY || violation.excessError() > Problem.NEGLIGIBLE) {
            return;
        }
        sides.start(lower, upper, error + violation.excessError());
        boolean tightens = false;
        for (int k = 0; k < length; k++) {
            if (exceeds(k, cap)) {
                double worstBound = (sign * value[k] > 0 ? source.upper : source.lower)[index[k]];
                sides.subtract(value[k], worstBound);
                sides.subtract(-Math.copySign(cap, value[k]), worstBound);
                tightens = true;
            }
        }
        if (tightens && sides.error() <= Problem.NEGLIGIBLE) {
            for (int k = 0; k < length; k++) {
                value[k] = exceeds(k, cap) ? Math.copySign(cap, value[k]) : value[k];
            }
            takeSides();
            divideByCommonFactor();
        }
    }

    private boolean exceeds(int k, double cap) {
        return Math.abs(value[k]) > cap * (1 + 1e-9) && source.isInteger(index[k]);
    }

    /** Divides a row of integers, if its coefficients are whole or all of one size, and rounds its sides. Tells if it did. */
    private boolean divideByCommonFactor() {
        if (length == 0 || !integers) {
            return false;
        }
        boolean integral = true;
        boolean oneSize = true;
        for (int k = 0; k < length; k++) {
            integral &= Integral.isExact(value[k]);
            oneSize &= Math.abs(value[k]) == Math.abs(value[0]);
        }
        if (!integral && !oneSize) {
            return false;
        }
        double factor = Math.abs(value[0]);
        for (int k = 1; k < length && !oneSize && factor > 1; k++) {
            factor = Integral.gcd(factor, Math.abs(value[k]));
        }
        for (int k = 0; k < length && factor != 1; k++) {
            value[k] /= factor;
        }
        lower = 0 - roundDown(-lower, factor);
        upper = roundDown(upper, factor);
        error = 0;
        return true;
    }

    private double roundDown(double side, double factor) {
        double rounding =
                Sum.errorOf(side) + (Integral.isExact(factor) || side == INFINITY ? 0 : Sum.PRECISION * Math.abs(side));
        return Math.floor((side + Problem.TOLERANCE + error + rounding) / factor);
    }
}
