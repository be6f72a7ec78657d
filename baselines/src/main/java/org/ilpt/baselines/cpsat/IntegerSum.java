package org.ilpt.baselines.cpsat;

import java.util.Arrays;

/**
 * A row or an objective, multiplied by a power of ten and rounded to integer coefficients. The power is the least that
 * keeps the error negligible, so integers stay as they are and short decimals become exact.
 */
final class IntegerSum {
    /** The checker's tolerance for an integer variable's bounds, and for a row of ordinary size. */
    static final double TOLERANCE = 0x1p-20;

    private static final double NEGLIGIBLE = 2e-8;

    /** CP-SAT's LP works in doubles, which hold every integer up to this. */
    private static final double LARGEST_SUM = 0x1p53;

    private static final double OUT_OF_REACH = 0x1p60;
    private static final double LARGEST_SCALE = 1e300;

    private final double[] coefficients;
    private final double[] magnitudes;
    private final double tolerance;
    private final double scale;
    private final double error;
    private final boolean faithful;

    /** Takes each term's coefficient, and a limit of at least 1 on the absolute value of its variable. */
    IntegerSum(double[] coefficients, double[] magnitudes) {
        this(coefficients, magnitudes, TOLERANCE);
    }

    /** The same, for a row whose sides give way by {@code tolerance}. */
    IntegerSum(double[] coefficients, double[] magnitudes, double tolerance) {
        this.tolerance = tolerance;
        this.coefficients = coefficients;
        this.magnitudes = magnitudes;
        double largest = 0;
        for (double coefficient : coefficients) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        double negligible = NEGLIGIBLE * Math.min(1, largest) * Math.max(1, tolerance / TOLERANCE);
        double power = 1;
        while (!fits(power)) {
            power /= 10;
        }
        while (errorAt(power) > negligible && power < LARGEST_SCALE && fits(10 * power)) {
            power *= 10;
        }
        scale = power;
        error = errorAt(power);
        faithful = error <= negligible;
    }

    long[] coefficients() {
        return Arrays.stream(coefficients)
                .mapToLong(coefficient -> (long) Math.rint(coefficient * scale))
                .toArray();
    }

    /** Tells whether rounding moves the sum by at most 2e-8 anywhere, in proportion for a tiny or a large row. */
    boolean isFaithful() {
        return faithful;
    }

    /** Returns the integer form of an upper side. If the sum is faithful, it cuts off no point that the checker accepts. */
    long atMost(double side) {
        double scaled = Math.fma(side, scale, (tolerance + (faithful ? error : 0)) * scale);
        return (long) Math.max(-OUT_OF_REACH, Math.min(OUT_OF_REACH, Math.floor(scaled)));
    }

    /** Returns the integer form of a lower side, as {@link #atMost} does. */
    long atLeast(double side) {
        return -atMost(-side);
    }

    /** Returns the least that the sum can be where its integer form is at least this. */
    double leastAt(double scaled) {
        return scaled / scale - error;
    }

    private boolean fits(double power) {
        double sum = 0;
        for (int k = 0; k < coefficients.length; k++) {
            sum += Math.abs(Math.rint(coefficients[k] * power)) * magnitudes[k];
        }
        return sum <= LARGEST_SUM;
    }

    private double errorAt(double power) {
        double sum = 0;
        for (int k = 0; k < coefficients.length; k++) {
            sum += Math.abs(Math.fma(coefficients[k], power, -Math.rint(coefficients[k] * power))) * magnitudes[k];
        }
        return sum / power;
    }
}
