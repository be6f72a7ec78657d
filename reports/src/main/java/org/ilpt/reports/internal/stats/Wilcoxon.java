package org.ilpt.reports.internal.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * The two-sided signed-rank test of paired differences (Wilcoxon, "Individual comparisons by ranking methods", 1945).
 * Differences of zero are dropped, and equal sizes share their mean rank.
 */
final class Wilcoxon {
    /** The largest number of differences for which the p-value is exact. */
    static final int MOST_EXACT = 100;

    private Wilcoxon() {}

    /** The result is positive if the positive differences have the larger sum of ranks. */
    static TestResult of(List<Double> differences) {
        double[] nonzero = differences.stream()
                .mapToDouble(value -> value)
                .filter(value -> value != 0)
                .toArray();
        if (nonzero.length == 0) {
            return new TestResult(1, false);
        }
        double[] ranks =
                new NaturalRanking().rank(Arrays.stream(nonzero).map(Math::abs).toArray());
        double total = Arrays.stream(ranks).sum();
        double positive = IntStream.range(0, ranks.length)
                .filter(i -> nonzero[i] > 0)
                .mapToDouble(i -> ranks[i])
                .sum();
        double smaller = Math.min(positive, total - positive);
        double deviation =
                Math.sqrt(Arrays.stream(ranks).map(rank -> rank * rank).sum()) / 2;
        double tail = ranks.length <= MOST_EXACT
                ? exactTail(ranks, smaller)
                : new NormalDistribution(total / 2, deviation).cumulativeProbability(smaller + 0.5);
        return new TestResult(Math.min(1, 2 * tail), positive > total / 2);
    }

    /** Returns the chance that the ranks with a random sign sum to at most a value. Commons Math's test mishandles ties. */
    private static double exactTail(double[] ranks, double most) {
        // Twice a mean rank is whole.
        double[] chance = new double[(int) Math.round(2 * most) + 1];
        chance[0] = 1;
        for (double rank : ranks) {
            int step = (int) Math.round(2 * rank);
            for (int sum = chance.length - 1; sum >= 0; sum--) {
                chance[sum] = (chance[sum] + (sum >= step ? chance[sum - step] : 0)) / 2;
            }
        }
        return Arrays.stream(chance).sum();
    }
}
