package org.ilpt.reports.internal.plots;

import java.math.BigDecimal;

/**
 * A symmetric logarithmic scale for gaps in percent. It is linear between -0.01 and 0.01 and takes one unit for each
 * decade beyond, so that zero, a negative gap, 0.05 and 500 are all legible on one axis.
 */
final class GapScale {
    private static final int LINEAR_EXPONENT = -2;
    private static final double LINEAR_LIMIT = StrictMath.pow(10, LINEAR_EXPONENT);

    private GapScale() {}

    static double position(double gap) {
        double units = Math.abs(gap) / LINEAR_LIMIT;
        return Math.copySign(units <= 1 ? units : 1 + StrictMath.log10(units), gap);
    }

    /** Returns the gap at a whole position. */
    static String label(long position) {
        return position == 0 ? "0" : (position < 0 ? "-" : "") + powerOfTen(Math.abs(position) - 1 + LINEAR_EXPONENT);
    }

    /** Writes a power of ten in full while that is short. */
    static String powerOfTen(long exponent) {
        return Math.abs(exponent) > 4
                ? "1e" + exponent
                : BigDecimal.ONE.scaleByPowerOfTen((int) exponent).toPlainString();
    }
}
