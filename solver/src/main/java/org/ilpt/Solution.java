package org.ilpt;

import java.util.Arrays;
import org.ilpt.internal.problem.ExactObjective;

/** An immutable value for each variable of a model. It need not be feasible: {@link Checker} tells. */
public final class Solution {
    /** From this size on, a sum of integers may be rounded. */
    private static final double FIRST_INEXACT = 0x1p53;

    private final double[] values;
    private final double objective;

    private Solution(double[] values, double objective) {
        this.values = values;
        this.objective = objective;
    }

    /** Copies one value per variable, in the model's order, and computes the objective from the model. */
    public static Solution of(Model model, double... values) {
        if (values.length != model.variableCount()) {
            throw new InputException("the solution has " + values.length + " values and the model has "
                    + model.variableCount() + " variables; give one value per variable");
        }
        double objective = model.offset();
        double magnitude = Math.abs(objective);
        for (int j = 0; j < values.length; j++) {
            double term = model.cost(j) * values[j];
            objective += term;
            magnitude += Math.abs(term);
        }
        if (magnitude >= FIRST_INEXACT && Double.isFinite(magnitude)) {
            objective = ExactObjective.of(model, values).doubleValue();
        }
        return new Solution(values.clone(), objective + 0.0);
    }

    /** Returns the objective value in the model's own sense. On integer data it is the double nearest the true sum. */
    public double objective() {
        return objective;
    }

    public double value(int variable) {
        return values[variable];
    }

    /** Returns a copy of the values. */
    public double[] values() {
        return values.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Solution that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return "Solution[objective=" + objective + ", variables=" + values.length + "]";
    }
}
