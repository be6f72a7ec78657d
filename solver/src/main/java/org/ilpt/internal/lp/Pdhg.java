package org.ilpt.internal.lp;

import java.util.Arrays;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;

/**
 * Solves the LP relaxation roughly, by primal-dual hybrid gradient steps (Chambolle and Pock, 2011) with restarts and Halpern's
 * anchoring (Lu and Yang, 2024). A step is one pass over the matrix, and the iterates are useful long before they converge.
 */
public final class Pdhg {
    private static final int FIRST_PERIOD = 20;
    private static final double PERIOD_GROWTH = 1.15;
    private static final double SETTLED = 1e-7;

    /** Without a solution the duals grow for ever. Limiting the primal weight keeps that growth slow, and them finite. */
    private static final double WEIGHT_RANGE = 1e9;

    private final Problem problem;
    private final Matrix rows;
    private final double[] lower;
    private final double[] upper;
    private final double[] primalStep;
    private final double[] dualStep;

    /** The latest point, and a dual value per row: positive where its lower side binds, negative where its upper does. */
    private final double[] values;

    private final double[] duals;

    private final double[] x;
    private final double[] y;
    private final double[] anchorX;
    private final double[] anchorY;
    private final double[] reflected;
    private final double[] reducedCost;
    private final double meanCost;
    private double weight;
    private double period = FIRST_PERIOD;
    private int sinceRestart;
    private boolean settled;

    public Pdhg(Problem problem) {
        this(problem, problem.nearestToZero(), new double[problem.rowCount()], problem.meanCost());
    }

    /** Starts from the values, the dual values and the {@link #primalWeight} of a similar LP. */
    public Pdhg(Problem problem, double[] from, double[] fromDuals, double primalWeight) {
        this.problem = problem;
        rows = problem.rows;
        int n = problem.variableCount();
        int m = problem.rowCount();
        lower = new double[n];
        upper = new double[n];
        values = new double[n];
        for (int j = 0; j < n; j++) {
            lower[j] = problem.finiteLower(j);
            upper[j] = problem.finiteUpper(j);
            values[j] = Math.max(lower[j], Math.min(upper[j], from[j]));
        }
        primalStep = new double[n];
        dualStep = new double[m];
        for (int i = 0; i < m; i++) {
            double largest = Double.MIN_NORMAL;
            double sum = Double.MIN_NORMAL;
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                largest = Math.max(largest, Math.abs(rows.value[p]));
                sum += Math.abs(rows.value[p]);
            }
            dualStep[i] = rows.length(i) == 0 ? 1 : 1 / (largest * sum);
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                primalStep[rows.index[p]] += Math.abs(rows.value[p]) / largest;
            }
        }
        Arrays.setAll(primalStep, j -> primalStep[j] == 0 ? 1 : 1 / primalStep[j]);
        meanCost = problem.meanCost();
        primalWeight(primalWeight);
        duals = fromDuals.clone();
        x = values.clone();
        y = duals.clone();
        anchorX = values.clone();
        anchorY = duals.clone();
        reflected = new double[n];
        reducedCost = problem.reducedCosts(y);
    }

    /** Sets ω, by which the primal step sizes are divided and the dual ones multiplied. */
    private void primalWeight(double wanted) {
        weight = Math.max(meanCost / WEIGHT_RANGE, Math.min(meanCost * WEIGHT_RANGE, wanted));
    }

    public boolean isSettled() {
        return settled;
    }

    public Relaxation relaxation() {
        return new Relaxation(values.clone(), duals.clone(), false, weight);
    }

    /** Takes a step, and returns its work. */
    public long step() {
        double keep = (sinceRestart + 1.0) / (sinceRestart + 2.0);
        movePrimal(keep);
        for (int i = 0; i < y.length; i++) {
            duals[i] = problem.activity(i, reflected);
        }
        moveDual(keep);
        if (++sinceRestart >= period) {
            restart();
        }
        problem.reduceCosts(y, reducedCost);
        return rows.index.length + 2L * (x.length + y.length) + 1;
    }

    /** The loops have no branches, and few arrays each, so that the compiler can vectorise them. */
    private void movePrimal(double keep) {
        double inverse = 1 / weight;
        for (int j = 0; j < x.length; j++) {
            values[j] = Math.max(lower[j], Math.min(upper[j], x[j] - primalStep[j] * inverse * reducedCost[j]));
        }
        for (int j = 0; j < x.length; j++) {
            reflected[j] = 2 * values[j] - x[j];
        }
        pullTowards(anchorX, keep, values, x);
    }

    /** Takes the rows' activities from {@link #duals}. */
    private void moveDual(double keep) {
        double[] rowLower = problem.rowLower;
        double[] rowUpper = problem.rowUpper;
        double omega = weight;
        for (int i = 0; i < y.length; i++) {
            double step = dualStep[i] * omega;
            double moved = y[i] - step * duals[i];
            duals[i] = Math.max(moved + step * rowLower[i], Math.min(0, moved + step * rowUpper[i]));
        }
        pullTowards(anchorY, keep, duals, y);
    }

    /** Halpern's step: reflects the iterate in the latest point, and mixes that with the anchor. */
    private static void pullTowards(double[] anchor, double keep, double[] latest, double[] iterate) {
        for (int k = 0; k < iterate.length; k++) {
            iterate[k] = keep * (2 * latest[k] - iterate[k]) + (1 - keep) * anchor[k];
        }
    }

    /** Moves the anchor here, and balances the two step sizes by how far each side has travelled. */
    private void restart() {
        double primal = distance(values, anchorX, primalStep);
        double dual = distance(duals, anchorY, dualStep);
        settled = primal * weight + dual <= SETTLED * distance(duals, new double[y.length], dualStep);
        if (primal > 0 && dual > 0) {
            primalWeight(weight * Math.max(0.25, Math.min(4, Math.sqrt(dual / primal / weight))));
        }
        System.arraycopy(values, 0, x, 0, x.length);
        System.arraycopy(values, 0, anchorX, 0, x.length);
        System.arraycopy(duals, 0, y, 0, y.length);
        System.arraycopy(duals, 0, anchorY, 0, y.length);
        sinceRestart = 0;
        period *= PERIOD_GROWTH;
    }

    private static double distance(double[] a, double[] b, double[] step) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] == b[k] ? 0 : (a[k] - b[k]) * (a[k] - b[k]) / step[k];
        }
        return Math.sqrt(sum);
    }
}
