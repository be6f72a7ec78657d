package org.ilpt.reports.internal.stats;

import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * The outcome of a two-sided test.
 *
 * @param positive the direction that the data point in, which each test defines
 */
public record TestResult(double pValue, boolean positive) {
    /**
     * Returns the fewest instances with which the sign test or Wilcoxon's can be significant, after Holm's correction for
     * {@code tests} tests. The least p-value of n differences is 2 / 2^n.
     */
    public static int fewestInstances(int tests) {
        int instances = 1;
        while (tests * Math.scalb(2.0, -instances) >= Sample.ALPHA) {
            instances++;
        }
        return instances;
    }

    /** The exact sign test of {@code inFavour} successes and {@code against} failures. It is positive if successes prevail. */
    public static TestResult ofSigns(int inFavour, int against) {
        double tail =
                new BinomialDistribution(inFavour + against, 0.5).cumulativeProbability(Math.min(inFavour, against));
        return new TestResult(Math.min(1, 2 * tail), inFavour > against);
    }
}
