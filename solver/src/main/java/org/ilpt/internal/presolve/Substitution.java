package org.ilpt.internal.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ilpt.internal.problem.Integral;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.RowSides;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.problem.Sum;
import org.jspecify.annotations.Nullable;

/**
 * Replaces variables by the rows that define them, as a {@link PivotSelection} chooses. That covers slack variables, equalities
 * of two variables, and implied free variables. The defining row stays, to hold those of the variable's bounds that are not implied.
 */
final class Substitution {
    /** A sum below this share of its terms' sizes has lost digits, so that it is less precise than any other number. */
    private static final double CANCELLING = 0.1;

    private final Problem problem;
    private final Matrix rows;
    private final Map<Integer, PivotSelection.Pivot> pivotOfRow = new HashMap<>();
    private final PivotSelection.@Nullable Pivot[] pivotOf;
    private final Terms coefficients;
    private final RowSides sides = new RowSides();

    /** The variables whose substitution leaves some row with more than {@link Presolve#LARGEST_ERROR}. */
    private final BitSet imprecise = new BitSet();

    /** New coefficients of the variables, each a sum of products. */
    private final class Terms {
        final double[] sum = new double[problem.variableCount()];
        final double[] inexactSize = new double[sum.length];
        final SparseSet touched = new SparseSet(sum.length);

        void add(int j, double a, double b) {
            double term = a * b;
            touched.set(j, true);
            sum[j] += term;
            inexactSize[j] += Integral.isExact(a) && Integral.isExact(b) && Integral.isExact(term) ? 0 : Math.abs(term);
        }

        /** Returns the most by which digits lost in variable j's coefficient change its term. What is left of a zero becomes 0. */
        double settle(int j) {
            double size = inexactSize[j];
            inexactSize[j] = 0;
            if (Math.abs(sum[j]) >= CANCELLING * size) {
                return 0;
            }
            sum[j] = Math.abs(sum[j]) <= Sum.PRECISION * size ? 0 : sum[j];
            return 2 * Sum.PRECISION * size * Math.max(-problem.finiteLower(j), problem.finiteUpper(j));
        }
    }

    private Substitution(Problem problem, List<PivotSelection.Pivot> pivots) {
        this.problem = problem;
        rows = problem.rows;
        pivotOf = new PivotSelection.Pivot[problem.variableCount()];
        coefficients = new Terms();
        for (PivotSelection.Pivot pivot : pivots) {
            pivotOf[rows.index[pivot.entry()]] = pivot;
            pivotOfRow.put(pivot.row(), pivot);
        }
    }

    /** The problem with its new rows, and how many variables are gone. */
    record Outcome(Problem problem, int substituted) {}

    /**
     * Changes the costs in place, and fixes each substituted variable at 0.
     *
     * @param atAnyPrecision whether to make a substitution that leaves a row with a large error
     */
    static Outcome apply(
            Problem problem, List<PivotSelection.Pivot> pivots, boolean atAnyPrecision, PostsolveStack stack) {
        List<PivotSelection.Pivot> left = pivots;
        while (!left.isEmpty()) {
            Substitution substitution = new Substitution(problem, left);
            Problem result = substitution.rewriteRows();
            if (atAnyPrecision || substitution.imprecise.isEmpty()) {
                substitution.removeVariables(left, stack);
                return new Outcome(result, left.size());
            }
            left = left.stream()
                    .filter(pivot -> !substitution.imprecise.get(problem.rows.index[pivot.entry()]))
                    .toList();
        }
        return new Outcome(problem, 0);
    }

    private Problem rewriteRows() {
        int entries = 0;
        for (int j : rows.index) {
            PivotSelection.Pivot pivot = pivotOf[j];
            entries += pivot == null ? 1 : rows.length(pivot.row());
        }
        Matrix.Builder result = new Matrix.Builder(problem.rowCount(), entries);
        double[] lower = new double[problem.rowCount()];
        double[] upper = new double[lower.length];
        double[] error = new double[lower.length];
        SparseSet touched = coefficients.touched;
        for (int i = 0; i < problem.rowCount(); i++) {
            PivotSelection.Pivot own = pivotOfRow.get(i);
            sides.start(problem.rowLower[i], problem.rowUpper[i], problem.rowError[i]);
            expand(i, own);
            Arrays.sort(touched.items, 0, touched.size);
            for (int k = 0; k < touched.size; k++) {
                int j = touched.items[k];
                sides.widen(coefficients.settle(j));
                if (coefficients.sum[j] != 0) {
                    result.add(j, coefficients.sum[j]);
                    coefficients.sum[j] = 0;
                }
            }
            touched.clear();
            result.endLine();
            if (own == null) {
                lower[i] = sides.lower();
                upper[i] = sides.upper();
                error[i] = sides.error();
            } else {
                Sum atLower = sideAt(own, own.lowerImplied() ? Double.NEGATIVE_INFINITY : problem.lower[variable(own)]);
                Sum atUpper = sideAt(own, own.upperImplied() ? Double.POSITIVE_INFINITY : problem.upper[variable(own)]);
                lower[i] = Math.min(atLower.value(), atUpper.value());
                upper[i] = Math.max(atLower.value(), atUpper.value());
                error[i] = Math.max(atLower.excessError(), atUpper.excessError());
            }
            for (int p = rows.start[i]; error[i] > Problem.NEGLIGIBLE && p < rows.start[i + 1]; p++) {
                imprecise.set(rows.index[p], pivotOf[rows.index[p]] != null);
            }
        }
        return problem.withRows(result.build(), lower, upper, error);
    }

    private int variable(PivotSelection.Pivot pivot) {
        return rows.index[pivot.entry()];
    }

    /** Returns the activity of the rest of a pivot's row when its variable has this value. */
    private Sum sideAt(PivotSelection.Pivot pivot, double value) {
        double a = rows.value[pivot.entry()];
        if (Double.isInfinite(value)) {
            return new Sum().start(-a * value, 0);
        }
        Sum side = new Sum().start(pivot.side(), problem.rowError[pivot.row()]);
        side.add(-a, value);
        return side;
    }

    /** Collects a row's new coefficients, and moves the constants of the substitutions to its sides. */
    private void expand(int i, PivotSelection.@Nullable Pivot own) {
        for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
            PivotSelection.Pivot pivot = pivotOf[rows.index[p]];
            if (pivot == null) {
                coefficients.add(rows.index[p], rows.value[p], 1);
            } else if (own == null) {
                double a = rows.value[pivot.entry()];
                sides.subtract(rows.value[p], pivot.side() / a);
                sides.widen(Math.abs(rows.value[p] / a) * problem.rowError[pivot.row()]);
                addDefinition(pivot, rows.value[p]);
            }
        }
    }

    /** Adds a multiple of the terms that a pivot's variable equals. */
    private void addDefinition(PivotSelection.Pivot pivot, double multiple) {
        for (int q = rows.start[pivot.row()]; q < rows.start[pivot.row() + 1]; q++) {
            if (q != pivot.entry()) {
                coefficients.add(rows.index[q], -multiple, rows.value[q] / rows.value[pivot.entry()]);
            }
        }
    }

    private void removeVariables(List<PivotSelection.Pivot> pivots, PostsolveStack stack) {
        for (PivotSelection.Pivot pivot : pivots) {
            int j = variable(pivot);
            double a = rows.value[pivot.entry()];
            stack.push(definition(pivot));
            stack.offset.add(problem.cost[j], pivot.side() / a);
            stack.offset.widen(Math.abs(problem.cost[j] / a) * problem.rowError[pivot.row()]);
            addDefinition(pivot, problem.cost[j]);
            problem.cost[j] = 0;
            problem.lower[j] = 0;
            problem.upper[j] = 0;
        }
        for (int k = 0; k < coefficients.touched.size; k++) {
            int j = coefficients.touched.items[k];
            coefficients.add(j, problem.cost[j], 1);
            stack.offset.widen(coefficients.settle(j));
            problem.cost[j] = coefficients.sum[j];
        }
    }

    private PostsolveStack.Definition definition(PivotSelection.Pivot pivot) {
        int j = variable(pivot);
        int[] indices = new int[rows.length(pivot.row()) - 1];
        double[] values = new double[indices.length];
        for (int k = 0, p = rows.start[pivot.row()]; k < indices.length; k++, p++) {
            p += p == pivot.entry() ? 1 : 0;
            indices[k] = rows.index[p];
            values[k] = rows.value[p];
        }
        return new PostsolveStack.Definition(
                j,
                rows.value[pivot.entry()],
                indices,
                values,
                pivot.side(),
                problem.lower[j],
                problem.upper[j],
                problem.isInteger(j));
    }
}
