package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;
import uk.ac.manchester.tornado.api.math.TornadoMath;
import uk.ac.manchester.tornado.api.types.arrays.FloatArray;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/** Kernel code: the Metropolis-Hastings test, which the first item of a group makes. */
final class Decision {
    private Decision() {}

    /** Returns the log of the probability of drawing the chosen variables in this order now, over that before their flips. */
    static float logProposalRatio(
            FloatArray trees, int tree, IntArray boards, int chosen, FloatArray notes, int note, int count) {
        float before = 0;
        float after = 0;
        for (int l = 0; l < count; l++) {
            before += notes.get(note + Board.REST_BEFORE + l);
            after += notes.get(note + Board.REST_AFTER + l);
        }
        float ratio = 0;
        for (int l = count - 1; l >= 0; l--) {
            float forth = notes.get(note + Board.WEIGHT_BEFORE + l);
            float back = trees.get(tree + boards.get(chosen + l));
            before += forth;
            after += back;
            ratio += (TornadoMath.log(back) - TornadoMath.log(after))
                    - (TornadoMath.log(forth) - TornadoMath.log(before));
        }
        return ratio;
    }

    /**
     * Accepts the flips if the energy over τ has risen by no more than the allowance, and notes the next phase. Returns that
     * rise, or 0 for a rejection.
     */
    static float decide(
            FloatArray reals,
            LongArray ledgers,
            int ledger,
            IntArray boards,
            int board,
            LongArray changes,
            int change,
            int items,
            float perCost,
            float perViolation,
            float allowance,
            long step) {
        long general = 0;
        int violated = 0;
        for (int item = 0; item < items; item++) {
            general += changes.get(change + Board.ITEM_LONGS + item);
            violated += boards.get(Board.own(board, item) + Board.VIOLATED_CHANGE);
        }
        long objective = changes.get(change + Board.OBJECTIVE_CHANGE);
        long unit = changes.get(change + Board.UNIT_CHANGE);
        float violation = (float) unit + (float) general * reals.get(Layout.VIOLATION_UNIT);
        float rise = (float) objective * reals.get(Layout.COST_UNIT) * perCost + violation * perViolation;
        int accepted = rise <= allowance ? 1 : 0;
        add(ledgers, ledger + Layout.OBJECTIVE, accepted * objective);
        add(ledgers, ledger + Layout.UNIT_VIOLATION, accepted * unit);
        add(ledgers, ledger + Layout.GENERAL_VIOLATION, accepted * general);
        add(ledgers, ledger + Layout.VIOLATED_ROWS, (long) accepted * violated);
        add(ledgers, ledger + Layout.ACCEPTED, accepted);
        boards.set(board + Board.AFTER_DECISION, Layout.MOVE_ROWS + accepted * (Layout.NEXT_STEP - Layout.MOVE_ROWS));
        if (ledgers.get(ledger + Layout.UNIT_VIOLATION) + ledgers.get(ledger + Layout.VIOLATED_ROWS) == 0) {
            keepIfBest(ledgers, ledger, boards, board, step);
        }
        return accepted * rise;
    }

    private static void keepIfBest(LongArray ledgers, int ledger, IntArray boards, int board, long step) {
        if (ledgers.get(ledger + Layout.OBJECTIVE) < ledgers.get(ledger + Layout.BEST_OBJECTIVE)) {
            ledgers.set(ledger + Layout.BEST_OBJECTIVE, ledgers.get(ledger + Layout.OBJECTIVE));
            ledgers.set(ledger + Layout.BEST_STEP, step + 1);
            boards.set(board + Board.AFTER_DECISION, Layout.KEEP_BEST);
        }
    }

    static void add(LongArray values, int at, long amount) {
        values.set(at, values.get(at) + amount);
    }
}
