package org.ilpt.internal.heuristic;

import java.util.Arrays;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;

/**
 * Joins the better parts of two solutions (Tinós, Whitley and Chicano, 2015). The variables on which they differ fall into groups that share no row. Each
 * group can come from either parent, and every row still has the activity that it has in one of them.
 */
public final class PartitionCrossover {
    private PartitionCrossover() {}

    /**
     * Returns a solution that costs no more than the first parent, nor than the second if that is a solution too. If it is not, the
     * groups that make it violate a row stay as in the first.
     */
    public static double[] of(Problem problem, double[] first, double[] second) {
        Matrix rows = problem.rows;
        int[] parent = new int[first.length];
        Arrays.setAll(parent, j -> j);
        boolean[] violates = new boolean[first.length];
        for (int i = 0; i < rows.lines(); i++) {
            int group = -1;
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                int j = rows.index[p];
                if (first[j] != second[j]) {
                    group = group < 0 ? root(parent, j) : group;
                    parent[root(parent, j)] = group;
                }
            }
            if (group >= 0 && !problem.isSatisfied(i, second)) {
                violates[group] = true;
            }
        }
        double[] change = new double[first.length];
        for (int j = 0; j < first.length; j++) {
            change[root(parent, j)] +=
                    violates[j] ? Double.POSITIVE_INFINITY : problem.cost[j] * (second[j] - first[j]);
        }
        double[] child = new double[first.length];
        Arrays.setAll(child, j -> change[root(parent, j)] <= 0 ? second[j] : first[j]);
        return child;
    }

    private static int root(int[] parent, int of) {
        int j = of;
        while (parent[j] != j) {
            parent[j] = parent[parent[j]];
            j = parent[j];
        }
        return j;
    }
}
