package org.ilpt.reports;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** How objectives compare. Reports and tuning share these measures. Every value is a minimum, and NaN stands for none. */
public final class Objectives {
    /** A value this close to zero is rounding noise around it. */
    private static final double ZERO = 1e-9;

    /** Values that are further apart than this factor differ in scale. */
    private static final double SAME_SCALE = 5;

    private Objectives() {}

    public static boolean isZero(double value) {
        return Math.abs(value) < ZERO;
    }

    /** Returns a difference in percent of a value's size. For a value of zero, the divisor is 1. */
    public static double percent(double difference, double of) {
        return 100 * difference / (isZero(of) ? 1 : Math.abs(of));
    }

    /**
     * Returns the primal gap of Mittelmann's MIPFEAS benchmark in percent: |z - best| / max(|z|, |best|, 1). It is 100
     * without a solution, and where the signs differ.
     */
    public static double primalGap(double objective, double best) {
        if (Double.isNaN(objective) || (objective * best < 0 && !isZero(objective) && !isZero(best))) {
            return 100;
        }
        return 100 * Math.abs(objective - best) / Math.max(1, Math.max(Math.abs(objective), Math.abs(best)));
    }

    /** Returns whether some values differ in sign, or by more than a factor of 5, so that their mean says little. */
    public static boolean differInScale(DoubleStream values) {
        DoubleSummaryStatistics known =
                values.filter(value -> !Double.isNaN(value)).summaryStatistics();
        double low = Math.abs(known.getMin());
        double high = Math.abs(known.getMax());
        return known.getCount() > 1
                && (known.getMin() * known.getMax() < 0 || Math.max(low, high) > SAME_SCALE * Math.min(low, high));
    }
}
