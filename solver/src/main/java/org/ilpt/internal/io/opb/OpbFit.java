package org.ilpt.internal.io.opb;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Sense;
import org.ilpt.internal.io.ModelWriter;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/** Whether OPB can hold a model, and what it has to say in another way. */
final class OpbFit {
    private final Model model;

    OpbFit(Model model) {
        this.model = model;
    }

    /** Throws {@link InputException} unless every variable is 0-1 and every number an integer that reads back. */
    void require() {
        if (model.variableCount() == 0) {
            throw new InputException("the model has no variable, and OPB needs one; write LP or MPS");
        }
        for (int j = 0; j < model.variableCount(); j++) {
            requireVariable(j);
        }
        requireInteger(model.offset(), () -> "the objective has the constant");
        requireInteger(model.offset() + model.cost(0), () -> "the objective's constant and first cost add up to");
        for (int i = 0; i < model.rowCount(); i++) {
            requireRow(i);
        }
    }

    /** Gives one warning for each kind of change but new names of variables. */
    void warn(Consumer<String> warnings) {
        if (model.sense() == Sense.MAXIMIZE) {
            warnings.accept("the objective is written as 'max:', which ilpt and SCIP read;"
                    + " negate it for a solver that takes only 'min:'");
        }
        if (model.offset() != 0) {
            warnings.accept("the objective's constant c is written as 'c x + c ~x', because OPB has no constants;"
                    + " the solver must read negated literals, as ilpt and SCIP do");
        }
        warnOfFirst(
                warnings,
                model.variableCount(),
                j -> model.lower(j) == 1 || model.upper(j) == 0,
                j -> variable(j) + " is fixed by a row at the end",
                "OPB has no bounds");
        warnOfRows(warnings, i -> !model.rowName(i).equals("R" + (i + 1)), "loses its name", "OPB names no rows");
        warnOfRows(warnings, i -> !hasLower(i) && hasUpper(i), "is negated", "OPB has no '<='");
        warnOfRows(warnings, i -> rowsFor(i) == 2, "is split in two", "OPB has no ranges");
        warnOfRows(warnings, i -> rowsFor(i) == 0, "is left out", "it has no side");
    }

    boolean hasLower(int i) {
        return Double.isFinite(Numbers.asLimit(model.rowLower(i)));
    }

    boolean hasUpper(int i) {
        return Double.isFinite(Numbers.asLimit(model.rowUpper(i)));
    }

    /** Returns how many rows of the file stand for a row of the model. */
    int rowsFor(int i) {
        return model.rowLower(i) == model.rowUpper(i) ? 1 : (hasLower(i) ? 1 : 0) + (hasUpper(i) ? 1 : 0);
    }

    /** A continuous variable that is fixed, which is how modelling tools write a constant, loses nothing as a binary. */
    private void requireVariable(int j) {
        double lower = model.lower(j);
        double upper = model.upper(j);
        boolean discrete = model.isInteger(j) || lower == upper;
        if (!discrete || (lower != 0 && lower != 1) || (upper != 0 && upper != 1)) {
            String fault = discrete ? "has the bounds " + text(lower) + " and " + text(upper) : "is continuous";
            throw new InputException(variable(j) + " " + fault + ", and OPB holds only 0-1 variables; write LP or MPS");
        }
        requireInteger(model.cost(j), () -> variable(j) + " has the cost");
    }

    private void requireRow(int i) {
        if (hasLower(i)) {
            requireInteger(model.rowLower(i), () -> row(i) + " has the side");
        }
        if (hasUpper(i)) {
            requireInteger(model.rowUpper(i), () -> row(i) + " has the side");
        }
        for (int k = model.rowStart(i); k < model.rowEnd(i) && rowsFor(i) > 0; k++) {
            requireInteger(model.entryCoefficient(k), () -> row(i) + " has the coefficient");
        }
    }

    private static void requireInteger(double value, Supplier<String> where) {
        if (value != Math.rint(value) || Math.abs(value) >= (double) Numbers.LARGEST_EXACT) {
            throw new InputException(where.get() + " " + text(value)
                    + ", and OPB is written only with integers below 2^53; scale the numbers, or write LP or MPS");
        }
    }

    private void warnOfRows(Consumer<String> warnings, IntPredicate changed, String change, String reason) {
        warnOfFirst(warnings, model.rowCount(), changed, i -> row(i) + " " + change, reason);
    }

    private static void warnOfFirst(
            Consumer<String> warnings, int count, IntPredicate changed, IntFunction<String> change, String reason) {
        int[] all = IntStream.range(0, count).filter(changed).toArray();
        if (all.length > 0) {
            warnings.accept(change.apply(all[0]) + ModelWriter.andMore(all.length) + ", because " + reason
                    + "; the solutions are the same");
        }
    }

    private String variable(int j) {
        return "variable " + Messages.quote(model.variableName(j));
    }

    private String row(int i) {
        return "row " + Messages.quote(model.rowName(i));
    }

    private static String text(double value) {
        return Numbers.format(value).replace("Infinity", "infinity");
    }
}
