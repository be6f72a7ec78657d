package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.math.TornadoMath;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/**
 * Kernel code: how a group shares out the two halves of a flip of variable j. The deferred rows' tasks begin at {@code deferred} on the
 * board, and their activities at {@code before}.
 */
final class Flips {
    private Flips() {}

    /** Returns how many sets and general rows hold variable j. */
    static int rowCount(IntArray model, int j) {
        return listLength(model, Layout.SET_STARTS, j) + listLength(model, Layout.COLUMN_STARTS, j);
    }

    /** Moves this item's share of j's pairs and rows, and defers the deltas of one row. A proposal adds to the changes. */
    static void moveRows(
            KernelContext context,
            IntArray model,
            LongArray numbers,
            IntArray ints,
            int own,
            LongArray activities,
            int rows,
            IntArray boards,
            int changes,
            int deferred,
            LongArray befores,
            int before,
            int j,
            int step,
            int proposing,
            int item,
            int items) {
        int delta = UnitFlips.movePairs(context, model, ints, own, j, step, item, items);
        int wasLong = boards.get(deferred + item) & 1;
        boards.set(deferred + item, Layout.NO_TASK);
        int sets = listLength(model, Layout.SET_STARTS, j);
        for (int k = item; k < sets; k += items) {
            int set = model.get(model.get(model.get(Layout.SET_STARTS) + j) + k);
            int empty = UnitFlips.moveSet(context, model, ints, own, set, j, step);
            delta -= empty;
            if (empty > 0) {
                int kept = boards.get(deferred + item) >> 1;
                if (kept < Layout.NO_TASK) {
                    UnitFlips.shiftMembers(context, model, ints, own, -1 - kept, j, step, 0, 1);
                }
                boards.set(deferred + item, 2 * (-1 - set) + isLong(model, Layout.MEMBER_STARTS, set, items));
            }
        }
        int violated = 0;
        long violation = 0;
        int end = model.get(model.get(Layout.COLUMN_STARTS) + j + 1);
        // The general rows go on round the items from where the sets ended.
        int first = model.get(model.get(Layout.COLUMN_STARTS) + j) + (item + items - sets % items) % items;
        for (int entry = first; entry < end; entry += items) {
            updateDeltas(
                    context,
                    model,
                    numbers,
                    ints,
                    own,
                    boards.get(deferred + item) >> 1,
                    befores.get(before + item),
                    j,
                    step,
                    j,
                    step,
                    0,
                    1);
            int i = model.get(entry);
            long was = activities.get(rows + i);
            long now = was + step * numbers.get(entry);
            activities.set(rows + i, now);
            violation += GeneralFlips.penaltyChange(model, numbers, i, was, now);
            violated +=
                    GeneralFlips.isViolated(model, numbers, i, now) - GeneralFlips.isViolated(model, numbers, i, was);
            boards.set(deferred + item, 2 * entry + isLong(model, Layout.ROW_STARTS, i, items));
            befores.set(before + item, was);
        }
        add(
                context,
                boards,
                deferred + items + (item >> 5),
                ((boards.get(deferred + item) & 1) - wasLong) << (item & 31));
        add(context, boards, changes + Layout.UNIT_CHANGE, proposing * step * delta);
        add(context, boards, changes + Layout.VIOLATED_CHANGE, proposing * violated);
        for (int limb = 0; limb < Layout.LIMBS * proposing; limb++) {
            int part = (int) (violation >> (Layout.LIMB_BITS * limb)) & ((1 << Layout.LIMB_BITS) - 1);
            add(context, boards, changes + Layout.GENERAL_CHANGE + limb, part);
        }
        if (item == items - 1) {
            ints.set(own + j, -step);
            UnitFlips.markStale(context, model, ints, own, j);
        }
    }

    /** Corrects the deferred rows' deltas. The short rows go side by side, and a long row keeps the whole group busy. */
    static void finishRows(
            KernelContext context,
            IntArray model,
            LongArray numbers,
            IntArray ints,
            int own,
            IntArray boards,
            int deferred,
            LongArray befores,
            int before,
            int j,
            int step,
            int next,
            int nextStep,
            int item,
            int items) {
        int rows = TornadoMath.max(1, TornadoMath.min(items, rowCount(model, j)));
        // Word -1 stands for this item's short row.
        for (int word = -1; word < Board.maskWords(items); word++) {
            int isShort = Draws.isZero(word + 1);
            int sharing = 1 + isShort * (rows - 1);
            for (int mask = isShort + (1 - isShort) * boards.get(deferred + items + word);
                    mask != 0;
                    mask &= mask - 1) {
                int slot = item % sharing + (1 - isShort) * (32 * word + Integer.bitCount((mask & -mask) - 1));
                int kept = boards.get(deferred + slot);
                updateDeltas(
                        context,
                        model,
                        numbers,
                        ints,
                        own,
                        (kept >> 1) * (isShort ^ (kept & 1)),
                        befores.get(before + slot),
                        j,
                        step,
                        next,
                        nextStep,
                        item / sharing,
                        (items - 1 - item % sharing) / sharing + 1);
            }
        }
    }

    private static void updateDeltas(
            KernelContext context,
            IntArray model,
            LongArray numbers,
            IntArray ints,
            int own,
            int task,
            long before,
            int j,
            int step,
            int next,
            int nextStep,
            int offset,
            int stride) {
        if (task < Layout.NO_TASK) {
            UnitFlips.shiftMembers(context, model, ints, own, -1 - task, j, step, offset, stride);
        }
        if (task > Layout.NO_TASK) {
            GeneralFlips.updateDeltas(
                    context, model, numbers, ints, own, task, before, j, step, next, nextStep, offset, stride);
        }
    }

    private static void add(KernelContext context, IntArray boards, int place, int amount) {
        if (amount != 0) {
            context.atomicAdd(boards, place, amount);
        }
    }

    private static int isLong(IntArray model, int starts, int row, int items) {
        return TornadoMath.min(TornadoMath.max(listLength(model, starts, row) - items, 0), 1);
    }

    private static int listLength(IntArray model, int starts, int list) {
        return model.get(model.get(starts) + list + 1) - model.get(model.get(starts) + list);
    }
}
