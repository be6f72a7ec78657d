package org.ilpt.internal.io.opb;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.Sense;
import org.ilpt.internal.io.Renamings;
import org.ilpt.internal.io.text.AtomicFiles;
import org.ilpt.internal.io.text.Numbers;

/**
 * Writes OPB by the competitions' strict grammar, except where that would change the optimum: a maximum stays
 * {@code max:}, and a constant is kept by a negated literal.
 */
public final class OpbWriter {
    private final Model model;
    private final OpbFit fit;
    private final String[] names;
    private final Renamings renamings;

    private OpbWriter(Model model) {
        this.model = model;
        fit = new OpbFit(model);
        List<String> wanted = IntStream.range(0, model.variableCount())
                .mapToObj(model::variableName)
                .toList();
        String[] numbered = new String[wanted.size()];
        Arrays.setAll(numbered, j -> "x" + (j + 1));
        boolean keep = new HashSet<>(wanted).containsAll(Arrays.asList(numbered));
        names = keep ? wanted.toArray(String[]::new) : numbered;
        renamings = new Renamings("variable", wanted, names);
    }

    public static AtomicFiles.Content prepare(Model model, Consumer<String> warnings) {
        OpbWriter writer = new OpbWriter(model);
        writer.fit.require();
        writer.renamings.warn(warnings, "OPB numbers its variables from x1");
        writer.fit.warn(warnings);
        return writer::writeModel;
    }

    private void writeModel(Writer out) throws IOException {
        out.write("* #variable= " + names.length + " #constraint= " + rowCount() + "\n");
        writeObjective(out);
        // Readers look for settings in the comments before the objective, so a user's text comes after it.
        renamings.write(out, '*');
        for (int i = 0; i < model.rowCount(); i++) {
            boolean equation = model.rowLower(i) == model.rowUpper(i);
            if (fit.hasLower(i)) {
                writeRow(out, i, 1, equation ? "= " : ">= ", model.rowLower(i));
            }
            if (fit.hasUpper(i) && !equation) {
                writeRow(out, i, -1, ">= ", model.rowUpper(i));
            }
        }
        for (int j = 0; j < names.length; j++) {
            if (model.lower(j) == 1) {
                out.write("+1 " + names[j] + " >= 1 ;\n");
            }
            if (model.upper(j) == 0) {
                out.write("-1 " + names[j] + " >= 0 ;\n");
            }
        }
    }

    private long rowCount() {
        return IntStream.range(0, model.rowCount()).mapToLong(fit::rowsFor).sum()
                + IntStream.range(0, names.length)
                        .filter(j -> model.lower(j) == 1)
                        .count()
                + IntStream.range(0, names.length)
                        .filter(j -> model.upper(j) == 0)
                        .count();
    }

    /** Lists every variable, even at no cost, because readers number variables as they first meet them. */
    private void writeObjective(Writer out) throws IOException {
        out.write(model.sense() == Sense.MAXIMIZE ? "max: " : "min: ");
        for (int j = 0; j < names.length; j++) {
            writeTerm(out, model.cost(j) + (j == 0 ? model.offset() : 0), names[j]);
        }
        if (model.offset() != 0) {
            writeTerm(out, model.offset(), "~" + names[0]);
        }
        out.write(";\n");
    }

    private void writeRow(Writer out, int i, int sign, String relation, double side) throws IOException {
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
            writeTerm(out, sign * model.entryCoefficient(k), names[model.entryVariable(k)]);
        }
        if (model.rowStart(i) == model.rowEnd(i)) {
            writeTerm(out, 0, names[0]);
        }
        out.write(relation + Numbers.format(sign * side) + " ;\n");
    }

    private static void writeTerm(Writer out, double coefficient, String literal) throws IOException {
        out.write((coefficient < 0 ? "" : "+") + Numbers.format(coefficient) + " " + literal + " ");
    }
}
