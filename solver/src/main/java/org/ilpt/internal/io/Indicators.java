package org.ilpt.internal.io;

import java.util.HashMap;
import java.util.Map;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;

/**
 * The rows of a file that need hold only if a binary variable has a given value. For b = 1, the side a·x ≤ u becomes a·x + M b ≤ u + M, where u + M is
 * the most that the bounds allow a·x.
 */
final class Indicators {
    /** Adding a larger M would round the side by a good part of the checker's tolerance. */
    private static final double LARGEST_WHOLE = 1e15;

    private static final double LARGEST_FRACTIONAL = 1e9;

    private record Condition(int variable, boolean value, long line) {}

    private final Lines lines;
    private final Map<Integer, Condition> byRow = new HashMap<>();

    Indicators(Lines lines) {
        this.lines = lines;
    }

    void add(int row, int variable, double value) {
        if (value != 0 && value != 1) {
            throw lines.consumedError("an indicator's value is " + Numbers.format(value) + "; write 0 or 1");
        } else if (byRow.put(row, new Condition(variable, value == 1, lines.consumed())) != null) {
            throw lines.consumedError("the row has an indicator already; give each indicator a row of its own");
        }
    }

    /** Returns the model in which these rows are conditional. One with two sides becomes two, and the second comes after all others. */
    Model linearise(Model plain) {
        if (byRow.isEmpty()) {
            return plain;
        }
        ModelBuilder model =
                Model.builder().name(plain.name()).sense(plain.sense()).offset(plain.offset());
        for (int j = 0; j < plain.variableCount(); j++) {
            if (plain.isInteger(j)) {
                model.addInteger(plain.variableName(j), plain.cost(j), plain.lower(j), plain.upper(j));
            } else {
                model.addContinuous(plain.variableName(j), plain.cost(j), plain.lower(j), plain.upper(j));
            }
        }
        for (int i = 0; i < plain.rowCount(); i++) {
            Condition condition = byRow.get(i);
            if (condition == null) {
                copyTerms(plain, i, model, model.addRow(plain.rowName(i), plain.rowLower(i), plain.rowUpper(i)));
            } else {
                addSide(plain, i, Double.isFinite(plain.rowLower(i)) ? -1 : 1, plain.rowName(i), condition, model);
            }
        }
        for (int i = 0; i < plain.rowCount(); i++) {
            Condition condition = byRow.get(i);
            if (condition != null && Double.isFinite(plain.rowLower(i)) && Double.isFinite(plain.rowUpper(i))) {
                addSide(plain, i, 1, plain.rowName(i) + "_hi", condition, model);
            }
        }
        return model.build();
    }

    /** Adds the upper side for the direction 1, and the lower for −1. */
    private void addSide(Model plain, int i, int direction, String name, Condition condition, ModelBuilder model) {
        int b = condition.variable();
        if (!plain.isInteger(b) || plain.lower(b) < 0 || plain.upper(b) > 1) {
            throw lines.error(
                    condition.line(),
                    "the indicator " + Messages.quote(plain.variableName(b)) + " is not binary; declare it so");
        }
        double side = direction > 0 ? plain.rowUpper(i) : plain.rowLower(i);
        double bigM = Double.isFinite(side)
                ? direction * Math.max(0, direction * (extreme(plain, i, direction, condition) - side))
                : 0;
        boolean whole = side == Math.rint(side) && bigM == Math.rint(bigM);
        if (!(Math.abs(bigM) < (whole ? LARGEST_WHOLE : LARGEST_FRACTIONAL))) {
            throw lines.error(
                    condition.line(),
                    "the bounds give the indicator constraint a big-M of " + Numbers.format(Math.abs(bigM))
                            + ", which is too large to be exact; tighten its variables' bounds");
        }
        double shifted = condition.value() ? side + bigM : side;
        int row = model.addRow(
                name,
                direction > 0 ? Double.NEGATIVE_INFINITY : shifted,
                direction > 0 ? shifted : Double.POSITIVE_INFINITY);
        copyTerms(plain, i, model, row);
        model.addTerm(row, b, condition.value() ? bigM : -bigM);
    }

    private double extreme(Model plain, int i, int direction, Condition condition) {
        double sum = 0;
        for (int k = plain.rowStart(i); k < plain.rowEnd(i); k++) {
            int j = plain.entryVariable(k);
            boolean upper = direction * plain.entryCoefficient(k) > 0;
            double bound = upper ? plain.upper(j) : plain.lower(j);
            if (Double.isInfinite(bound)) {
                throw lines.error(
                        condition.line(),
                        "the indicator constraint has no finite big-M, as " + Messages.quote(plain.variableName(j))
                                + " has no " + (upper ? "upper" : "lower") + " bound; give it one");
            }
            sum += plain.entryCoefficient(k) * bound;
        }
        return sum;
    }

    private static void copyTerms(Model plain, int i, ModelBuilder model, int row) {
        for (int k = plain.rowStart(i); k < plain.rowEnd(i); k++) {
            model.addTerm(row, plain.entryVariable(k), plain.entryCoefficient(k));
        }
    }
}
