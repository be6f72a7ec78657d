package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;

/** Kernel code: what a flip of variable j does to the pairs and the sets of the chain whose ints begin at {@code own}. */
final class UnitFlips {
    private UnitFlips() {}

    /** Adds to one of the deltas that {@code deltas} names in the header, and marks that variable's weight as stale. */
    static void shiftDelta(
            KernelContext context, IntArray model, IntArray ints, int own, int deltas, int k, int amount) {
        context.atomicAdd(ints, own + model.get(deltas) + k, amount);
        markStale(context, model, ints, own, k);
    }

    static void markStale(KernelContext context, IntArray model, IntArray ints, int own, int k) {
        context.atomicAdd(ints, own + model.get(Layout.STALE_BLOCKS) + (k >> Layout.BLOCK_BITS), 1);
    }

    /** Shifts this item's share of j's neighbours, and returns its part of j's delta. */
    static int movePairs(
            KernelContext context, IntArray model, IntArray ints, int own, int j, int step, int item, int items) {
        int starts = model.get(Layout.NEIGHBOUR_STARTS) + 2 * j;
        int firstMinus = model.get(starts + 1);
        int end = model.get(starts + 2);
        int delta = 0;
        for (int p = model.get(starts) + item; p < end; p += items) {
            int sign = -1 - 2 * ((p - firstMinus) >> 31);
            delta += sign & (ints.get(own + model.get(p)) >> 1);
            shiftDelta(context, model, ints, own, Layout.UNIT_DELTAS, model.get(p), sign * step);
        }
        return delta;
    }

    /** Moves a set's tally, and the delta of a lone other member. Returns 1 if no other member is set, and else 0. */
    static int moveSet(KernelContext context, IntArray model, IntArray ints, int own, int set, int j, int step) {
        int countBits = model.get(Layout.COUNT_BITS);
        int entry = (j << countBits) + 1;
        int tally = own + model.get(Layout.TALLIES) + set;
        int others = ints.get(tally) - (entry & (step >> 1));
        ints.set(tally, others + (entry & (-step >> 1)));
        int count = others & ((1 << countBits) - 1);
        if (count == 1) {
            int alone = (others >> countBits) & ((1 << (Integer.SIZE - countBits)) - 1);
            shiftDelta(context, model, ints, own, Layout.UNIT_DELTAS, alone, step);
        }
        return Draws.isZero(count);
    }

    /** Variable j has become the only set member of a set, or has stopped being it. This takes every {@code stride}-th member. */
    static void shiftMembers(
            KernelContext context,
            IntArray model,
            IntArray ints,
            int own,
            int set,
            int j,
            int step,
            int offset,
            int stride) {
        int starts = model.get(Layout.MEMBER_STARTS) + set;
        int end = model.get(starts + 1);
        for (int p = model.get(starts) + offset; p < end; p += stride) {
            if (model.get(p) != j) {
                shiftDelta(context, model, ints, own, Layout.UNIT_DELTAS, model.get(p), step);
            }
        }
    }
}
