package org.ilpt.internal.presolve;

import java.util.Arrays;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;

/** Collects new rows for a problem's variables. */
final class RowList {
    private final Problem source;
    private final Matrix.Builder matrix;
    private final double[] lower;
    private final double[] upper;
    private final double[] error;
    private int count;

    /** Makes room for the source's rows, and for {@code moreRows} with {@code moreEntries} in all. */
    RowList(Problem source, int moreRows, int moreEntries) {
        this.source = source;
        matrix = new Matrix.Builder(source.rowCount() + moreRows, source.nonzeroCount() + moreEntries);
        lower = new double[source.rowCount() + moreRows];
        upper = new double[lower.length];
        error = new double[lower.length];
    }

    /** Adds an entry to the current row. Its variables must come in rising order. */
    void add(int j, double coefficient) {
        matrix.add(j, coefficient);
    }

    /** Ends a row that is exact. */
    void end(double lowerSide, double upperSide) {
        end(lowerSide, upperSide, 0);
    }

    void end(double lowerSide, double upperSide, double rowError) {
        error[count] = rowError;
        matrix.endLine();
        lower[count] = lowerSide;
        upper[count++] = upperSide;
    }

    void copy(int row) {
        for (int p = source.rows.start[row]; p < source.rows.start[row + 1]; p++) {
            add(source.rows.index[p], source.rows.value[p]);
        }
        end(source.rowLower[row], source.rowUpper[row], source.rowError[row]);
    }

    Problem problem() {
        return source.withRows(
                matrix.build(), Arrays.copyOf(lower, count), Arrays.copyOf(upper, count), Arrays.copyOf(error, count));
    }
}
