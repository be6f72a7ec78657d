package org.ilpt.internal.heuristic.local;

import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.search.Rng;

/**
 * Proposes moves on an evaluator, and accepts each with probability min(1, exp(−Δ / τ)). It divides its work in fixed shares among
 * single steps, short compound moves and long ones, so no model is left with only the wrong kind.
 */
final class Metropolis {
    private static final int PROPOSALS_PER_STEP = 8;
    private static final int SINGLE_CHOICES = 8;
    private static final int SHORT_LENGTH = 3;
    private static final int SHORT_CHOICES = 4;
    private static final double SINGLE_SHARE = 0.3;

    final ViolationEvaluator evaluator;

    /** The work of about one proposal for each variable. */
    final long period;

    double tau;

    private final AnnealingParameters parameters;
    private final Rng rng;
    private final MoveSelector selector;
    private final CompoundMove move;

    /** The work that single, short and long moves have had, each over its share. */
    private double singleSpent;

    private double shortSpent;
    private double longSpent;

    Metropolis(Problem problem, double[] from, AnnealingParameters parameters, Rng rng) {
        this.parameters = parameters;
        this.rng = rng;
        evaluator = new ViolationEvaluator(problem, from);
        selector = new MoveSelector(evaluator, rng);
        move = new CompoundMove(evaluator, selector, parameters.moveLength, parameters.prunesMoves, rng);
        period = problem.nonzeroCount() + 10L * from.length + 200;
    }

    void step() {
        if (singleSpent <= shortSpent && singleSpent <= longSpent) {
            singleSpent += proposeSeveral(1, SINGLE_CHOICES) / SINGLE_SHARE;
        } else if (shortSpent <= longSpent) {
            shortSpent += proposeSeveral(Math.min(parameters.moveLength, SHORT_LENGTH), SHORT_CHOICES);
        } else {
            longSpent += proposeSeveral(parameters.moveLength, parameters.repairChoices);
        }
    }

    /** Makes a few proposals, or fewer if they are slow, and returns their work. */
    private double proposeSeveral(int length, int choices) {
        long before = evaluator.work;
        for (int k = 0; k < PROPOSALS_PER_STEP && evaluator.work - before < period; k++) {
            propose(length, choices);
            evaluator.point.mark(evaluator.violated.size);
        }
        return (double) (evaluator.work - before);
    }

    private void propose(int length, int choices) {
        evaluator.work += 10;
        SparseSet violated = evaluator.violated;
        if (violated.size == 0 || rng.nextDouble() >= parameters.violatedRowShare) {
            selector.any();
        } else if (!selector.toRepair(violated.items[rng.nextInt(violated.size)], choices)) {
            return;
        }
        double allowance = tau * Noise.exponential(rng);
        if (length > 1) {
            int kept = move.build(length, choices, allowance);
            for (int l = 0; l < kept; l++) {
                evaluator.move(move.variables[l], move.steps[l]);
            }
            return;
        }
        evaluator.work += evaluator.columns.length(selector.variable);
        if (evaluator.delta(selector.variable, selector.step) < allowance) {
            evaluator.move(selector.variable, selector.step);
        }
    }
}
