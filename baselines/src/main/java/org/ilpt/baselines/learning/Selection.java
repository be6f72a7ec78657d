package org.ilpt.baselines.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The rules by which a learned search turns logits into the variables to free. They return places among the logits. */
public final class Selection {
    private static final double LARGEST_POWER = 100;
    private static final double MOST_EXCESS = 1.5;
    private static final int BISECTIONS = 40;

    /** Keeps an infinite logit within reach of halving. */
    private static final double LARGEST_LOGIT = 1e30;

    private Selection() {}

    /** Returns the k largest. */
    public static int[] greedy(double[] logits, int size) {
        double[] finite = finite(logits);
        return IntStream.range(0, logits.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -finite[k]))
                .limit(size)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Includes each on its own, with these probabilities. */
    public static int[] sample(double[] probabilities, Random random) {
        return IntStream.range(0, probabilities.length)
                .filter(k -> random.nextDouble() < probabilities[k])
                .toArray();
    }

    /**
     * Returns sigmoid(logit)^p for each, with the p from 0 to 100 at which they sum to k. While even the largest p leaves
     * a sum above 1.5 k, the logits are halved.
     */
    public static double[] probabilities(double[] logits, int size) {
        double[] scaled = finite(logits);
        while (DoubleStream.of(powers(scaled, LARGEST_POWER)).sum() > MOST_EXCESS * size) {
            Arrays.setAll(scaled, k -> scaled[k] / 2);
        }
        double low = 0;
        double high = LARGEST_POWER;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (DoubleStream.of(powers(scaled, middle)).sum() > size) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return powers(scaled, low);
    }

    private static double[] powers(double[] logits, double power) {
        return DoubleStream.of(logits)
                .map(z -> Math.exp(power * (Math.min(z, 0) - Math.log1p(Math.exp(-Math.abs(z))))))
                .toArray();
    }

    /** A model far from the training data can overflow the network. */
    private static double[] finite(double[] logits) {
        return DoubleStream.of(logits)
                .map(z -> Double.isNaN(z) ? 0 : Math.max(-LARGEST_LOGIT, Math.min(LARGEST_LOGIT, z)))
                .toArray();
    }
}
