package org.ilpt.internal.tempering.device.tornado;

import org.ilpt.internal.tempering.device.Layout;
import uk.ac.manchester.tornado.api.math.TornadoMath;
import uk.ac.manchester.tornado.api.types.arrays.FloatArray;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;
import uk.ac.manchester.tornado.api.types.arrays.LongArray;

/** Kernel code: the Metropolis-Hastings test, which the last item of a group makes. */
final class Decision {
    private Decision() {}

    /** Returns the log of the probability of drawing the chosen variables in this order now, over that before their flips. */
    static float logProposalRatio(
            IntArray model,
            FloatArray trees,
            int tree,
            IntArray boards,
            int chosen,
            FloatArray notes,
            int note,
            int count) {
        float before = 0;
        float after = Draws.restInBlock(model, trees, tree, boards, chosen, 0, model.get(Layout.LEVELS) - 1, count);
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
     * ΔE/τ, or 0 for a rejection.
     */
    static float decide(
            IntArray model,
            LongArray numbers,
            FloatArray reals,
            LongArray allCounters,
            int counters,
            IntArray boards,
            int board,
            int chosen,
            int count,
            float perCost,
            float perViolation,
            float allowance,
            long step) {
        int changes = board + Board.CHANGES;
        long objective = 0;
        long unit = boards.get(changes + Layout.UNIT_CHANGE);
        for (int l = 0; l < count; l++) {
            long direction = boards.get(chosen + Board.DIRECTIONS + l);
            objective += direction * numbers.get(model.get(Layout.COSTS) + boards.get(chosen + l));
            unit += direction * model.get(model.get(Layout.BASE_DELTAS) + boards.get(chosen + l));
        }
        long general = 0;
        for (int limb = Layout.LIMBS - 1; limb >= 0; limb--) {
            general = (general << Layout.LIMB_BITS) + boards.get(changes + Layout.GENERAL_CHANGE + limb);
        }
        int violated = boards.get(changes + Layout.VIOLATED_CHANGE);
        for (int which = 0; which < Layout.CHANGES; which++) {
            boards.set(changes + which, 0);
        }
        float violation = (float) unit + (float) general * reals.get(Layout.VIOLATION_UNIT);
        float scaledChange = (float) objective * reals.get(Layout.COST_UNIT) * perCost + violation * perViolation;
        int accepted = scaledChange <= allowance ? 1 : 0;
        add(allCounters, counters + Layout.OBJECTIVE, accepted * objective);
        add(allCounters, counters + Layout.UNIT_VIOLATION, accepted * unit);
        add(allCounters, counters + Layout.GENERAL_VIOLATION, accepted * general);
        add(allCounters, counters + Layout.VIOLATED_ROWS, (long) accepted * violated);
        add(allCounters, counters + Layout.ACCEPTED, accepted);
        boards.set(board + Board.AFTER_DECISION, Layout.FLIP + accepted * (Layout.NEXT_STEP - Layout.FLIP));
        if (allCounters.get(counters + Layout.UNIT_VIOLATION) + allCounters.get(counters + Layout.VIOLATED_ROWS) == 0) {
            keepIfBest(allCounters, counters, boards, board, step);
        }
        return accepted * scaledChange;
    }

    private static void keepIfBest(LongArray allCounters, int counters, IntArray boards, int board, long step) {
        if (allCounters.get(counters + Layout.OBJECTIVE) < allCounters.get(counters + Layout.BEST_OBJECTIVE)) {
            allCounters.set(counters + Layout.BEST_OBJECTIVE, allCounters.get(counters + Layout.OBJECTIVE));
            allCounters.set(counters + Layout.BEST_STEP, step + 1);
            boards.set(board + Board.AFTER_DECISION, Layout.KEEP_BEST);
        }
    }

    private static void add(LongArray values, int at, long amount) {
        values.set(at, values.get(at) + amount);
    }
}
