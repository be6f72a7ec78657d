package org.ilpt.internal.heuristic.local;

import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;

/**
 * Holds the rows' weights near the least at which they are satisfied. The weight of a side is a share of its dual value, which makes
 * a violation cost what it saves, plus a margin that rises while the side is violated and falls when few rows are. An equality's
 * dual value applies on both sides, so it goes into the variables' costs.
 */
final class WeightAdaptation {
    /** Past this many times the first margin, all margins are scaled back, which keeps their ratios and keeps them finite. */
    private static final double MOST_GROWTH = 1e9;

    private static final int UPDATES_BETWEEN_RECOMPUTATIONS = 256;

    private final ViolationEvaluator evaluator;
    private final AnnealingParameters parameters;
    private final double[] dual;
    private final double[] lowerMargin;
    private final double[] upperMargin;
    private final double firstMargin;
    private int updates;

    WeightAdaptation(ViolationEvaluator evaluator, double[] duals, AnnealingParameters parameters, double firstTau) {
        this.evaluator = evaluator;
        this.parameters = parameters;
        Problem problem = evaluator.problem;
        firstMargin = parameters.firstMargin * firstTau;
        dual = new double[duals.length];
        lowerMargin = new double[duals.length];
        upperMargin = new double[duals.length];
        for (int i = 0; i < duals.length; i++) {
            if (problem.rowLower[i] == problem.rowUpper[i]) {
                for (int p = problem.rows.start[i]; p < problem.rows.start[i + 1]; p++) {
                    evaluator.cost[problem.rows.index[p]] -= duals[i] * problem.rows.value[p];
                }
            } else {
                dual[i] = parameters.dualShare * duals[i];
            }
            lowerMargin[i] = firstMargin;
            upperMargin[i] = firstMargin;
            reweigh(i);
        }
    }

    /** Raises the margin of each violated side, and lowers all if told to relax. */
    void update(boolean relax, double tau) {
        SparseSet violated = evaluator.violated;
        double largest = 0;
        for (int k = 0; k < violated.size; k++) {
            int i = violated.items[k];
            double[] margin = evaluator.shortfall(i) > 0 ? lowerMargin : upperMargin;
            margin[i] *= 1 + parameters.marginRise;
            largest = Math.max(largest, margin[i]);
            reweigh(i);
        }
        if (relax || largest > MOST_GROWTH * firstMargin) {
            scaleMargins(relax ? 1 - parameters.marginFall : 1 / Math.sqrt(MOST_GROWTH), parameters.leastMargin * tau);
        }
        if (++updates % UPDATES_BETWEEN_RECOMPUTATIONS == 0) {
            evaluator.recompute();
        }
        evaluator.work += relax ? 2L * dual.length : violated.size;
    }

    private void scaleMargins(double factor, double least) {
        for (int i = 0; i < dual.length; i++) {
            double lower = lowerMargin[i] * factor;
            double upper = upperMargin[i] * factor;
            lowerMargin[i] = lower > least ? lower : least;
            upperMargin[i] = upper > least ? upper : least;
            reweigh(i);
        }
    }

    private void reweigh(int row) {
        double unit = evaluator.rowUnit[row];
        evaluator.setWeights(
                row,
                lowerMargin[row] * unit + (dual[row] > 0 ? dual[row] : 0),
                upperMargin[row] * unit - (dual[row] < 0 ? dual[row] : 0));
    }
}
