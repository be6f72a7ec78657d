package org.ilpt.internal.lp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;

/**
 * The dual simplex method's state: a basis with its values and reduced costs, kept dual feasible. A nonbasic variable lies on
 * the bound that its reduced cost prefers. Where that bound is missing it lies on an artificial one, which moves out while
 * it binds, so no first phase is needed (Koberstein, 2005).
 */
final class BasicSolution {
    static final double DUAL_TOLERANCE = 1e-7;

    /** The ways in which a nonbasic variable can move. A basic one counts as fixed. */
    static final byte FIXED = 0;

    static final byte UP = 1;
    static final byte DOWN = -1;
    static final byte EITHER = 2;

    /** A wrong-signed reduced cost up to this is removed by shifting the cost, sooner than by an artificial bound. */
    private static final double LARGEST_SHIFT = 1e-6;

    private static final double FIRST_ARTIFICIAL = 1e4;
    private static final double LAST_ARTIFICIAL = 1e13;
    private static final double ARTIFICIAL_GROWTH = 100;

    final ScaledLp lp;
    final BasisFactor factor;

    /** The basic variable of each row, and the row of each variable, or -1. */
    final int[] basis;

    final int[] rowOf;
    final double[] lower;
    final double[] upper;

    /** The costs, with their perturbation and shifts. */
    final double[] cost;

    final double[] values;
    final double[] reducedCosts;
    final byte[] direction;

    /** The basic variables that lie outside their bounds, and how far, squared. */
    final SparseSet infeasible;

    final double[] squaredInfeasibility;
    double objective;
    long work;

    private final double[] tolerance;

    /** A times the moves of nonbasic variables that the basic ones have not yet followed. */
    private final SparseVector pending;

    /** The variables that may lie on an artificial bound. */
    private final SparseSet artificial;

    private final SparseVector scratch;

    /** The structural variables that are not fixed, and their entries. Only their reduced costs are sure to be current. */
    private final SparseSet unfixed;

    private long unfixedEntries;

    /** Starts from the basis of logical variables. {@link #recompute} must follow. */
    BasicSolution(Problem problem) {
        lp = new ScaledLp(problem);
        int total = lp.n + lp.m;
        factor = new BasisFactor(lp.columns, lp.m);
        basis = new int[lp.m];
        Arrays.setAll(basis, i -> lp.n + i);
        rowOf = new int[total];
        lower = new double[total];
        upper = new double[total];
        tolerance = new double[total];
        for (int j = 0; j < total; j++) {
            lower[j] = (j < lp.n ? problem.lower[j] : problem.rowUpper[j - lp.n]) / lp.unit[j];
            upper[j] = (j < lp.n ? problem.upper[j] : problem.rowLower[j - lp.n]) / lp.unit[j];
            tolerance[j] = Math.max(1e-10, 1e-7 / Math.max(1, Math.abs(lp.unit[j])));
        }
        cost = lp.cost.clone();
        values = new double[total];
        reducedCosts = new double[total];
        direction = new byte[total];
        infeasible = new SparseSet(total);
        squaredInfeasibility = new double[total];
        pending = new SparseVector(lp.m);
        artificial = new SparseSet(total);
        scratch = new SparseVector(lp.m);
        unfixed = new SparseSet(lp.n);
        for (int j = 0; j < lp.n; j++) {
            noteFixing(j);
        }
    }

    private void noteFixing(int j) {
        boolean free = lower[j] < upper[j];
        if (free != unfixed.contains(j)) {
            unfixed.set(j, free);
            unfixedEntries += (free ? 1 : -1) * (4L + lp.columns.length(j));
        }
    }

    /** Writes yᵀ [A I] to an empty vector, by rows or by columns as is quicker. It may leave out basic and fixed structural variables. */
    void price(SparseVector y, SparseVector to) {
        long rowEntries = 0;
        for (int k = 0; k < y.size; k++) {
            to.add(lp.n + y.index[k], y.values[y.index[k]]);
            rowEntries += 2L + lp.rows.length(y.index[k]);
        }
        if (unfixedEntries < 2 * rowEntries) {
            priceColumns(y.values, to);
        } else {
            priceRows(y, to);
        }
        work += 4L * y.size + Math.min(unfixedEntries, 2 * rowEntries);
    }

    private void priceRows(SparseVector y, SparseVector to) {
        Matrix rows = lp.rows;
        for (int k = 0; k < y.size; k++) {
            int i = y.index[k];
            double multiple = y.values[i];
            for (int p = rows.start[i], end = rows.start[i + 1]; p < end; p++) {
                to.add(rows.index[p], multiple * rows.value[p]);
            }
        }
    }

    private void priceColumns(double[] y, SparseVector to) {
        Matrix columns = lp.columns;
        for (int k = 0; k < unfixed.size; k++) {
            int j = unfixed.items[k];
            if (rowOf[j] < 0) {
                double sum = 0;
                for (int p = columns.start[j], end = columns.start[j + 1]; p < end; p++) {
                    sum += columns.value[p] * y[columns.index[p]];
                }
                to.values[j] = sum;
                to.index[to.size] = j;
                to.size += sum == 0 ? 0 : 1;
            }
        }
    }

    /** Factorises the basis, and computes the reduced costs and the values from scratch. */
    void recompute() {
        factor.factorise(basis);
        Arrays.fill(rowOf, -1);
        for (int i = 0; i < lp.m; i++) {
            rowOf[basis[i]] = i;
        }
        computeReducedCosts();
        infeasible.clear();
        pending.clear();
        objective = 0;
        for (int j = 0; j < values.length; j++) {
            recomputeVariable(j);
        }
        followMoves();
        for (int j : basis) {
            noteFeasibility(j);
        }
        work += 6L * values.length;
    }

    private void recomputeVariable(int j) {
        if (rowOf[j] >= 0) {
            direction[j] = FIXED;
            reducedCosts[j] = 0;
            values[j] = 0;
            return;
        }
        double value = isOnArtificialBound(j) && direction[j] * reducedCosts[j] >= -DUAL_TOLERANCE
                ? values[j]
                : chooseBound(j);
        values[j] = 0;
        move(j, value);
    }

    private void computeReducedCosts() {
        SparseVector duals = duals(cost);
        System.arraycopy(cost, 0, reducedCosts, 0, cost.length);
        for (int k = 0; k < duals.size; k++) {
            int i = duals.index[k];
            reducedCosts[lp.n + i] -= duals.values[i];
            for (int p = lp.rows.start[i]; p < lp.rows.start[i + 1]; p++) {
                reducedCosts[lp.rows.index[p]] -= duals.values[i] * lp.rows.value[p];
            }
            work += lp.rows.length(i);
        }
    }

    /** Returns B⁻ᵀ times the basic variables' costs, in a vector that the next call reuses. */
    SparseVector duals(double[] costs) {
        scratch.clear();
        for (int i = 0; i < lp.m; i++) {
            if (costs[basis[i]] != 0) {
                scratch.add(i, costs[basis[i]]);
            }
        }
        factor.solveTransposed(scratch, false);
        work += lp.m;
        return scratch;
    }

    /** Changes a variable's bounds. {@link #followMoves} must follow. */
    void setBounds(int j, double newLower, double newUpper) {
        if (rowOf[j] < 0 && !unfixed.contains(j)) {
            reducedCosts[j] = cost[j];
            for (int p = lp.columns.start[j]; p < lp.columns.start[j + 1]; p++) {
                int logical = lp.n + lp.columns.index[p];
                reducedCosts[j] -= lp.columns.value[p] * (cost[logical] - reducedCosts[logical]);
            }
            work += 2L * lp.columns.length(j);
        }
        lower[j] = newLower;
        upper[j] = newUpper;
        noteFixing(j);
        if (rowOf[j] >= 0) {
            noteFeasibility(j);
        } else {
            move(j, chooseBound(j));
        }
    }

    /** Sets a nonbasic variable's direction, and returns the value at which it is dual feasible. */
    private double chooseBound(int j) {
        if (lower[j] == upper[j]) {
            direction[j] = FIXED;
            return lower[j];
        }
        double reduced = reducedCosts[j];
        double preferred = reduced > 0 ? lower[j] : upper[j];
        if (Math.abs(reduced) > (Double.isInfinite(preferred) ? LARGEST_SHIFT : DUAL_TOLERANCE)) {
            direction[j] = reduced > 0 ? UP : DOWN;
            if (Double.isFinite(preferred)) {
                return preferred;
            }
            artificial.set(j, true);
            return reduced > 0 ? Math.min(0, upper[j]) - FIRST_ARTIFICIAL : Math.max(0, lower[j]) + FIRST_ARTIFICIAL;
        }
        if (Math.abs(reduced) > DUAL_TOLERANCE) {
            shiftCost(j);
        }
        if (Double.isInfinite(lower[j]) && Double.isInfinite(upper[j])) {
            direction[j] = EITHER;
            return 0;
        }
        direction[j] = values[j] - lower[j] <= upper[j] - values[j] ? UP : DOWN;
        return direction[j] == UP ? lower[j] : upper[j];
    }

    /** Changes a nonbasic variable's cost so that its reduced cost is zero. */
    void shiftCost(int j) {
        cost[j] -= reducedCosts[j];
        objective -= reducedCosts[j] * values[j];
        reducedCosts[j] = 0;
    }

    boolean isOnArtificialBound(int j) {
        return (direction[j] == UP && lower[j] == Double.NEGATIVE_INFINITY)
                || (direction[j] == DOWN && upper[j] == Double.POSITIVE_INFINITY);
    }

    /** Moves out the artificial bounds that a test picks, and tells whether any could move. */
    boolean widenArtificialBounds(IntPredicate binds) {
        boolean widened = false;
        for (int k = artificial.size - 1; k >= 0; k--) {
            int j = artificial.items[k];
            if (!isOnArtificialBound(j)) {
                artificial.remove(j);
            } else if (Math.abs(values[j]) < LAST_ARTIFICIAL && binds.test(j)) {
                move(j, ARTIFICIAL_GROWTH * values[j]);
                widened = true;
            }
        }
        followMoves();
        return widened;
    }

    /** Moves a nonbasic variable. {@link #followMoves} must follow. */
    void move(int j, double to) {
        double step = to - values[j];
        values[j] = to;
        if (step != 0) {
            objective += step * reducedCosts[j];
            work += lp.addColumn(j, step, pending);
        }
    }

    /** Brings the basic variables up to date with the moves of nonbasic ones. */
    void followMoves() {
        if (pending.size > 0) {
            factor.solve(pending, false);
            subtractFromBasics(pending, 1);
            pending.clear();
        }
    }

    void subtractFromBasics(SparseVector column, double multiple) {
        for (int k = 0; k < column.size; k++) {
            int i = column.index[k];
            values[basis[i]] -= multiple * column.values[i];
            noteFeasibility(basis[i]);
        }
        work += 6L * column.size;
    }

    void noteFeasibility(int j) {
        double below = lower[j] - values[j];
        double above = values[j] - upper[j];
        double outside = below > above ? below : above;
        squaredInfeasibility[j] = outside * outside;
        infeasible.set(j, outside > tolerance[j] + 1e-14 * Math.abs(values[j]));
    }
}
