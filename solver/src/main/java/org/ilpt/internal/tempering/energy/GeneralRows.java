package org.ilpt.internal.tempering.energy;

import java.util.Arrays;
import org.ilpt.Penalty;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;

/** Rows of any form, by rows and by columns. A row's violation is its activity's distance from its range. */
public final class GeneralRows {
    public final Matrix rows;
    public final Matrix columns;
    public final double[] lower;
    public final double[] upper;
    public final boolean squared;

    GeneralRows(Problem problem, int[] chosen, Penalty penalty) {
        rows = problem.rows.select(chosen).largestFirst();
        columns = rows.transpose(problem.variableCount());
        lower = Arrays.stream(chosen).mapToDouble(i -> problem.rowLower[i]).toArray();
        upper = Arrays.stream(chosen).mapToDouble(i -> problem.rowUpper[i]).toArray();
        squared = penalty == Penalty.SQUARED;
    }

    static double penalty(double activity, double lower, double upper, boolean squared) {
        double distance = activity > upper ? activity - upper : activity < lower ? lower - activity : 0;
        return squared ? distance * distance : distance;
    }

    double penalty(int row, double activity) {
        return penalty(activity, lower[row], upper[row], squared);
    }

    boolean isViolated(int row, double activity) {
        return activity > upper[row] + Problem.TOLERANCE || activity < lower[row] - Problem.TOLERANCE;
    }
}
