package org.ilpt.internal.io.mps;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.Model;
import org.ilpt.Sense;
import org.ilpt.internal.io.ExportModel;
import org.ilpt.internal.io.ExportModel.Row;
import org.ilpt.internal.io.NameRules;
import org.ilpt.internal.io.Renamings;
import org.ilpt.internal.io.text.AtomicFiles;
import org.ilpt.internal.io.text.Numbers;
import org.ilpt.internal.io.text.Utf8;

/**
 * Writes free MPS that leaves nothing to a reader's defaults. Fields keep to the fixed format's columns where they fit,
 * because SCIP and CBC guess the format from the layout.
 */
public final class MpsWriter {
    private static final int NAME_WIDTH = 8;

    private final Model model;
    private final ExportModel outline;
    private final List<Row> rows;
    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    private MpsWriter(Model model, ExportModel outline, Writer out) {
        this.model = model;
        this.outline = outline;
        this.out = out;
        rows = outline.rows();
    }

    public static AtomicFiles.Content prepare(Model model, Consumer<String> warnings) {
        ExportModel outline = new ExportModel(
                model,
                NameRules.MPS,
                (lower, upper) -> MpsRange.of(lower, upper).isPresent(),
                "no range in MPS gives both sides exactly",
                warnings);
        return out -> new MpsWriter(model, outline, out).writeModel();
    }

    private void writeModel() throws IOException {
        outline.writeRenamings(out, '*');
        out.write(("NAME          " + Renamings.remark(model.name())).stripTrailing() + "\n");
        if (model.sense() == Sense.MAXIMIZE) {
            out.write("OBJSENSE\n    MAX\n");
        }
        out.write("ROWS\n N  " + outline.objectiveName() + "\n");
        for (Row row : rows) {
            out.write(" " + type(row) + "  " + row.name() + "\n");
        }
        writeColumns();
        writeSides();
        writeRanges();
        out.write("BOUNDS\n");
        String set = setName("BND", IntStream.range(0, model.variableCount()).mapToObj(outline::variableName));
        for (int j = 0; j < model.variableCount(); j++) {
            writeBounds(set, j);
        }
        out.write("ENDATA\n");
    }

    /** A row with no side is not of type N, which most readers would drop. */
    private static char type(Row row) {
        if (row.lower() == row.upper()) {
            return 'E';
        }
        return range(row).map(MpsRange::type).orElse(Double.isFinite(row.upper()) ? 'L' : 'G');
    }

    private static Optional<MpsRange> range(Row row) {
        return MpsRange.of(row.lower(), row.upper());
    }

    private void writeColumns() throws IOException {
        out.write("COLUMNS\n");
        Transpose columns = new Transpose(model, rows);
        boolean inIntegers = false;
        for (int j = 0; j < model.variableCount(); j++) {
            if (model.isInteger(j) != inIntegers) {
                inIntegers = !inIntegers;
                writeMarker(inIntegers);
            }
            String name = outline.variableName(j);
            if (model.cost(j) != 0 || columns.start(j) == columns.start(j + 1)) {
                writeLine("", name, outline.objectiveName(), Numbers.format(model.cost(j)));
            }
            for (int place = columns.start(j); place < columns.start(j + 1); place++) {
                writeLine("", name, columns.row(place).name(), Numbers.format(columns.coefficient(place)));
            }
        }
        if (inIntegers) {
            writeMarker(false);
        }
    }

    private void writeMarker(boolean opens) throws IOException {
        out.write("    MARKER    'MARKER'                 '" + (opens ? "INTORG" : "INTEND") + "'\n");
    }

    private void writeSides() throws IOException {
        out.write("RHS\n");
        String set = setName("RHS", rows.stream().map(Row::name));
        if (model.offset() != 0) {
            writeLine("", set, outline.objectiveName(), Numbers.format(-model.offset()));
        }
        for (Row row : rows) {
            double side = type(row) == 'L' ? row.upper() : row.lower();
            if (side != 0) {
                writeLine("", set, row.name(), ExportModel.side(side));
            }
        }
    }

    private void writeRanges() throws IOException {
        List<Row> ranged = rows.stream().filter(row -> range(row).isPresent()).toList();
        if (!ranged.isEmpty()) {
            out.write("RANGES\n");
            String set = setName("RNG", rows.stream().map(Row::name));
            for (Row row : ranged) {
                writeLine(
                        "",
                        set,
                        row.name(),
                        Numbers.format(range(row).orElseThrow().width()));
            }
        }
    }

    /** Readers differ on an integer's default bounds, and on the lower one under a negative upper, so both are stated. */
    private void writeBounds(String set, int j) throws IOException {
        String name = outline.variableName(j);
        double lower = outline.lower(j);
        double upper = outline.upper(j);
        if (outline.isBinary(j)) {
            writeLine("BV", set, name, "");
        } else if (lower == upper) {
            writeLine("FX", set, name, Numbers.format(lower));
        } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            writeLine("FR", set, name, "");
        } else if (model.isInteger(j) || lower != 0 || Double.isFinite(upper)) {
            writeBound(Double.isFinite(lower) ? "LO" : "MI", set, name, lower);
            writeBound(Double.isFinite(upper) ? "UP" : "PL", set, name, upper);
        }
    }

    private void writeBound(String type, String set, String name, double value) throws IOException {
        writeLine(type, set, name, Double.isFinite(value) ? Numbers.format(value) : "");
    }

    /** A set's name may be left out, so HiGHS takes one that a row or column also has for that row or column. */
    private static String setName(String usual, Stream<String> members) {
        Set<String> taken = members.filter(name -> name.startsWith(usual)).collect(Collectors.toSet());
        String name = usual;
        for (int suffix = 1; taken.contains(name); suffix++) {
            name = usual + suffix;
        }
        return name;
    }

    private void writeLine(String type, String first, String second, String value) throws IOException {
        line.setLength(0);
        line.append(' ').append(type.isEmpty() ? "  " : type).append(' ').append(first);
        padAfter(first).append(second);
        if (!value.isEmpty()) {
            padAfter(second).append(value);
        }
        out.append(line.append('\n'));
    }

    private StringBuilder padAfter(String name) {
        for (int width = Utf8.length(name); width < NAME_WIDTH; width++) {
            line.append(' ');
        }
        return line.append("  ");
    }
}
