package org.ilpt.internal.lp;

import java.util.Arrays;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;

/**
 * Turns any multipliers y of the rows into an inequality that every solution satisfies, however inaccurate they are (Neumaier
 * and Shcherbina, 2004): c·x ≥ (c − Aᵀy)·x + Σ y_i b_i, where b_i is the side that y_i's sign picks. With c = 0 it can prove infeasibility.
 */
public final class Lagrangian {
    private static final double ROUNDING = 1e-14;
    /** A multiplier below this share of the largest is rounding noise. Any may be taken as zero. */
    private static final double NOISE = 1e-12;

    /** The coefficient of a variable with a missing bound counts as zero below this share of the terms that make it up. */
    private static final double CANCELLATION = 1e-9;

    /** The coefficients c − Aᵀy of the last {@link #combine}. */
    public final double[] coefficients;

    private final Problem problem;
    private final double[] sizes;
    private final double[] reach;

    /** The violation that a solution may have in each row. A bound takes a row with a continuous variable as exact. */
    private final double[] boundTolerance;

    private final double[] rayTolerance;
    private double constant;

    public Lagrangian(Problem problem) {
        this.problem = problem;
        coefficients = new double[problem.variableCount()];
        sizes = new double[coefficients.length];
        reach = new double[coefficients.length];
        Arrays.setAll(reach, problem::finiteReach);
        boundTolerance = new double[problem.rowCount()];
        rayTolerance = new double[problem.rowCount()];
        Matrix rows = problem.rows;
        for (int i = 0; i < problem.rowCount(); i++) {
            boolean integers = true;
            boolean integral = problem.rowLower[i] == Math.rint(problem.rowLower[i])
                    && problem.rowUpper[i] == Math.rint(problem.rowUpper[i]);
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                integers &= problem.isInteger(rows.index[p]);
                integral &= rows.value[p] == Math.rint(rows.value[p]);
            }
            rayTolerance[i] = integers && integral ? 0 : Problem.TOLERANCE;
            boundTolerance[i] = integers ? rayTolerance[i] : 0;
        }
    }

    /** Computes the inequality, with the problem's costs or with none, and returns the work. */
    public long combine(double[] multipliers, boolean withCosts) {
        Matrix rows = problem.rows;
        double[] tolerance = withCosts ? boundTolerance : rayTolerance;
        double largest = 0;
        for (double y : multipliers) {
            largest = Math.max(largest, Math.abs(y));
        }
        for (int j = 0; j < coefficients.length; j++) {
            coefficients[j] = withCosts ? problem.cost[j] : 0;
            sizes[j] = Math.abs(coefficients[j]);
        }
        constant = 0;
        long work = 4L * coefficients.length + 2L * multipliers.length;
        for (int i = 0; i < multipliers.length; i++) {
            double y = multipliers[i];
            double side = y > 0 ? problem.rowLower[i] : problem.rowUpper[i];
            if (Math.abs(y) > NOISE * largest && Double.isFinite(side)) {
                constant += y * side - Math.abs(y) * (tolerance[i] + ROUNDING * Math.abs(side));

                for (int p = rows.start[i], end = rows.start[i + 1]; p < end; p++) {
                    coefficients[rows.index[p]] -= y * rows.value[p];
                    sizes[rows.index[p]] += Math.abs(y * rows.value[p]);
                }
                work += 2L * rows.length(i);
            }
        }
        for (int j = 0; j < coefficients.length; j++) {
            constant -= ROUNDING * sizes[j] * reach[j];
            if (Math.abs(coefficients[j]) <= CANCELLATION * sizes[j]) {
                dropCoefficient(j);
            }
        }
        return work;
    }

    private void dropCoefficient(int j) {
        constant -= Math.abs(coefficients[j]) * reach[j];
        coefficients[j] = 0;
    }

    /** Returns Σ y_i b_i, less a margin for rounding and for the tolerance on rows. */
    public double constant() {
        return constant;
    }

    /** Returns the least value of the inequality's right side within the problem's bounds, which may be minus infinity. */
    public double bound() {
        double bound = constant;
        for (int j = 0; j < coefficients.length; j++) {
            if (coefficients[j] != 0) {
                bound += coefficients[j] * (coefficients[j] > 0 ? problem.lower[j] : problem.upper[j]);
            }
        }
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
    }
}
