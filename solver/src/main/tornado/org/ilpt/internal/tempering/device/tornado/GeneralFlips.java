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
     * Corrects the deltas of every {@code stride}-th variable of a row that j's entry has moved. The next flip's direction may be changing
     * meanwhile, so it is passed in.
     */
    static void updateDeltas(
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
        int sides = model.get(Layout.SIDES) + 3 * i;
        long lower = numbers.get(sides);
        long upper = numbers.get(sides + 1);
        int rowShift = model.get(model.get(Layout.ROW_SHIFTS) + i);
        int squared = model.get(Layout.SQUARED);
        int deltaShift = model.get(Layout.DELTA_SHIFT);
        long cap = model.get(Layout.DELTA_CAP);
        long slack = -TornadoMath.max(excess(lower, upper, before), excess(lower, upper, after));
        int start = model.get(model.get(Layout.ROW_STARTS) + i);
        long largest = TornadoMath.max(numbers.get(start), -numbers.get(start));
        int end = start + (model.get(model.get(Layout.ROW_STARTS) + i + 1) - start) * isNegative(slack - largest);
        for (int p = start + offset; p < end; p += stride) {
            int k = model.get(p);
            if (k != j) {
                long coefficient = numbers.get(p);
                int isNext = Draws.isZero(k ^ next);
                long held = coefficient & ((isNext * nextStep + (1 - isNext) * ints.get(own + k)) >> 1);
                int change = deltaShare(lower, upper, rowShift, squared, after - held, coefficient, deltaShift, cap)
                        - deltaShare(lower, upper, rowShift, squared, before - held, coefficient, deltaShift, cap);
                if (change != 0) {
                    UnitFlips.shiftDelta(context, model, ints, own, Layout.GENERAL_DELTAS, k, change);
                }
            }
        }
    }

    /** Returns how far the activity is outside the row's range. Inside it, that is minus the slack. */
    private static long excess(long lower, long upper, long activity) {
        return TornadoMath.max(activity - upper, lower - activity);
    }

    static int isViolated(IntArray model, LongArray numbers, int row, long activity) {
        int sides = model.get(Layout.SIDES) + 3 * row;
        return isNegative(numbers.get(sides + 2) - excess(numbers.get(sides), numbers.get(sides + 1), activity));
    }

    /** Returns the change in a row's penalty from one activity to another. */
    static long penaltyChange(IntArray model, LongArray numbers, int row, long from, long to) {
        int sides = model.get(Layout.SIDES) + 3 * row;
        return penaltyChange(
                numbers.get(sides),
                numbers.get(sides + 1),
                model.get(model.get(Layout.ROW_SHIFTS) + row),
                model.get(Layout.SQUARED),
                from,
                to);
    }

    private static long penaltyChange(long lower, long upper, int shift, int squared, long from, long to) {
        long was = TornadoMath.max(excess(lower, upper, from), 0L) >> shift;
        long now = TornadoMath.max(excess(lower, upper, to), 0L) >> shift;
        return (now - was) * (1 + squared * (now + was - 1));
    }

    private static int deltaShare(
            long lower, long upper, int rowShift, int squared, long others, long coefficient, int shift, long cap) {
        long difference = penaltyChange(lower, upper, rowShift, squared, others, others + coefficient);
        // A constant 1L would be shifted as an int.
        long one = TornadoMath.min(cap, 1L);
        return (int) TornadoMath.max(-cap, TornadoMath.min(cap, (difference + ((one << shift) >> 1)) >> shift));
    }

    private static int isNegative(long value) {
        return -(int) (value >> 63);
    }
}
