package org.ilpt.internal.problem;

/** For each variable, how many rows its rise can violate, and how many its fall can (Achterberg, 2007). */
public final class Locks {
    public final int[] up;
    public final int[] down;

    public Locks(Problem problem) {
        Matrix rows = problem.rows;
        up = new int[problem.variableCount()];
        down = new int[problem.variableCount()];
        for (int i = 0; i < problem.rowCount(); i++) {
            int hasUpper = Double.isFinite(problem.rowUpper[i]) ? 1 : 0;
            int hasLower = Double.isFinite(problem.rowLower[i]) ? 1 : 0;
            for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                up[rows.index[p]] += rows.value[p] > 0 ? hasUpper : hasLower;
                down[rows.index[p]] += rows.value[p] > 0 ? hasLower : hasUpper;
            }
        }
    }

    /** Rounds each integer variable the way that fewer rows oppose, which is simple rounding where none does (Achterberg, 2007). */
    public double[] round(Problem problem, double[] values) {
        double[] rounded = values.clone();
        for (int j = 0; j < rounded.length; j++) {
            if (problem.isInteger(j) && up[j] != down[j]) {
                rounded[j] = up[j] < down[j] ? Math.ceil(values[j] - 1e-6) : Math.floor(values[j] + 1e-6);
            }
        }
        return rounded;
    }
}
