package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.math.TornadoMath;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/** Kernel code: what a flip of variable j does to the general rows of the chain whose activities begin at {@code rows}. */
final class GeneralFlips {
    private GeneralFlips() {}

    /**
     * Moves this item's share of j's rows, and adds their changes to its own on the board. It leaves the slopes of its first
     * row to the whole group.
     */
    static void moveRows(
            KernelContext context,
            IntArray model,
            LongArray numbers,
            IntArray ints,
            int own,
            LongArray activities,
            int rows,
            IntArray boards,
            int violatedChange,
            LongArray changes,
            int violationChange,
            int j,
            int step,
            int item,
            int items) {
        int first = model.get(model.get(Layout.COLUMN_STARTS) + j) + item;
        int end = model.get(model.get(Layout.COLUMN_STARTS) + j + 1);
        for (int entry = first; entry < end; entry += items) {
            int i = model.get(entry);
            long before = activities.get(rows + i);
            long after = before + step * numbers.get(entry);
            activities.set(rows + i, after);
            changes.set(
                    violationChange,
                    changes.get(violationChange)
                            + penalty(model, numbers, i, after)
                            - penalty(model, numbers, i, before));
            boards.set(
                    violatedChange,
                    boards.get(violatedChange)
                            + isViolated(model, numbers, i, after)
                            - isViolated(model, numbers, i, before));
        }
        for (int entry = first + items; entry < end; entry += items) {
            reslope(context, model, numbers, ints, own, activities, rows, entry, j, step, 0, 1);
        }
    }

    /** Corrects the slopes of a row that j's entry has just moved. This takes every {@code stride}-th entry of the row. */
    static void reslope(
            KernelContext context,
            IntArray model,
            LongArray numbers,
            IntArray ints,
            int own,
            LongArray activities,
            int rows,
            int entry,
            int j,
            int step,
            int offset,
            int stride) {
        int i = model.get(entry);
        long after = activities.get(rows + i);
        long before = after - step * numbers.get(entry);
        long slack = -TornadoMath.max(excess(model, numbers, i, before), excess(model, numbers, i, after));
        int start = model.get(model.get(Layout.ROW_STARTS) + i);
        long largest = TornadoMath.max(numbers.get(start), -numbers.get(start));
        int end = start + (model.get(model.get(Layout.ROW_STARTS) + i + 1) - start) * isNegative(slack - largest);
        for (int p = start + offset; p < end; p += stride) {
            int k = model.get(p);
            if (k != j) {
                long coefficient = numbers.get(p);
                long held = coefficient & (ints.get(own + k) >> 1);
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

    private static int isViolated(IntArray model, LongArray numbers, int row, long activity) {
        return isNegative(numbers.get(model.get(Layout.SIDES) + 3 * row + 2) - excess(model, numbers, row, activity));
    }

    private static long penalty(IntArray model, LongArray numbers, int row, long activity) {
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
