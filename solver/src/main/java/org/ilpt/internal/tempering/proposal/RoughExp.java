package org.ilpt.internal.tempering.proposal;

/**
 * A quick power of two, right to 0.4% and clamped to the range of a float. It only shapes proposals, and the acceptance
 * ratio uses the weights that were drawn from, so its error does not reach the sampled distribution.
 *
 * <p>It writes the exponent in fixed point straight into a float's bits, which interpolates linearly between whole
 * powers, and takes off a parabola for the curve's sag.
 */
final class RoughExp {
    static final int FRACTION_BITS = 10;
    static final int ONE = 1 << FRACTION_BITS;

    /** Adding this leaves the exponent in fixed point in the sum's low bits, with the bias of a float's exponent. */
    static final float ROUNDER = 0x1.8p13f + 127;

    static final int LEAST = Float.floatToRawIntBits(ROUNDER - 120);
    static final int MOST = Float.floatToRawIntBits(ROUNDER + 120);
    static final int TO_FLOAT = 23 - FRACTION_BITS;

    /** The parabola's height, 0.34 f (1 - f), in 32nds of a float's last place. */
    static final int SAG = 87;

    static final int SAG_SHIFT = 5;

    private RoughExp() {}

    static float exp2(float exponent) {
        int fixed = Math.min(MOST, Math.max(LEAST, Float.floatToRawIntBits(exponent + ROUNDER)));
        int fraction = fixed & (ONE - 1);
        return Float.intBitsToFloat((fixed << TO_FLOAT) - ((fraction * (ONE - fraction) * SAG) >> SAG_SHIFT));
    }

    /** Converts a positive weight exactly. A cast would wait on its register's last use, and stall a tight loop. */
    static double widen(float weight) {
        return Double.longBitsToDouble(((long) Float.floatToRawIntBits(weight) << 29) + ((1023L - 127) << 52));
    }
}
