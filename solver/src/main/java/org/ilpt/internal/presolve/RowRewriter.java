package org.ilpt.internal.presolve;

import org.ilpt.internal.problem.Integral;
import org.ilpt.internal.problem.Problem;

/**
 * Rewrites each row in its plainest form with the same solutions: without fixed variables or sides that cannot be reached,
 * divided by its common factor, and with tightened coefficients (Savelsbergh, 1994). A row of one continuous variable becomes its
 * bounds, and a row that only one corner satisfies fixes its variables.
 */
final class RowRewriter {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Inexact coefficients are tightened only where the row can be violated by this much, and its sums stay this small. */
    private static final double LEAST_VIOLATION = 1e-3;

    private static final double LARGEST_INEXACT_SIZE = 1e8;

    private final Problem source;
    private final int[] index;
    private final double[] value;
    private int length;
    private boolean integers;
    private double lower;
    private double upper;

    /** The sum of the sizes of the fixed terms, whose rounding is in the sides. */
    private double fixedSize;

    private RowRewriter(Problem source) {
        this.source = source;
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
                rows.end(row.lower, row.upper);
            }
        }
        return rows.problem();
    }

    private void load(int row) {
        length = 0;
        integers = true;
        fixedSize = 0;
        double constant = 0;
        for (int p = source.rows.start[row]; p < source.rows.start[row + 1]; p++) {
            int j = source.rows.index[p];
            if (source.lower[j] == source.upper[j]) {
                double term = source.rows.value[p] * source.lower[j];
                constant += term;
                fixedSize += Integral.isExact(source.rows.value[p]) && Integral.isExact(term) ? 0 : Math.abs(term);
            } else {
                integers &= source.isInteger(j);
                index[length] = j;
                value[length++] = source.rows.value[p];
            }
        }
        lower = source.rowLower[row] - constant;
        upper = source.rowUpper[row] - constant;
    }

    /** Returns whether the row still constrains anything. */
    private boolean simplify() {
        boolean integral = divideByCommonFactor();
        double least = 0;
        double most = 0;
        double size = 0;
        for (int k = 0; k < length; k++) {
            double low = value[k] * (value[k] > 0 ? source.lower : source.upper)[index[k]];
            double high = value[k] * (value[k] > 0 ? source.upper : source.lower)[index[k]];
            least += low;
            most += high;
            size += (low > -INFINITY ? Math.abs(low) : 0) + (high < INFINITY ? Math.abs(high) : 0);
        }
        boolean exact = integral && size < Integral.EXACT_LIMIT;
        double margin = exact ? 0 : RowActivity.margin(size + fixedSize);
        if (least > upper + margin || most < lower - margin || lower > upper + 2 * margin) {
            lower = 1;
            upper = 0;
            return true;
        }
        if (length == 0 || (!integers && turnIntoBounds(least, most))) {
            return false;
        }
        lower = least >= lower ? -INFINITY : lower;
        upper = most <= upper ? INFINITY : upper;
        if (lower == -INFINITY && upper == INFINITY) {
            return false;
        }
        double leastViolation = exact ? 0 : size < LARGEST_INEXACT_SIZE ? LEAST_VIOLATION : INFINITY;
        if (lower == -INFINITY && most - upper > leastViolation) {
            upper -= tightenCoefficients(most - upper, source.upper, source.lower);
            divideByCommonFactor();
        } else if (upper == INFINITY && lower - least > leastViolation) {
            lower -= tightenCoefficients(lower - least, source.lower, source.upper);
            divideByCommonFactor();
        }
        return true;
    }

    /** Tells whether bounds now say all that the row did. */
    private boolean turnIntoBounds(double least, double most) {
        boolean forcedDown = least >= upper - 1e-12;
        if (forcedDown || most <= lower + 1e-12) {
            for (int k = 0; k < length; k++) {
                int j = index[k];
                double forced = (value[k] > 0) == forcedDown ? source.lower[j] : source.upper[j];
                source.lower[j] = forced;
                source.upper[j] = forced;
            }
            return true;
        }
        if (length == 1) {
            int j = index[0];
            source.lower[j] = Math.max(source.lower[j], (value[0] > 0 ? lower : upper) / value[0]) + 0.0;
            source.upper[j] = Math.max(
                            source.lower[j], Math.min(source.upper[j], (value[0] > 0 ? upper : lower) / value[0]))
                    + 0.0;
        }
        return length == 1;
    }

    /**
     * Caps the integers' coefficients at the row's worst violation, since one step away from the worst bound satisfies the row
     * either way. Returns how much less the activity is at that worst corner.
     */
    private double tightenCoefficients(double worstViolation, double[] worstIfPositive, double[] worstIfNegative) {
        double shift = 0;
        for (int k = 0; k < length; k++) {
            if (Math.abs(value[k]) > worstViolation * (1 + 1e-9) && source.isInteger(index[k])) {
                double capped = Math.copySign(worstViolation, value[k]);
                shift += (value[k] - capped) * (value[k] > 0 ? worstIfPositive : worstIfNegative)[index[k]];
                value[k] = capped;
            }
        }
        return shift;
    }

    /** Divides a row of integers, if its coefficients are whole or all of one size, and rounds its sides. Tells if it did. */
    private boolean divideByCommonFactor() {
        boolean integral = true;
        boolean oneSize = true;
        for (int k = 0; k < length; k++) {
            integral &= Integral.isExact(value[k]);
            oneSize &= Math.abs(value[k]) == Math.abs(value[0]);
        }
        if (length == 0 || !integers || !(integral || oneSize)) {
            return false;
        }
        double factor = Math.abs(value[0]);
        for (int k = 1; k < length && !oneSize && factor > 1; k++) {
            factor = Integral.gcd(factor, Math.abs(value[k]));
        }
        for (int k = 0; k < length; k++) {
            value[k] /= factor;
        }
        double tolerance = Problem.TOLERANCE + 4 * Math.ulp(fixedSize);
        lower = Math.ceil((lower - tolerance) / factor);
        upper = Math.floor((upper + tolerance) / factor);
        return true;
    }
}
