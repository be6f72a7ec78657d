package org.ilpt.internal.io.lp;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.ilpt.Model;
import org.ilpt.Sense;
import org.ilpt.internal.io.ExportModel;
import org.ilpt.internal.io.ExportModel.Row;
import org.ilpt.internal.io.NameRules;
import org.ilpt.internal.io.Renamings;
import org.ilpt.internal.io.text.AtomicFiles;
import org.ilpt.internal.io.text.Numbers;

/** Writes the part of the LP format that solvers agree on. */
public final class LpWriter {
    private static final int LINE_WIDTH = 100;

    private final Model model;
    private final ExportModel outline;
    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    private LpWriter(Model model, ExportModel outline, Writer out) {
        this.model = model;
        this.outline = outline;
        this.out = out;
    }

    public static AtomicFiles.Content prepare(Model model, Consumer<String> warnings) {
        ExportModel outline = new ExportModel(
                model, NameRules.LP, (lower, upper) -> false, "not every solver reads a range in LP", warnings);
        return out -> new LpWriter(model, outline, out).writeModel();
    }

    private void writeModel() throws IOException {
        if (!model.name().isBlank()) {
            out.write("\\ Problem name: " + Renamings.remark(model.name()) + "\n");
        }
        outline.writeRenamings(out, '\\');
        writeObjective();
        out.write("Subject To\n");
        for (Row row : outline.rows()) {
            writeRow(row);
        }
        writeBounds();
        writeList("Binaries", outline::isBinary);
        writeList("Generals", j -> model.isInteger(j) && !outline.isBinary(j));
        out.write("End\n");
    }

    /** Lists every variable, even at no cost, because readers number variables as they first meet them. */
    private void writeObjective() throws IOException {
        out.write(model.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
        line.append(' ').append(outline.objectiveName()).append(':');
        for (int j = 0; j < model.variableCount(); j++) {
            appendTerm(model.cost(j), j);
        }
        if (model.offset() != 0) {
            line.append(model.offset() < 0 ? " - " : " + ").append(Numbers.format(Math.abs(model.offset())));
        }
        endLine();
    }

    private void writeRow(Row row) throws IOException {
        int i = row.source();
        line.append(' ').append(row.name()).append(':');
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
            appendTerm(model.entryCoefficient(k), model.entryVariable(k));
        }
        if (model.rowStart(i) == model.rowEnd(i) && model.variableCount() > 0) {
            appendTerm(0, 0);
        }
        if (Double.isFinite(row.upper())) {
            line.append(row.lower() == row.upper() ? " = " : " <= ").append(Numbers.format(row.upper()));
        } else {
            line.append(" >= ").append(ExportModel.side(row.lower()));
        }
        endLine();
    }

    private void writeBounds() throws IOException {
        out.write("Bounds\n");
        for (int j = 0; j < model.variableCount(); j++) {
            double lower = outline.lower(j);
            double upper = outline.upper(j);
            if (!outline.isBinary(j) && (lower != 0 || Double.isFinite(upper))) {
                out.write(" " + (Double.isFinite(lower) ? Numbers.format(lower) : "-inf"));
                out.write(" <= " + outline.variableName(j));
                out.write(" <= " + (Double.isFinite(upper) ? Numbers.format(upper) : "+inf") + "\n");
            }
        }
    }

    private void writeList(String heading, IntPredicate member) throws IOException {
        for (int j = 0; j < model.variableCount(); j++) {
            if (member.test(j)) {
                if (line.isEmpty()) {
                    out.append(heading).append('\n');
                }
                wrap();
                line.append(' ').append(outline.variableName(j));
            }
        }
        if (!line.isEmpty()) {
            endLine();
        }
    }

    private void appendTerm(double coefficient, int j) throws IOException {
        wrap();
        line.append(coefficient < 0 ? " - " : " + ");
        if (Math.abs(coefficient) != 1) {
            line.append(Numbers.format(Math.abs(coefficient))).append(' ');
        }
        line.append(outline.variableName(j));
    }

    private void wrap() throws IOException {
        if (line.length() > LINE_WIDTH) {
            endLine();
        }
    }

    private void endLine() throws IOException {
        out.append(line.append('\n'));
        line.setLength(0);
    }
}
