package org.ilpt;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ilpt.Violation.Kind;
import org.ilpt.internal.problem.ExactObjective;
import org.ilpt.internal.problem.Feasibility;

/**
 * Checks a solution against a model from scratch, sharing no state with any solver, and no code but the tolerances.
 *
 * <p>Those are 2⁻²⁰, about 9.5e-7, for an integer variable's bounds, 1e-6 for another's, and 1e-5 for integrality. A row's is
 * its {@link #rowTolerance}, or 2⁻⁵² of the size of its terms that a double rounds if that is more. Integer data is checked exactly.
 * Where rounding error could decide a row, it is summed without any. An integer variable's bounds, a row of integer
 * variables alone, and the objective of a model without other variables are evaluated at the integers that the values
 * stand for, so a large coefficient gains nothing from the integrality tolerance. A value that is not finite never passes.
 */
public final class Checker {

    private final Model model;
    private final double[] values;

    /** The values, with each of an integer variable as the integer that it stands for, if it is near one. */
    private final double[] snapped;

    private final boolean allIntegers;
    private final List<Violation> violations = new ArrayList<>();

    private Checker(Model model, double[] values) {
        this.model = model;
        this.values = values;
        snapped = values.clone();
        int integers = 0;
        for (int j = 0; j < values.length; j++) {
            if (model.isInteger(j)) {
                integers++;
                snapped[j] =
                        fraction(values[j]) <= Feasibility.INTEGRALITY_TOLERANCE ? Math.rint(values[j]) : values[j];
            }
        }
        allIntegers = integers == values.length;
    }

    /**
     * Returns the solution's objective and all that it violates.
     *
     * @throws InputException if the solution does not have one value for each variable of the model
     */
    public static Verdict check(Model model, Solution solution) {
        double[] values = solution.values();
        // The solution may have been made for another model, so its own objective is not trusted.
        double objective = Solution.of(model, values).objective();
        Checker checker = new Checker(model, values);
        if (checker.allIntegers && !Arrays.equals(values, checker.snapped)) {
            objective = Solution.of(model, checker.snapped).objective();
        }
        for (int i = 0; i < model.rowCount(); i++) {
            checker.checkRow(i);
        }
        for (int j = 0; j < model.variableCount(); j++) {
            checker.checkVariable(j);
        }
        checker.violations.sort(Comparator.comparingDouble(Violation::amount).reversed());
        return new Verdict(objective, checker.violations);
    }

    /** Returns the objective at a solution whose values are finite, summed with no rounding. */
    public static BigDecimal exactObjective(Model model, Solution solution) {
        return ExactObjective.of(model, solution.values());
    }

    /**
     * Returns how far a row's activity may lie beyond a side. That is 2⁻²⁰ for a row of integer variables and 1e-6 for another, times a
     * power of two. This is 1, unless all coefficients are below 2⁻¹⁰, when it is near the largest, or the side and the terms that a
     * double rounds add up to over 2³⁰, when it is near 2⁻³⁰ of that sum.
     */
    public static double rowTolerance(Model model, int row) {
        return tolerance(hasOnlyIntegers(model, row)) * Feasibility.unit(model, row);
    }

    private void checkVariable(int j) {
        double excess = excess(snapped[j], model.lower(j), model.upper(j));
        if (excess > tolerance(model.isInteger(j))) {
            violations.add(new Violation(
                    Kind.BOUND, model.variableName(j), snapped[j], model.lower(j), model.upper(j), excess));
        }
        double value = values[j];
        if (model.isInteger(j) && fraction(value) > Feasibility.INTEGRALITY_TOLERANCE) {
            violations.add(new Violation(
                    Kind.INTEGRALITY,
                    model.variableName(j),
                    value,
                    Math.floor(value),
                    Math.ceil(value),
                    fraction(value)));
        }
    }

    private void checkRow(int i) {
        boolean integers = allIntegers || hasOnlyIntegers(model, i);
        double[] point = integers ? snapped : values;
        double activity = 0;
        double magnitude = 0;
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
            double term = model.entryCoefficient(k) * point[model.entryVariable(k)];
            activity += term;
            magnitude += Math.abs(term);
        }
        double lower = model.rowLower(i);
        double upper = model.rowUpper(i);
        double excess = excess(activity, lower, upper);
        double roundingError = (model.rowEnd(i) - model.rowStart(i) + 1) * Math.ulp(magnitude);
        if (excess + roundingError <= 0) {
            return;
        }
        double tolerance = Math.max(tolerance(integers) * Feasibility.unit(model, i), dataRounding(i, point));
        if (Double.isFinite(activity) && Math.abs(excess - tolerance) <= roundingError) {
            BigDecimal exact = exactActivity(i, point);
            activity = exact.doubleValue();
            excess = Math.max(-exactSurplus(exact, lower), exactSurplus(exact, upper));
        }
        if (excess > tolerance) {
            violations.add(new Violation(Kind.ROW, model.rowName(i), activity, lower, upper, excess));
        }
    }

    /** Returns how far the row's terms at this point may be from those of the file's decimals. */
    private double dataRounding(int i, double[] point) {
        double size = 0;
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
            size += Feasibility.isRounded(model, k)
                    ? Math.abs(model.entryCoefficient(k) * point[model.entryVariable(k)])
                    : 0;
        }
        return Double.isFinite(size) ? Math.ulp(1.0) * size : 0;
    }

    private static double tolerance(boolean integers) {
        return integers ? Feasibility.TOLERANCE : Feasibility.CONTINUOUS_TOLERANCE;
    }

    private static boolean hasOnlyIntegers(Model model, int i) {
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
            if (!model.isInteger(model.entryVariable(k))) {
                return false;
            }
        }
        return true;
    }

    private static double fraction(double value) {
        return Math.abs(value - Math.rint(value));
    }

    private BigDecimal exactActivity(int i, double[] point) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
            sum = sum.add(
                    new BigDecimal(model.entryCoefficient(k)).multiply(new BigDecimal(point[model.entryVariable(k)])));
        }
        return sum;
    }

    /** Returns {@code activity - side}, rounded once. */
    private static double exactSurplus(BigDecimal activity, double side) {
        return Double.isInfinite(side)
                ? -side
                : activity.subtract(new BigDecimal(side)).doubleValue();
    }

    /** Returns how far the value lies outside the limits, which is negative inside them. */
    private static double excess(double value, double lower, double upper) {
        return Double.isFinite(value) ? Math.max(lower - value, value - upper) : Double.POSITIVE_INFINITY;
    }
}
