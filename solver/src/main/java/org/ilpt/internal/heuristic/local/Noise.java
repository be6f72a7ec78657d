package org.ilpt.internal.heuristic.local;

import org.ilpt.internal.search.Rng;

/**
 * The random thresholds of Metropolis tests: a move passes if it raises the energy by less than τ times an exponential variate.
 * A sweep reads its variates from a table, at a new offset each time, so that a rejection costs one comparison.
 */
public final class Noise {
    private static final double LN_2 = Math.log(2);
    private static final int OFFSETS = 1 << 12;
    private static final int ENTRIES_PER_RENEWAL = 512;

    public final float[] table;
    private final Rng rng;

    public Noise(int variables, Rng rng) {
        this.rng = rng;
        table = new float[variables + OFFSETS];
        for (int k = 0; k < table.length; k++) {
            table[k] = (float) exponential(rng);
        }
    }

    /** Returns an exponential variate, to within 0.01. It takes the logarithm from a float's bits and a parabola. */
    public static double exponential(Rng rng) {
        int bits = Float.floatToRawIntBits((float) ((rng.nextLong() >>> 1) | 1));
        double fraction = (bits & 0x7FFFFF) * 0x1p-23;
        return LN_2 * (127 + 63 - bits * 0x1p-23 - 0.346 * fraction * (1 - fraction));
    }

    /** Returns where the next sweep reads. It also renews a few entries, so that rare large ones come and go. */
    public int nextOffset() {
        for (int k = OFFSETS; k <= table.length; k += ENTRIES_PER_RENEWAL) {
            table[rng.nextInt(table.length)] = (float) exponential(rng);
        }
        return rng.nextInt(OFFSETS);
    }
}
