package org.ilpt.internal.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.jspecify.annotations.Nullable;

/**
 * A mixed-integer program as the searches see it: minimise {@code cost·x} over x of its types and within its bounds, subject to
 * {@code rowLower <= rows·x <= rowUpper}. It has no names, so no search can depend on one. The arrays are shared and
 * nobody writes to them, except that presolve changes the variables of a copy of its own.
 */
public final class Problem implements Bounds {
    /** The violation up to which a search counts a row as satisfied. */
    public static final double TOLERANCE = Feasibility.TOLERANCE;

    /** A violation that rounding explains. Presolve keeps each {@link #rowError} below it, so that a search's points satisfy the original rows. */
    public static final double NEGLIGIBLE = TOLERANCE / 32;

    /** The limits of {@link #artificialBounds}. */
    public static final double FAR = 1e9;

    private static final double LARGEST_ARTIFICIAL_BOUND = 1e15;

    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final VariableType[] type;
    public final Matrix rows;
    public final double[] rowLower;
    public final double[] rowUpper;

    /**
     * How far a point that satisfies the model exactly may lie beyond each row's sides, on top of the {@link Sum#PRECISION} of the row's
     * own numbers. It is what cancellation in presolve has lost, and every deduction must allow for it.
     */
    public final double[] rowError;

    private @Nullable DebugSolution debugSolution;
    private volatile @Nullable Matrix columns;
    private volatile double @Nullable [] artificialBounds;

    public Problem(
            double[] cost,
            double[] lower,
            double[] upper,
            VariableType[] type,
            Matrix rows,
            double[] rowLower,
            double[] rowUpper) {
        this(cost, lower, upper, type, rows, rowLower, rowUpper, new double[rowLower.length]);
    }

    Problem(
            double[] cost,
            double[] lower,
            double[] upper,
            VariableType[] type,
            Matrix rows,
            double[] rowLower,
            double[] rowUpper,
            double[] rowError) {
        this.rowError = rowError;
        this.cost = cost;
        this.lower = lower;
        this.upper = upper;
        this.type = type;
        this.rows = rows;
        this.rowLower = rowLower;
        this.rowUpper = rowUpper;
    }

    /** Returns the model's problem, with the same variables and rows. Each row is in its {@link Feasibility#unit}. */
    public static Problem of(Model model) {
        int n = model.variableCount();
        VariableType[] type = new VariableType[n];
        double[] cost = new double[n];
        double[] lower = new double[n];
        double[] upper = new double[n];
        for (int j = 0; j < n; j++) {
            cost[j] = model.sense().sign() * model.cost(j);
            boolean integer = model.isInteger(j);
            type[j] = integer ? VariableType.INTEGER : VariableType.CONTINUOUS;
            lower[j] = integer ? Feasibility.roundUp(model.lower(j)) : model.lower(j);
            upper[j] = integer ? Feasibility.roundDown(model.upper(j)) : model.upper(j);
            if (!integer && lower[j] > upper[j] && lower[j] - upper[j] <= 2 * TOLERANCE) {
                lower[j] = (lower[j] + upper[j]) / 2;
                upper[j] = lower[j];
            }
        }
        int m = model.rowCount();
        Problem problem = new Problem(cost, lower, upper, type, Matrix.of(model), new double[m], new double[m]);
        problem.takeSidesAndUnits(model);
        return problem;
    }

    private void takeSidesAndUnits(Model model) {
        boolean whole = !hasContinuous() && rows.isWhole();
        for (int i = 0; i < rowLower.length; i++) {
            rowLower[i] = model.rowLower(i);
            rowUpper[i] = model.rowUpper(i);
            if (!whole || !Feasibility.keepsWholeRow(rowLower[i], rowUpper[i])) {
                scaleRow(i, 1 / Feasibility.unit(model, i));
            }
        }
    }

    private void scaleRow(int row, double scale) {
        for (int p = rows.start[row]; p < rows.start[row + 1]; p++) {
            rows.value[p] *= scale;
        }
        rowLower[row] *= scale;
        rowUpper[row] *= scale;
    }

    @Override
    public double lower(int j) {
        return lower[j];
    }

    @Override
    public double upper(int j) {
        return upper[j];
    }

    /** Returns the point that no deduction from this problem may exclude, in a debug run. A problem made from this one has none. */
    public Optional<DebugSolution> debugSolution() {
        return Optional.ofNullable(debugSolution);
    }

    /** Returns the same problem with this debug solution, or with none. */
    public Problem withDebugSolution(Optional<DebugSolution> solution) {
        Problem same = withBounds(lower, upper);
        same.debugSolution = solution.orElse(null);
        return same;
    }

    /** Returns a copy whose costs, bounds and types may be changed. */
    public Problem withOwnVariables() {
        return new Problem(
                cost.clone(), lower.clone(), upper.clone(), type.clone(), rows, rowLower, rowUpper, rowError);
    }

    public int variableCount() {
        return cost.length;
    }

    public int rowCount() {
        return rowLower.length;
    }

    public int nonzeroCount() {
        return rows.index.length;
    }

    /** Returns the work of one pass over the variables, the rows and the matrix. */
    public long size() {
        return (long) variableCount() + rowCount() + nonzeroCount();
    }

    /** Returns the matrix by columns, which is built on the first call. */
    public Matrix columns() {
        Matrix known = columns;
        if (known == null) {
            known = rows.transpose(variableCount());
            columns = known;
        }
        return known;
    }

    public double costOf(double[] values) {
        double sum = 0;
        for (int j = 0; j < cost.length; j++) {
            sum += cost[j] * values[j];
        }
        return sum;
    }

    /** Returns the mean size of the costs that are not zero, or 1 if all are. */
    public double meanCost() {
        double sum = 0;
        int count = 0;
        for (double c : cost) {
            sum += Math.abs(c);
            count += c == 0 ? 0 : 1;
        }
        return count == 0 ? 1 : sum / count;
    }

    /** Returns a number of which every solution's cost is a multiple, or 0 if none is found. Costs may have four decimal places, or twenty binary ones. */
    public double costStep() {
        for (double scale : new double[] {1, 10, 100, 1000, 1e4, 0x1p20}) {
            double step = 0;
            for (int j = 0; j < cost.length && step >= 0; j++) {
                double scaled = Math.abs(cost[j]) * scale;
                double rounded = Math.rint(scaled);
                if (scaled != 0) {
                    boolean fits = isInteger(j)
                            && Integral.isExact(rounded)
                            && Math.abs(scaled - rounded) <= 2 * Math.ulp(scaled);
                    step = fits ? Integral.gcd(rounded, step) : -1;
                }
            }
            if (step >= 0) {
                return step / scale;
            }
        }
        return 0;
    }

    public boolean isInteger(int j) {
        return type[j] != VariableType.CONTINUOUS;
    }

    public boolean hasContinuous() {
        return Arrays.asList(type).contains(VariableType.CONTINUOUS);
    }

    public boolean isBinary(int j) {
        return lower[j] == 0 && upper[j] == 1 && isInteger(j);
    }

    /** Tells whether the row says that exactly one of some binaries is set. */
    public boolean isSetPartitioning(int row) {
        double side = rowLower[row];
        boolean partitioning = side == rowUpper[row] && side != 0;
        for (int p = rows.start[row]; partitioning && p < rows.start[row + 1]; p++) {
            partitioning = rows.value[p] == side && isBinary(rows.index[p]);
        }
        return partitioning;
    }

    /** Returns each variable's cost less its rows' coefficients at these duals. */
    public double[] reducedCosts(double[] duals) {
        double[] costs = new double[cost.length];
        reduceCosts(duals, costs);
        return costs;
    }

    /** Writes the {@link #reducedCosts} to {@code costs}. */
    public void reduceCosts(double[] duals, double[] costs) {
        System.arraycopy(cost, 0, costs, 0, costs.length);
        for (int i = 0; i < duals.length; i++) {
            rows.addLine(i, -duals[i], costs);
        }
    }

    /** Returns the same problem within other bounds. */
    public Problem withBounds(double[] newLower, double[] newUpper) {
        Problem narrowed = new Problem(cost, newLower, newUpper, type, rows, rowLower, rowUpper, rowError);
        narrowed.columns = columns;
        return narrowed;
    }

    /** Returns the same problem with each integer variable fixed at its value in a point. */
    public Problem withIntegersAt(double[] values) {
        double[] newLower = lower.clone();
        double[] newUpper = upper.clone();
        for (int j = 0; j < values.length; j++) {
            if (isInteger(j)) {
                newLower[j] = values[j];
                newUpper[j] = values[j];
            }
        }
        return withBounds(newLower, newUpper);
    }

    /** Returns the same variables and rows at other costs. */
    public Problem withCosts(double[] newCost) {
        return new Problem(newCost, lower, upper, type, rows, rowLower, rowUpper, rowError);
    }

    /** Returns the same variables under other rows. */
    public Problem withRows(Matrix newRows, double[] newLower, double[] newUpper, double[] newError) {
        return new Problem(cost, lower, upper, type, newRows, newLower, newUpper, newError);
    }

    /** Returns the values of the right types and within bounds that are nearest to these. NaN counts as 0. */
    public double[] nearestPoint(double[] values) {
        double[] point = new double[values.length];
        for (int j = 0; j < point.length; j++) {
            double value = Double.isNaN(values[j]) ? 0 : values[j];
            point[j] = Math.max(lower[j], Math.min(upper[j], isInteger(j) ? Math.rint(value) : value)) + 0.0;
        }
        return point;
    }

    public double[] nearestToZero() {
        return nearestPoint(new double[variableCount()]);
    }

    public double activity(int row, double[] values) {
        double sum = 0;
        for (int p = rows.start[row]; p < rows.start[row + 1]; p++) {
            sum += rows.value[p] * values[rows.index[p]];
        }
        return sum;
    }

    /** Tells whether some variable or row allows no value at all, which proves that there is no solution. */
    public boolean hasEmptyRange() {
        for (int j = 0; j < variableCount(); j++) {
            if (lower[j] > upper[j]) {
                return true;
            }
        }
        for (int i = 0; i < rowCount(); i++) {
            if (rowLower[i] > rowUpper[i]
                    && rowLower[i] - rowUpper[i]
                            > 2 * (Feasibility.CONTINUOUS_TOLERANCE + rowError[i] + Sum.errorOf(rowUpper[i]))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether every row's activity is computed without rounding, however many moves it has followed. */
    public boolean hasExactRows() {
        return !hasContinuous() && rows.isWhole() && largestReach() < Integral.EXACT_LIMIT;
    }

    /** Returns the most that the sizes of one row's terms can add up to. */
    public double largestReach() {
        double largest = 0;
        for (int i = 0; i < rowCount(); i++) {
            double sum = 0;
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                sum += Math.abs(rows.value[p]) * reach(rows.index[p]);
            }
            largest = sum > largest ? sum : largest;
        }
        return largest;
    }

    /**
     * Returns for each variable the size up to which a value or a derived bound is of use. Larger ones only spoil the precision of sums. It
     * is 1e9, or more where the variable's bounds are larger, or it has none and a row may need it to be.
     */
    public double[] artificialBounds() {
        double[] known = artificialBounds;
        if (known == null) {
            known = new double[variableCount()];
            boolean unbounded = false;
            for (int j = 0; j < known.length; j++) {
                known[j] = Math.max(FAR, Math.min(LARGEST_ARTIFICIAL_BOUND, finiteReach(j)));
                unbounded |= Double.isInfinite(reach(j));
            }
            for (int i = 0; unbounded && i < rowCount(); i++) {
                widenFor(i, known);
            }
            artificialBounds = known;
        }
        return known;
    }

    private void widenFor(int row, double[] sizes) {
        double sum = Math.max(
                Double.isFinite(rowLower[row]) ? Math.abs(rowLower[row]) : 0,
                Double.isFinite(rowUpper[row]) ? Math.abs(rowUpper[row]) : 0);
        for (int p = rows.start[row]; p < rows.start[row + 1]; p++) {
            sum += Math.abs(rows.value[p]) * Math.max(1, finiteReach(rows.index[p]));
        }
        for (int p = rows.start[row]; p < rows.start[row + 1]; p++) {
            int j = rows.index[p];
            if (Double.isInfinite(reach(j))) {
                sizes[j] = Math.max(
                        sizes[j], Math.min(LARGEST_ARTIFICIAL_BOUND, Math.ceil(2 * sum / Math.abs(rows.value[p]))));
            }
        }
    }

    /** Returns the lower bound, or where a search stops in place of a missing one. */
    public double finiteLower(int j) {
        return Double.isFinite(lower[j]) ? lower[j] : Math.min(0, upper[j]) - artificialBounds()[j];
    }

    /** Returns the upper bound, or where a search stops in place of a missing one. */
    public double finiteUpper(int j) {
        return Double.isFinite(upper[j]) ? upper[j] : Math.max(0, lower[j]) + artificialBounds()[j];
    }

    /** Returns the largest size of variable j's value. */
    public double reach(int j) {
        return -lower[j] > upper[j] ? -lower[j] : upper[j];
    }

    /** Returns the largest size of variable j's finite bounds, or 0 if it has none. */
    public double finiteReach(int j) {
        return Math.max(
                Double.isFinite(lower[j]) ? Math.abs(lower[j]) : 0, Double.isFinite(upper[j]) ? Math.abs(upper[j]) : 0);
    }

    /** Returns the least that variable j can add to the cost. */
    private double leastCost(int j) {
        return cost[j] == 0 ? 0 : cost[j] * (cost[j] > 0 ? lower[j] : upper[j]);
    }

    /** Returns the least cost within the bounds, rounded down. It may be minus infinity. */
    public double leastCost() {
        Sum least = new Sum();
        for (int j = 0; j < cost.length; j++) {
            if (Double.isInfinite(leastCost(j))) {
                return Double.NEGATIVE_INFINITY;
            }
            least.add(cost[j], cost[j] > 0 ? lower[j] : cost[j] < 0 ? upper[j] : 0);
        }
        return least.low();
    }

    /** Tells whether a point within bounds satisfies every row. */
    public boolean isFeasible(double[] values) {
        for (int i = 0; i < rowCount(); i++) {
            if (!isSatisfied(i, values)) {
                return false;
            }
        }
        return true;
    }

    public boolean isSatisfied(int row, double[] values) {
        double activity = activity(row, values);
        return activity >= rowLower[row] - TOLERANCE && activity <= rowUpper[row] + TOLERANCE;
    }

    /** Tells whether a point misses some row by more than the rounding of that row's sum and data could explain. */
    public boolean isSurelyInfeasible(double[] values) {
        RowActivity activity = new RowActivity(withBounds(values, values));
        return violatedRows(values).anyMatch(i -> {
            activity.load(i);
            return activity.room() < -TOLERANCE;
        });
    }

    public IntStream violatedRows(double[] values) {
        return IntStream.range(0, rowCount()).filter(i -> !isSatisfied(i, values));
    }

    /** Returns the change in activity that would satisfy a row with these sides, or 0 if it is satisfied. */
    public static double shortfall(double activity, double lower, double upper) {
        double below = lower - activity;
        double above = activity - upper;
        return below > TOLERANCE ? below : above > TOLERANCE ? -above : 0;
    }
}
