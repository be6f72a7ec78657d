package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;
import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.math.TornadoMath;
import uk.ac.manchester.tornado.api.types.arrays.FloatArray;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/** MLBP-L with one work-group for each chain. The group goes through the phases together, and meets at a barrier after each. */
public final class MlbpKernel {
    private MlbpKernel() {}

    /**
     * The kernel. The buffers up to {@code rises} are those of {@link Layout}, and the rest those of {@link Board}. Run as
     * plain Java, where a group has no items, it does nothing and gives no receipt.
     */
    public static void sample(
            KernelContext context,
            IntArray model,
            LongArray numbers,
            FloatArray reals,
            IntArray ints,
            LongArray activities,
            FloatArray trees,
            LongArray ledgers,
            FloatArray aims,
            FloatArray rises,
            IntArray boards,
            LongArray changes,
            FloatArray notes,
            LongArray orders) {
        int item = context.localIdx;
        int items = context.localGroupSizeX;
        int index = context.groupIdx;
        int levels = model.get(Layout.LEVELS);
        int own = index * model.get(Layout.CHAIN_INTS);
        int rows = index * model.get(Layout.GENERAL_ROWS);
        int tree = index * model.get(Layout.LEVEL_STARTS + levels);
        int ledger = index * Layout.LEDGER;
        int board = index * Board.ints(items);
        int chosen = board + Board.CHOSEN;
        int mine = Board.own(board, item);
        int change = index * Board.longs(items);
        int note = index * Board.FLOATS;
        float perCost = aims.get(index * Layout.AIM + Layout.PER_COST);
        float perViolation = aims.get(index * Layout.AIM + Layout.PER_VIOLATION);
        long key = ledgers.get(ledger + Layout.KEY);
        long firstStep = orders.get(Board.FIRST_STEP);
        int onDevice = TornadoMath.min(items, 1);
        int steps = ((int) orders.get(Board.STEPS) + 1) * onDevice - 1;
        int risesPerChain = (int) orders.get(Board.RISES_PER_CHAIN);
        if (context.globalIdx == 0) {
            orders.set(Board.RECEIPT, onDevice);
        }

        int phase = Layout.CLEAR;
        int turn = 0;
        int done = -1;
        int count = 0;
        int step = 0;
        int proposing = 0;
        while (done < steps) {
            long counter = (firstStep + done) * Layout.NUMBERS_PER_STEP;
            int next = Layout.NEXT_STEP;
            if (phase == Layout.CLEAR) {
                Weights.clear(model, ints, own, trees, tree, item, items);
                next = Layout.WEIGH;
            }
            if (phase == Layout.DRAW) {
                int flips = model.get(Layout.FLIPS);
                int odd = Draws.randomShare(key, counter + Layout.PARITY_NUMBER) * Layout.ODD_STEP_EVERY < 1 ? 1 : 0;
                count = flips - odd * (1 - (flips & 1));
                for (int l = item; l < count; l += items) {
                    long numbered = counter + Layout.DRAW_NUMBERS + l * Layout.NUMBERS_PER_DRAW;
                    boards.set(chosen + l, Draws.descend(model, trees, tree, levels - 1, 0, 0, key, numbered));
                }
                boards.set(mine + Board.VIOLATED_CHANGE, 0);
                changes.set(change + Board.ITEM_LONGS + item, 0);
                proposing = 1;
                next = Layout.REPLACE_REPEATS;
            }
            if (phase == Layout.REPLACE_REPEATS) {
                if (item == 0) {
                    changes.set(change + Board.OBJECTIVE_CHANGE, 0);
                    changes.set(change + Board.UNIT_CHANGE, 0);
                    Draws.replaceRepeats(model, trees, tree, boards, chosen, count, key, counter + Layout.DRAW_NUMBERS);
                }
                next = Layout.MOVE_ROWS;
            }
            if (phase == Layout.MOVE_ROWS) {
                for (int l = item; l < count * proposing * (1 - TornadoMath.min(turn, 1)); l += items) {
                    notes.set(note + Board.WEIGHT_BEFORE + l, trees.get(tree + boards.get(chosen + l)));
                    notes.set(
                            note + Board.REST_BEFORE + l,
                            Draws.restOnPath(model, trees, tree, boards, chosen, l, count));
                }
                int j = boards.get(chosen + turn);
                step = ints.get(own + j);
                UnitFlips.movePairs(context, model, ints, own, j, step, item, items);
                UnitFlips.moveSets(context, model, ints, own, boards, mine + Board.SET_TO_SHARE, j, step, item, items);
                GeneralFlips.moveRows(
                        context,
                        model,
                        numbers,
                        ints,
                        own,
                        activities,
                        rows,
                        boards,
                        mine + Board.VIOLATED_CHANGE,
                        changes,
                        change + Board.ITEM_LONGS + item,
                        j,
                        step,
                        item,
                        items);
                next = Layout.FINISH_ROWS;
            }
            if (phase == Layout.FINISH_ROWS) {
                int j = boards.get(chosen + turn);
                for (int other = 0; other < items; other++) {
                    int set = boards.get(Board.own(board, other) + Board.SET_TO_SHARE);
                    UnitFlips.shiftMembers(context, model, ints, own, set, j, step, item, items);
                }
                int column = model.get(model.get(Layout.COLUMN_STARTS) + j);
                int end = TornadoMath.min(column + items, model.get(model.get(Layout.COLUMN_STARTS) + j + 1));
                for (int entry = column; entry < end; entry++) {
                    GeneralFlips.reslope(
                            context, model, numbers, ints, own, activities, rows, entry, j, step, item, items);
                }
                if (item == 0) {
                    Decision.add(
                            changes, change + Board.OBJECTIVE_CHANGE, step * numbers.get(model.get(Layout.COSTS) + j));
                    Decision.add(
                            changes,
                            change + Board.UNIT_CHANGE,
                            (long) step * ints.get(own + model.get(Layout.UNIT_SLOPES) + j));
                    ints.set(own + j, -step);
                    UnitFlips.markStale(context, model, ints, own, j);
                }
                turn++;
                next = either(turn - count, Layout.MOVE_ROWS, Layout.WEIGH);
            }
            if (phase == Layout.WEIGH) {
                Weights.weighStaleBlocks(model, reals, ints, own, trees, tree, perCost, perViolation, item, items);
                turn = 2;
                next = afterSums(turn, levels, proposing);
            }
            if (phase == Layout.SUM) {
                Weights.sumLevel(model, trees, tree, turn, item, items);
                turn++;
                next = afterSums(turn, levels, proposing);
            }
            if (phase == Layout.MEASURE) {
                for (int l = item; l < count; l += items) {
                    notes.set(
                            note + Board.REST_AFTER + l,
                            Draws.restOnPath(model, trees, tree, boards, chosen, l, count));
                }
                proposing = 0;
                next = Layout.DECIDE;
            }
            if (phase - Layout.DECIDE + item * Layout.NEXT_STEP == 0) {
                float chance = 1 - Draws.randomShare(key, counter + Layout.ACCEPTANCE_NUMBER);
                float allowance = Decision.logProposalRatio(trees, tree, boards, chosen, notes, note, count)
                        - TornadoMath.log(chance);
                float rise = Decision.decide(
                        reals,
                        ledgers,
                        ledger,
                        boards,
                        board,
                        changes,
                        change,
                        items,
                        perCost,
                        perViolation,
                        allowance,
                        firstStep + done);
                if (risesPerChain > 0) {
                    rises.set(index * risesPerChain + done, rise);
                }
            }
            if (phase == Layout.KEEP_BEST) {
                for (int j = item; j < model.get(Layout.LEVEL_STARTS + 1); j += items) {
                    ints.set(own + model.get(Layout.BEST_DIRECTIONS) + j, ints.get(own + j));
                }
            }
            context.globalBarrier();
            if (phase == Layout.DECIDE) {
                next = boards.get(board + Board.AFTER_DECISION);
            }
            // Only the flips and the levels take turns.
            turn *= either(phase - Layout.MOVE_ROWS, 0, either(phase - Layout.MEASURE, 1, 0));
            done += either(next - Layout.NEXT_STEP, 0, 1);
            phase = either(next - Layout.NEXT_STEP, next, Layout.DRAW);
        }
    }

    private static int afterSums(int level, int levels, int proposing) {
        return either(level - levels, Layout.SUM, either(-proposing, Layout.MEASURE, Layout.NEXT_STEP));
    }

    /** Chooses by the sign without a branch. */
    private static int either(int sign, int ifNegative, int otherwise) {
        return otherwise + ((ifNegative - otherwise) & (sign >> 31));
    }
}
