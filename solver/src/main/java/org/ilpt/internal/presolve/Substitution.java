package org.ilpt.internal.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;
import org.jspecify.annotations.Nullable;

/**
 * Replaces variables by the rows that define them, as a {@link PivotSelection} chooses. That covers slack variables, equalities
 * of two variables, and implied free variables. The defining row stays, to hold those of the variable's bounds that are not implied.
 */
final class Substitution {
    /** A sum below this share of its largest term has cancelled. */
    private static final double CANCELLED = 1e-12;

    private final Problem problem;
    private final Matrix rows;
    private final Map<Integer, PivotSelection.Pivot> pivotOfRow = new HashMap<>();
    private final PivotSelection.@Nullable Pivot[] pivotOf;
    private final double[] sum;
    private final double[] largestTerm;
    private final double[] largestCostTerm;
    private final SparseSet touched;

    private Substitution(Problem problem, List<PivotSelection.Pivot> pivots) {
        this.problem = problem;
        rows = problem.rows;
        pivotOf = new PivotSelection.Pivot[problem.variableCount()];
        sum = new double[pivotOf.length];
        largestTerm = new double[sum.length];
        largestCostTerm = new double[sum.length];
        touched = new SparseSet(pivotOf.length);
        for (PivotSelection.Pivot pivot : pivots) {
            pivotOf[rows.index[pivot.entry()]] = pivot;
            pivotOfRow.put(pivot.row(), pivot);
        }
    }

    /** Returns the problem with new rows. It changes the costs in place, and fixes each substituted variable at 0. */
    static Problem apply(Problem problem, List<PivotSelection.Pivot> pivots, PostsolveStack stack) {
        Substitution substitution = new Substitution(problem, pivots);
        Problem result = substitution.rewriteRows();
        pivots.forEach(pivot -> substitution.removeVariable(pivot, stack));
        return result;
    }

    private Problem rewriteRows() {
        int entries = 0;
        for (int j : rows.index) {
            PivotSelection.Pivot pivot = pivotOf[j];
            entries += pivot == null ? 1 : rows.length(pivot.row());
        }
        Matrix.Builder result = new Matrix.Builder(problem.rowCount(), entries);
        double[] lower = problem.rowLower.clone();
        double[] upper = problem.rowUpper.clone();
        for (int i = 0; i < problem.rowCount(); i++) {
            PivotSelection.Pivot own = pivotOfRow.get(i);
            double constant = expand(i, own);
            Arrays.sort(touched.items, 0, touched.size);
            for (int k = 0; k < touched.size; k++) {
                int j = touched.items[k];
                largestTerm[j] = 0;
                if (sum[j] != 0) {
                    result.add(j, sum[j]);
                    sum[j] = 0;
                }
            }
            touched.clear();
            result.endLine();
            lower[i] -= constant;
            upper[i] -= constant;
            if (own != null) {
                int j = rows.index[own.entry()];
                double a = rows.value[own.entry()];
                double atLower = own.side() - a * (own.lowerImplied() ? Double.NEGATIVE_INFINITY : problem.lower[j]);
                double atUpper = own.side() - a * (own.upperImplied() ? Double.POSITIVE_INFINITY : problem.upper[j]);
                lower[i] = Math.min(atLower, atUpper);
                upper[i] = Math.max(atLower, atUpper);
            }
        }
        return problem.withRows(result.build(), lower, upper);
    }

    /** Collects a row's new coefficients, and returns the constant that the substitutions add to it. */
    private double expand(int i, PivotSelection.@Nullable Pivot own) {
        double constant = 0;
        for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
            PivotSelection.Pivot pivot = pivotOf[rows.index[p]];
            if (pivot == null) {
                add(rows.index[p], rows.value[p]);
            } else if (own == null) {
                double a = rows.value[pivot.entry()];
                constant += rows.value[p] * (pivot.side() / a);
                for (int q = rows.start[pivot.row()]; q < rows.start[pivot.row() + 1]; q++) {
                    if (q != pivot.entry()) {
                        add(rows.index[q], -rows.value[p] * (rows.value[q] / a));
                    }
                }
            }
        }
        return constant;
    }

    private void add(int j, double amount) {
        touched.set(j, true);
        addTo(sum, largestTerm, j, amount);
    }

    private static void addTo(double[] sums, double[] largest, int j, double amount) {
        largest[j] = Math.max(largest[j], Math.max(Math.abs(sums[j]), Math.abs(amount)));
        double result = sums[j] + amount;
        sums[j] = Math.abs(result) < Math.min(0.5, CANCELLED * largest[j]) ? 0 : result;
    }

    private void removeVariable(PivotSelection.Pivot pivot, PostsolveStack stack) {
        int j = rows.index[pivot.entry()];
        double a = rows.value[pivot.entry()];
        int[] indices = new int[rows.length(pivot.row()) - 1];
        double[] values = new double[indices.length];
        for (int k = 0, p = rows.start[pivot.row()]; k < indices.length; k++, p++) {
            p += p == pivot.entry() ? 1 : 0;
            indices[k] = rows.index[p];
            values[k] = rows.value[p];
            addTo(problem.cost, largestCostTerm, indices[k], -problem.cost[j] * (values[k] / a));
        }
        stack.push(new PostsolveStack.Definition(
                j, a, indices, values, pivot.side(), problem.lower[j], problem.upper[j], problem.isInteger(j)));
        stack.offset += problem.cost[j] * (pivot.side() / a);
        problem.cost[j] = 0;
        problem.lower[j] = 0;
        problem.upper[j] = 0;
    }
}
