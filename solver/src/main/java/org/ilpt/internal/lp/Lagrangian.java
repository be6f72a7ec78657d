package org.ilpt.internal.lp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ilpt.internal.problem.Bounds;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.Sum;

/**
 * Turns any multipliers y of the rows into an inequality that every solution satisfies, however inaccurate they are (Neumaier
 * and Shcherbina, 2004): c·x ≥ (c − Aᵀy)·x + Σ y_i b_i, where b_i is the side that y_i's sign picks. With c = 0 it can prove infeasibility.
 *
 * <p>One thing is taken on trust. A coefficient's rounding, or all of it if it is below {@link #CANCELLATION}, is paid for at the variable's
 * bounds. An unbounded variable is taken to be no larger than its one bound and the LP's own value, or for a ray 10⁹.
 */
public final class Lagrangian {
    /** The error of a coefficient, as a share of the sizes of the terms that make it up. */
    private static final double ROUNDING = 4 * Sum.PRECISION;

    /** A multiplier below this share of the largest is rounding noise. Any may be taken as zero. */
    private static final double NOISE = 1e-12;

    /** A coefficient below this share of the terms that make it up is moved into the constant. */
    private static final double CANCELLATION = 1e-9;

    /** The coefficients c − Aᵀy of the last inequality, each rounded towards the safe side. */
    public final double[] coefficients;

    private final Problem problem;
    private final Bounds bounds;
    private final double[] sizes;

    /** The violation that a solution may have in each row. A bound takes a row with a continuous variable as exact. */
    private final double[] boundTolerance;

    private final double[] rayTolerance;
    private final Sum constant = new Sum();

    public Lagrangian(Problem problem) {
        this(problem, problem);
    }

    /** Makes inequalities that hold for the solutions within these bounds, which may tighten between calls. */
    public Lagrangian(Problem problem, Bounds bounds) {
        this.problem = problem;
        this.bounds = bounds;
        coefficients = new double[problem.variableCount()];
        sizes = new double[coefficients.length];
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
            rayTolerance[i] = problem.rowError[i] + (integers && integral ? 0 : Problem.TOLERANCE);
            boundTolerance[i] = integers ? rayTolerance[i] : problem.rowError[i];
        }
    }

    /** Computes the inequality that bounds the cost, from an LP's dual and primal values, and returns the work. */
    public long combineDuals(double[] duals, IntToDoubleFunction values) {
        System.arraycopy(problem.cost, 0, coefficients, 0, coefficients.length);
        return combine(duals, boundTolerance, j -> Math.abs(values.applyAsDouble(j)));
    }

    /** Computes the inequality with c = 0, from a Farkas ray, and returns the work. */
    public long combineRay(double[] ray) {
        Arrays.fill(coefficients, 0);
        return combine(ray, rayTolerance, j -> Problem.FAR);
    }

    private long combine(double[] multipliers, double[] tolerance, IntToDoubleFunction trustedSize) {
        Matrix rows = problem.rows;
        double largest = 0;
        for (double y : multipliers) {
            largest = Math.abs(y) > largest ? Math.abs(y) : largest;
        }
        for (int j = 0; j < coefficients.length; j++) {
            sizes[j] = Math.abs(coefficients[j]);
        }
        constant.start(0, 0);
        long work = 4L * coefficients.length + 2L * multipliers.length;
        for (int i = 0; i < multipliers.length; i++) {
            double y = multipliers[i];
            double side = y > 0 ? problem.rowLower[i] : problem.rowUpper[i];
            if (Math.abs(y) > NOISE * largest && Double.isFinite(side)) {
                constant.add(y, side);
                constant.widen(Math.abs(y) * tolerance[i]);
                for (int p = rows.start[i], end = rows.start[i + 1]; p < end; p++) {
                    int j = rows.index[p];
                    double term = y * rows.value[p];
                    coefficients[j] -= term;
                    sizes[j] += Math.abs(term);
                }
                work += 2L * rows.length(i);
            }
        }
        for (int j = 0; j < coefficients.length; j++) {
            if (sizes[j] > 0) {
                roundCoefficient(j, trustedSize);
            }
        }
        return work;
    }

    /** Replaces d · x, where d is known to within δ, by a term that is no larger anywhere within the variable's bounds. */
    private void roundCoefficient(int j, IntToDoubleFunction trustedSize) {
        double d = coefficients[j];
        double delta = ROUNDING * sizes[j];
        double lower = bounds.lower(j);
        double upper = bounds.upper(j);
        boolean cancels = Math.abs(d) <= CANCELLATION * sizes[j];
        if (!cancels && (lower >= 0 || upper <= 0)) {
            coefficients[j] = lower >= 0 ? d - delta : d + delta;
            return;
        }
        double up = upper;
        double down = -lower;
        if (Double.isInfinite(problem.reach(j))) {
            double trusted = Math.max(problem.finiteReach(j), trustedSize.applyAsDouble(j));
            up = Math.max(-trusted, Math.min(trusted, up));
            down = Math.max(-trusted, Math.min(trusted, down));
        }
        if (cancels) {
            constant.widen(Math.max(0, Math.max(delta * Math.abs(up) - d * up, delta * Math.abs(down) + d * down)));
            coefficients[j] = 0;
        } else {
            // |x| ≤ x − 2 lower and |x| ≤ 2 upper − x. The bound that d prefers is where the inequality will be used.
            coefficients[j] = d > 0 ? d - delta : d + delta;
            constant.widen(2 * delta * (d > 0 ? down : up));
        }
    }

    /** Returns Σ y_i b_i, less a margin for rounding and for the tolerance on rows. It may be minus infinity. */
    public double constant() {
        return constant.low();
    }

    /** Returns the least value of the inequality's right side within the bounds, which may be minus infinity. */
    public double bound() {
        Sum bound = new Sum().start(constant(), 0);
        for (int j = 0; j < coefficients.length; j++) {
            double at = coefficients[j] > 0 ? bounds.lower(j) : coefficients[j] < 0 ? bounds.upper(j) : 0;
            if (Double.isInfinite(at)) {
                return Double.NEGATIVE_INFINITY;
            }
            bound.add(coefficients[j], at);
        }
        return bound.low();
    }
}
