package org.ilpt.internal.tempering.proposal;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Runs the plain sweep until the SIMD one is seen to be faster in this JVM. Before the JIT has compiled it, and on
 * processors that it cannot compile it for, SIMD code is about a hundred times slower. So it gets trial runs with a
 * small share of the time. Both sweeps give the same bits, so the choice never shows in a result.
 */
final class FastestSweep implements Sweep {
    static final Sweep INSTANCE = new FastestSweep();

    private static final int PLAIN_NANOS_PER_TRIAL_NANO = 4;
    private static final long PLAIN_NANOS_BEFORE_TRIALS = 40_000_000;

    /** A sweep shorter than this takes too little time to measure, or to gain from SIMD. */
    private static final int FEWEST_WEIGHTS = 256;

    /** Trials are short, since the JIT counts calls, and one long trial could overrun a time limit. */
    private static final int TRIAL_WEIGHTS = 512;

    /** The plain loop takes about this. Only compiled SIMD code takes less, so a pause in the plain loop cannot decide a trial. */
    private static final long COMPILED_NANOS_PER_WEIGHT = 2;

    private final AtomicLong credit = new AtomicLong(-PLAIN_NANOS_BEFORE_TRIALS);
    private volatile boolean simdWon;

    private FastestSweep() {}

    @Override
    public void fill(
            float[] cost,
            float[] delta,
            float[] direction,
            float perCost,
            float perDelta,
            double[] weights,
            int count) {
        if (simdWon) {
            Simd.SWEEP.fill(cost, delta, direction, perCost, perDelta, weights, count);
        } else if (count < FEWEST_WEIGHTS) {
            SCALAR.fill(cost, delta, direction, perCost, perDelta, weights, count);
        } else {
            long began = System.nanoTime();
            SCALAR.fill(cost, delta, direction, perCost, perDelta, weights, count);
            long plain = System.nanoTime() - began;
            if (credit.addAndGet(plain) > 0 && Simd.SWEEP != SCALAR) {
                int some = Math.min(count, TRIAL_WEIGHTS);
                Simd.SWEEP.fill(cost, delta, direction, perCost, perDelta, weights, some);
                long trial = System.nanoTime() - began - plain;
                credit.addAndGet(-PLAIN_NANOS_PER_TRIAL_NANO * trial);
                simdWon |= trial * count < plain * some && trial < COMPILED_NANOS_PER_WEIGHT * some;
            }
        }
    }

    /** Loads the Vector API on first use. */
    private static final class Simd {
        static final Sweep SWEEP = Sweep.simd().orElse(SCALAR);
    }
}
