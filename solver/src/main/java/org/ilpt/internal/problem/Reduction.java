package org.ilpt.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A problem without its fixed variables and the rows that can no longer be violated, and the exact way back. */
public final class Reduction {
    private final Problem problem;
    private final int[] variables;
    private final int[] rows;
    private final double[] fixed;
    private final Sum fixedCost = new Sum();

    public Reduction(Problem source) {
        int n = source.variableCount();
        variables = IntStream.range(0, n)
                .filter(j -> source.lower[j] < source.upper[j])
                .toArray();
        fixed = source.lower.clone();
        int[] newNumber = new int[n];
        Arrays.fill(newNumber, -1);
        for (int k = 0; k < variables.length; k++) {
            newNumber[variables[k]] = k;
            fixed[variables[k]] = 0;
        }
        for (int j = 0; j < n; j++) {
            fixedCost.add(source.cost[j], fixed[j]);
        }
        RowActivity activity = new RowActivity(source);
        rows = IntStream.range(0, source.rowCount())
                .filter(i -> constrains(source, i, activity))
                .toArray();
        double[] rowLower = ofRows(source.rowLower);
        double[] rowUpper = ofRows(source.rowUpper);
        double[] rowError = ofRows(source.rowError);
        Matrix.Builder matrix = new Matrix.Builder(rows.length, source.rows.entriesIn(rows));
        RowSides sides = new RowSides();
        for (int r = 0; r < rows.length; r++) {
            sides.start(rowLower[r], rowUpper[r], rowError[r]);
            for (int p = source.rows.start[rows[r]]; p < source.rows.start[rows[r] + 1]; p++) {
                int j = source.rows.index[p];
                if (newNumber[j] >= 0) {
                    matrix.add(newNumber[j], source.rows.value[p]);
                } else {
                    sides.subtract(source.rows.value[p], fixed[j]);
                }
            }
            matrix.endLine();
            rowLower[r] = sides.lower();
            rowUpper[r] = sides.upper();
            rowError[r] = sides.error();
        }
        problem = new Problem(
                        pick(source.cost, variables),
                        pick(source.lower, variables),
                        pick(source.upper, variables),
                        IntStream.of(variables).mapToObj(j -> source.type[j]).toArray(VariableType[]::new),
                        matrix.build(),
                        rowLower,
                        rowUpper,
                        rowError)
                .withDebugSolution(source.debugSolution().map(solution -> solution.select(variables)));
    }

    /** A row of fixed variables stays only as a proof that there is no solution. If rounding leaves that in doubt, the checker decides. */
    private static boolean constrains(Problem source, int row, RowActivity activity) {
        if (activity.worstViolation(row, 1).value() <= Problem.TOLERANCE
                && activity.worstViolation(row, -1).value() <= Problem.TOLERANCE) {
            return false;
        }
        for (int p = source.rows.start[row]; p < source.rows.start[row + 1]; p++) {
            if (source.lower[source.rows.index[p]] < source.upper[source.rows.index[p]]) {
                return true;
            }
        }
        activity.load(row);
        return activity.room() < -Problem.TOLERANCE;
    }

    private Reduction(Problem problem, int[] variables, int[] rows) {
        this.problem = problem;
        this.variables = variables;
        this.rows = rows;
        fixed = new double[variables.length];
    }

    /** Returns the reduction that keeps the problem as it is. */
    public static Reduction none(Problem problem) {
        return new Reduction(problem, numbersBelow(problem.variableCount()), numbersBelow(problem.rowCount()));
    }

    private static int[] numbersBelow(int count) {
        int[] numbers = new int[count];
        for (int k = 0; k < count; k++) {
            numbers[k] = k;
        }
        return numbers;
    }

    public Problem problem() {
        return problem;
    }

    /** Returns what the fixed variables add to the reduced problem's cost. */
    public double fixedCost() {
        return fixedCost.value();
    }

    /** Returns a bound on the error of {@link #fixedCost}. */
    public double fixedCostError() {
        return fixedCost.error();
    }

    /** Returns the source's number of a variable that remains. */
    public int original(int variable) {
        return variables[variable];
    }

    /** Returns the source's values for the reduced problem's. */
    public double[] expand(double[] values) {
        double[] all = fixed.clone();
        for (int k = 0; k < variables.length; k++) {
            all[variables[k]] = values[k];
        }
        return all;
    }

    /** Returns the point of the reduced problem that is nearest to the source's values. */
    public double[] project(double[] values) {
        return problem.nearestPoint(ofVariables(values));
    }

    /** Returns the entries, of one per source variable, that belong to the variables that remain. */
    public double[] ofVariables(double[] perVariable) {
        return pick(perVariable, variables);
    }

    /** Returns the entries, of one per source row, that belong to the rows that remain. */
    public double[] ofRows(double[] perRow) {
        return pick(perRow, rows);
    }

    static double[] pick(double[] from, int[] places) {
        double[] picked = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            picked[k] = from[places[k]];
        }
        return picked;
    }
}
