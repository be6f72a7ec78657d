package org.ilpt.internal.problem;

import java.math.BigDecimal;
import org.ilpt.Model;

/** A model's objective, summed with no rounding. */
public final class ExactObjective {
    private ExactObjective() {}

    /** Returns it at these values, which must be finite. */
    public static BigDecimal of(Model model, double[] values) {
        BigDecimal sum = new BigDecimal(model.offset());
        for (int j = 0; j < values.length; j++) {
            sum = sum.add(new BigDecimal(model.cost(j)).multiply(new BigDecimal(values[j])));
        }
        return sum;
    }
}
