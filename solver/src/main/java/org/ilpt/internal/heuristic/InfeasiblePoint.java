package org.ilpt.internal.heuristic;

import org.ilpt.internal.problem.Problem;

/** A point of the presolved problem, with the number of rows that it violates. Nobody writes to its values. */
@SuppressWarnings("ArrayRecordComponent")
public record InfeasiblePoint(double[] values, int violatedRows) {
    public static InfeasiblePoint of(Problem problem, double[] values) {
        return new InfeasiblePoint(values, (int) problem.violatedRows(values).count());
    }
}
