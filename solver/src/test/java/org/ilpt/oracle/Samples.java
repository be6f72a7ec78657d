package org.ilpt.oracle;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.ilpt.internal.tempering.energy.Energy;

/** Statistics over the states of a model that is small enough to enumerate. */
public final class Samples {
    /** A true hypothesis gives a {@link #surprise} above this about once in a million tests. */
    public static final double REJECTED = 5;

    private static final double FEWEST_EXPECTED = 10;

    private Samples() {}

    /** Draws states exactly from the target, moves each, and returns how surprising the results are under the target. */
    public static double surpriseAfter(IntUnaryOperator move, double[] target, int samples) {
        Random random = new Random(1);
        long[] counts = new long[target.length];
        for (int s = 0; s < samples; s++) {
            counts[move.applyAsInt(draw(target, random))]++;
        }
        return surprise(counts, target, samples);
    }

    public static int draw(double[] probability, Random random) {
        double left = random.nextDouble();
        int state = 0;
        while (state < probability.length - 1 && left >= probability[state]) {
            left -= probability[state++];
        }
        return state;
    }

    /** Returns Pearson's statistic as a standard normal score (Wilson and Hilferty), with rare states pooled. */
    public static double surprise(long[] counts, double[] probability, int samples) {
        double statistic = 0;
        int cells = 0;
        double pooledExpected = 0;
        double pooledCount = 0;
        for (int state = 0; state < counts.length; state++) {
            double expected = samples * probability[state];
            if (expected < FEWEST_EXPECTED) {
                pooledExpected += expected;
                pooledCount += (double) counts[state];
            } else {
                statistic += Math.pow((double) counts[state] - expected, 2) / expected;
                cells++;
            }
        }
        statistic += Math.pow(pooledCount - pooledExpected, 2) / Math.max(pooledExpected, FEWEST_EXPECTED);
        double spread = 2.0 / (9 * cells);
        return (Math.cbrt(statistic / cells) - 1 + spread) / Math.sqrt(spread);
    }

    public static byte[] bits(int state, int variables) {
        byte[] bits = new byte[variables];
        for (int j = 0; j < variables; j++) {
            bits[j] = (byte) ((state >> j) & 1);
        }
        return bits;
    }

    public static int state(Energy energy) {
        int state = 0;
        for (int j = 0; j < energy.landscape().variableCount(); j++) {
            state |= energy.bit(j) << j;
        }
        return state;
    }
}
