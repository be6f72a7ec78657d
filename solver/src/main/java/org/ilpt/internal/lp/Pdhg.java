package org.ilpt.internal.lp;

import java.util.Arrays;
import java.util.stream.IntStream;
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

    /** Without a solution the duals grow for ever. Limiting the balance keeps that growth slow, and them finite. */
    private static final double BALANCE_RANGE = 1e9;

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
    private final double firstBalance;
    private double balance;
    private double period = FIRST_PERIOD;
    private int sinceRestart;
    private boolean settled;

    public Pdhg(Problem problem) {
        this.problem = problem;
        rows = problem.rows;
        int n = problem.variableCount();
        int m = problem.rowCount();
        lower = IntStream.range(0, n).mapToDouble(problem::finiteLower).toArray();
        upper = IntStream.range(0, n).mapToDouble(problem::finiteUpper).toArray();
        primalStep = new double[n];
        dualStep = new double[m];
        for (int i = 0; i < m; i++) {
            double largest = Double.MIN_NORMAL;
            double sum = Double.MIN_NORMAL;
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                largest = Math.max(largest, Math.abs(rows.value[p]));
                sum += Math.abs(rows.value[p]);
            }
            dualStep[i] = rows.length(i) == 0 ? 0 : 1 / (largest * sum);
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                primalStep[rows.index[p]] += Math.abs(rows.value[p]) / largest;
            }
        }
        Arrays.setAll(primalStep, j -> primalStep[j] == 0 ? 1 : 1 / primalStep[j]);
        firstBalance = problem.meanCost();
        balance = firstBalance;
        values = problem.nearestToZero();
        duals = new double[m];
        x = values.clone();
        y = new double[m];
        anchorX = values.clone();
        anchorY = new double[m];
        reflected = new double[n];
        reducedCost = problem.cost.clone();
    }

    public boolean isSettled() {
        return settled;
    }

    public Relaxation relaxation() {
        return new Relaxation(values.clone(), duals.clone(), false);
    }

    /** Takes a step, and returns its work. */
    public long step() {
        double keep = (sinceRestart + 1.0) / (sinceRestart + 2.0);
        for (int j = 0; j < x.length; j++) {
            double moved = x[j] - primalStep[j] / balance * reducedCost[j];
            values[j] = moved < lower[j] ? lower[j] : moved > upper[j] ? upper[j] : moved;
            reflected[j] = 2 * values[j] - x[j];
            x[j] = keep * reflected[j] + (1 - keep) * anchorX[j];
        }
        for (int i = 0; i < y.length; i++) {
            double step = dualStep[i] * balance;
            double moved = y[i] - step * problem.activity(i, reflected);
            double fromBelow = moved + step * problem.rowLower[i];
            double fromAbove = moved + step * problem.rowUpper[i];
            duals[i] = fromBelow > 0 ? fromBelow : fromAbove < 0 ? fromAbove : 0;
            y[i] = keep * (2 * duals[i] - y[i]) + (1 - keep) * anchorY[i];
        }
        if (++sinceRestart >= period) {
            restart();
        }
        problem.reduceCosts(y, reducedCost);
        return rows.index.length + 2L * (x.length + y.length) + 1;
    }

    /** Moves the anchor here, and balances the two step sizes by how far each side has travelled. */
    private void restart() {
        double primal = distance(values, anchorX, primalStep);
        double dual = distance(duals, anchorY, dualStep);
        settled = primal * balance + dual <= SETTLED * distance(duals, new double[y.length], dualStep);
        if (primal > 0 && dual > 0) {
            balance *= Math.max(0.25, Math.min(4, Math.sqrt(dual / primal / balance)));
            balance = Math.max(firstBalance / BALANCE_RANGE, Math.min(firstBalance * BALANCE_RANGE, balance));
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
