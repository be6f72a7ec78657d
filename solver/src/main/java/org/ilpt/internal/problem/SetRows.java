package org.ilpt.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Recognises binary problems of packing or of covering rows, by what the rows mean. A variable's cheap value is 1 if its
 * cost is negative, and else 0. Its other value has a positive cost, or none. So signs, scales and complements make no difference.
 */
public final class SetRows {
    private SetRows() {}

    /** Tells whether each row says just this: at most one of its variables has its cheap value. */
    public static boolean arePacking(Problem problem) {
        return allRows(problem, true);
    }

    /** Tells whether each row says just this: at least one of its variables has the value with positive cost. */
    public static boolean areCovering(Problem problem) {
        return allRows(problem, false);
    }

    /** Returns the point at which every variable has its cheap value, or none has. */
    public static double[] uniformPoint(Problem problem, boolean cheap) {
        double[] point = new double[problem.variableCount()];
        Arrays.setAll(point, j -> cheap ? cheapValue(problem, j) : 1 - cheapValue(problem, j));
        return point;
    }

    /** Returns the mean absolute cost of the variables that have their cheap value at a point, or that do not; of all if none has a cost. */
    public static double meanCostOfChosen(Problem problem, double[] point, boolean cheap) {
        return IntStream.range(0, point.length)
                .filter(j -> (point[j] == cheapValue(problem, j)) == cheap && problem.cost[j] != 0)
                .mapToDouble(j -> Math.abs(problem.cost[j]))
                .average()
                .orElseGet(problem::meanCost);
    }

    public static double cheapValue(Problem problem, int j) {
        return problem.cost[j] < 0 ? 1 : 0;
    }

    private static boolean allRows(Problem problem, boolean packing) {
        boolean all = true;
        for (int j = 0; all && j < problem.variableCount(); j++) {
            all = problem.isBinary(j) || problem.lower[j] == problem.upper[j];
        }
        for (int i = 0; all && i < problem.rowCount(); i++) {
            all = isSetRow(problem, i, packing);
        }
        return all;
    }

    private static boolean isSetRow(Problem problem, int row, boolean packing) {
        Matrix rows = problem.rows;
        boolean hasUpper = Double.isFinite(problem.rowUpper[row]);
        if (hasUpper == Double.isFinite(problem.rowLower[row])) {
            return false;
        }
        // The row as: the sum of load over its cheap variables is at most room.
        double sign = hasUpper ? 1 : -1;
        double room = (hasUpper ? problem.rowUpper[row] : -problem.rowLower[row]) + Problem.TOLERANCE;
        double smallest = Double.POSITIVE_INFINITY;
        double second = Double.POSITIVE_INFINITY;
        double largest = 0;
        double total = 0;
        for (int p = rows.start[row]; p < rows.start[row + 1]; p++) {
            double cheap = cheapValue(problem, rows.index[p]);
            double load = sign * rows.value[p] * (2 * cheap - 1);
            room -= sign * rows.value[p] * (1 - cheap);
            second = Math.min(second, Math.max(smallest, load));
            smallest = Math.min(smallest, load);
            largest = Math.max(largest, load);
            total += load;
        }
        if (!(smallest > 0) || rows.length(row) == 0) {
            return false;
        }
        return packing ? largest <= room && smallest + second > room : total > room && total - smallest <= room;
    }
}
