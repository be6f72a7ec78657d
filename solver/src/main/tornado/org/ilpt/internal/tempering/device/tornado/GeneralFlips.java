package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.math.TornadoMath;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/** Kernel code: what a flip of variable j does to the general rows. */
final class GeneralFlips {
    private GeneralFlips() {}

    /**
     * Corrects the slopes of every {@code stride}-th variable of a row that j's entry has moved. The next flip's direction may be changing
     * meanwhile, so it is passed in.
     */
    static void reslope(
            KernelContext context,
            IntArray model,
            LongArray numbers,
            IntArray ints,
            int own,
            int entry,
            long before,
            int j,
            int step,
            int next,
            int nextStep,
            int offset,
            int stride) {
        int i = model.get(entry);
        long after = before + step * numbers.get(entry);
        long slack = -TornadoMath.max(excess(model, numbers, i, before), excess(model, numbers, i, after));
        int start = model.get(model.get(Layout.ROW_STARTS) + i);
        long largest = TornadoMath.max(numbers.get(start), -numbers.get(start));
        int end = start + (model.get(model.get(Layout.ROW_STARTS) + i + 1) - start) * isNegative(slack - largest);
        for (int p = start + offset; p < end; p += stride) {
            int k = model.get(p);
            if (k != j) {
                long coefficient = numbers.get(p);
                int isNext = Draws.isZero(k ^ next);
                long held = coefficient & ((isNext * nextStep + (1 - isNext) * ints.get(own + k)) >> 1);
                int change = slopeShare(model, numbers, i, after - held, coefficient)
                        - slopeShare(model, numbers, i, before - held, coefficient);
                if (change != 0) {
                    UnitFlips.shiftSlope(context, model, ints, own, Layout.GENERAL_SLOPES, k, change);
                }
            }
        }
    }

    /** Returns how far the activity is outside the row's range. Inside it, that is minus the slack. */
    private static long excess(IntArray model, LongArray numbers, int row, long activity) {
        int sides = model.get(Layout.SIDES) + 3 * row;
        return TornadoMath.max(activity - numbers.get(sides + 1), numbers.get(sides) - activity);
    }

    static int isViolated(IntArray model, LongArray numbers, int row, long activity) {
        return isNegative(numbers.get(model.get(Layout.SIDES) + 3 * row + 2) - excess(model, numbers, row, activity));
    }

    static long penalty(IntArray model, LongArray numbers, int row, long activity) {
        long distance = TornadoMath.max(excess(model, numbers, row, activity), 0L)
                >> model.get(model.get(Layout.ROW_SHIFTS) + row);
        return distance * (1 + model.get(Layout.SQUARED) * (distance - 1));
    }

    private static int slopeShare(IntArray model, LongArray numbers, int row, long others, long coefficient) {
        int shift = model.get(Layout.SLOPE_SHIFT);
        long cap = model.get(Layout.SLOPE_CAP);
        long difference = penalty(model, numbers, row, others + coefficient) - penalty(model, numbers, row, others);
        // A constant 1L would be shifted as an int.
        long one = TornadoMath.min(cap, 1L);
        return (int) TornadoMath.max(-cap, TornadoMath.min(cap, (difference + ((one << shift) >> 1)) >> shift));
    }

    private static int isNegative(long value) {
        return -(int) (value >> 63);
    }
}
