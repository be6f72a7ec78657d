package org.ilpt.internal.lp;

import java.util.Arrays;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;

/**
 * A problem's LP relaxation as A x + s = 0 with bounds on x and s. Rows, columns and costs are scaled by powers of two, so
 * that their geometric means are near 1. Variable n + i is the logical variable s of row i.
 */
final class ScaledLp {
    private static final int PASSES = 2;

    final int n;
    final int m;
    final Matrix rows;
    final Matrix columns;
    final double[] cost;

    /** A variable's value times this is the problem's value, or the row's activity. It is negative for a row. */
    final double[] unit;

    final double costUnit;

    ScaledLp(Problem problem) {
        n = problem.variableCount();
        m = problem.rowCount();
        double[] rowScale = new double[m];
        double[] columnScale = new double[n];
        Arrays.fill(columnScale, 1);
        for (int pass = 0; pass < PASSES; pass++) {
            balance(problem.rows, columnScale, rowScale);
            balance(problem.columns(), rowScale, columnScale);
        }
        rows = scaled(problem.rows, rowScale, columnScale);
        columns = scaled(problem.columns(), columnScale, rowScale);
        unit = Arrays.copyOf(columnScale, n + m);
        for (int i = 0; i < m; i++) {
            unit[n + i] = -1 / rowScale[i];
        }
        long exponents = 0;
        int count = 0;
        for (int j = 0; j < n; j++) {
            if (problem.cost[j] != 0) {
                exponents += Math.getExponent(problem.cost[j] * unit[j]);
                count++;
            }
        }
        costUnit = Math.scalb(1.0, (int) Math.floorDiv(exponents, Math.max(1, count)));
        cost = new double[n + m];
        for (int j = 0; j < n; j++) {
            cost[j] = problem.cost[j] * unit[j] / costUnit;
        }
    }

    /** Adds a multiple of a variable's column to a vector. */
    int addColumn(int j, double multiple, SparseVector to) {
        if (j >= n) {
            to.add(j - n, multiple);
            return 1;
        }
        for (int p = columns.start[j]; p < columns.start[j + 1]; p++) {
            to.add(columns.index[p], multiple * columns.value[p]);
        }
        return 2 * columns.length(j);
    }

    private static void balance(Matrix lines, double[] across, double[] scale) {
        for (int k = 0; k < scale.length; k++) {
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int p = lines.start[k]; p < lines.start[k + 1]; p++) {
                double size = Math.abs(lines.value[p]) * across[lines.index[p]];
                least = size < least ? size : least;
                most = size > most ? size : most;
            }
            scale[k] = most == 0 ? 1 : Math.scalb(1.0, -((Math.getExponent(least) + Math.getExponent(most) + 1) >> 1));
        }
    }

    private static Matrix scaled(Matrix lines, double[] scale, double[] across) {
        double[] values = new double[lines.value.length];
        for (int k = 0; k < scale.length; k++) {
            for (int p = lines.start[k]; p < lines.start[k + 1]; p++) {
                values[p] = lines.value[p] * scale[k] * across[lines.index[p]];
            }
        }
        return lines.withValues(values);
    }
}
