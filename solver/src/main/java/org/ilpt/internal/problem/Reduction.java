package org.ilpt.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A problem without its fixed variables and the rows that can no longer be violated, and the exact way back. */
public final class Reduction {
    private final Problem problem;
    private final int[] variables;
    private final int[] rows;
    private final double[] fixed;
    private final double fixedCost;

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
        fixedCost = source.costOf(fixed);
        rows = IntStream.range(0, source.rowCount())
                .filter(i -> source.leastActivity(i) < source.rowLower[i] - Problem.TOLERANCE
                        || source.mostActivity(i) > source.rowUpper[i] + Problem.TOLERANCE)
                .toArray();
        double[] rowLower = ofRows(source.rowLower);
        double[] rowUpper = ofRows(source.rowUpper);
        Matrix.Builder matrix = new Matrix.Builder(rows.length, source.rows.entriesIn(rows));
        for (int r = 0; r < rows.length; r++) {
            double constant = 0;
            for (int p = source.rows.start[rows[r]]; p < source.rows.start[rows[r] + 1]; p++) {
                int j = source.rows.index[p];
                constant += source.rows.value[p] * fixed[j];
                if (newNumber[j] >= 0) {
                    matrix.add(newNumber[j], source.rows.value[p]);
                }
            }
            matrix.endLine();
            rowLower[r] -= constant;
            rowUpper[r] -= constant;
        }
        problem = new Problem(
                pick(source.cost, variables),
                pick(source.lower, variables),
                pick(source.upper, variables),
                IntStream.of(variables).mapToObj(j -> source.type[j]).toArray(VariableType[]::new),
                matrix.build(),
                rowLower,
                rowUpper);
    }

    private Reduction(Problem problem, int[] variables, int[] rows) {
        this.problem = problem;
        this.variables = variables;
        this.rows = rows;
        fixed = new double[variables.length];
        fixedCost = 0;
    }

    /** Returns the reduction that keeps the problem as it is. */
    public static Reduction none(Problem problem) {
        return new Reduction(
                problem,
                IntStream.range(0, problem.variableCount()).toArray(),
                IntStream.range(0, problem.rowCount()).toArray());
    }

    public Problem problem() {
        return problem;
    }

    /** Returns what the fixed variables add to the reduced problem's cost. */
    public double fixedCost() {
        return fixedCost;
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
        return problem.nearestPoint(pick(values, variables));
    }

    /** Returns the entries, of one per source row, that belong to the rows that remain. */
    public double[] ofRows(double[] perRow) {
        return pick(perRow, rows);
    }

    private static double[] pick(double[] from, int[] places) {
        double[] picked = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            picked[k] = from[places[k]];
        }
        return picked;
    }
}
