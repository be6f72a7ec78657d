package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.math.TornadoMath;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;

/** Kernel code: what a flip of variable j does to the pairs and the sets of the chain whose ints begin at {@code own}. */
final class UnitFlips {
    static final int NONE = -1;

    private UnitFlips() {}

    /** Adds to one of the slopes that {@code slopes} names in the header, and marks that variable's weight as stale. */
    static void shiftSlope(
            KernelContext context, IntArray model, IntArray ints, int own, int slopes, int k, int amount) {
        context.atomicAdd(ints, own + model.get(slopes) + k, amount);
        markStale(context, model, ints, own, k);
    }

    static void markStale(KernelContext context, IntArray model, IntArray ints, int own, int k) {
        context.atomicAdd(ints, own + model.get(Layout.STALE_BLOCKS) + (k >> Layout.BLOCK_BITS), 1);
    }

    static void movePairs(
            KernelContext context, IntArray model, IntArray ints, int own, int j, int step, int item, int items) {
        int starts = model.get(Layout.NEIGHBOUR_STARTS) + 2 * j;
        int firstMinus = model.get(starts + 1);
        int end = model.get(starts + 2);
        for (int p = model.get(starts) + item; p < end; p += items) {
            int sign = -1 - 2 * ((p - firstMinus) >> 31);
            shiftSlope(context, model, ints, own, Layout.UNIT_SLOPES, model.get(p), sign * step);
        }
    }

    /** Moves this item's share of j's sets. It leaves the members of one to the whole group, and notes which at {@code note}. */
    static void moveSets(
            KernelContext context,
            IntArray model,
            IntArray ints,
            int own,
            IntArray boards,
            int note,
            int j,
            int step,
            int item,
            int items) {
        int countBits = model.get(Layout.COUNT_BITS);
        int entry = (j << countBits) + 1;
        int starts = model.get(Layout.SET_STARTS) + j;
        int end = model.get(starts + 1);
        boards.set(note, NONE);
        for (int p = model.get(starts) + item; p < end; p += items) {
            int set = model.get(p);
            int tally = own + model.get(Layout.TALLIES) + set;
            int others = ints.get(tally) - (entry & (step >> 1));
            ints.set(tally, others + (entry & (-step >> 1)));
            int count = others & ((1 << countBits) - 1);
            if (count == 1) {
                int alone = (others >> countBits) & ((1 << (Integer.SIZE - countBits)) - 1);
                shiftSlope(context, model, ints, own, Layout.UNIT_SLOPES, alone, step);
            }
            if (count == 0) {
                shiftMembers(context, model, ints, own, boards.get(note), j, step, 0, 1);
                boards.set(note, set);
            }
        }
    }

    /** Variable j has become the only set member of a set, or has stopped being it. The set may be {@link #NONE}. */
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
        int starts = model.get(Layout.MEMBER_STARTS);
        int end = model.get(starts + set + 1);
        for (int p = model.get(starts + TornadoMath.max(set, 0)) + offset; p < end; p += stride) {
            if (model.get(p) != j) {
                shiftSlope(context, model, ints, own, Layout.UNIT_SLOPES, model.get(p), step);
            }
        }
    }
}
