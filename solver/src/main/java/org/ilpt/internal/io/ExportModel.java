package org.ilpt.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/** The names, bounds and rows under which a model goes into an LP or MPS file. */
public final class ExportModel {
    /** A row of the file, which has the entries of the model's row {@code source}. */
    public record Row(int source, String name, double lower, double upper) {}

    /** Tells whether one row of a format can have these two different finite sides. */
    public interface Ranges {
        boolean hold(double lower, double upper);
    }

    private final Model model;
    private final String[] variableNames;
    private final List<Row> rows = new ArrayList<>();
    private final String objectiveName;
    private final Renamings variableRenamings;
    private final Renamings rowRenamings;

    /** Names everything, splits the rows that the format cannot hold, and warns once of each kind of change. */
    public ExportModel(Model model, NameRules rules, Ranges ranges, String whySplit, Consumer<String> warnings) {
        this.model = model;
        List<String> wanted = IntStream.range(0, model.variableCount())
                .mapToObj(model::variableName)
                .toList();
        variableNames = rules.portable(wanted);
        variableRenamings = new Renamings("variable", wanted, variableNames);

        // Earlier names have first choice, so those that are made up here come last.
        List<String> wantedRows = new ArrayList<>();
        List<Integer> split = new ArrayList<>();
        for (int i = 0; i < model.rowCount(); i++) {
            if (isSplit(i, ranges)) {
                split.add(i);
            } else {
                wantedRows.add(model.rowName(i));
            }
        }
        int firstHalf = wantedRows.size();
        split.forEach(i -> wantedRows.addAll(List.of(model.rowName(i) + "_lo", model.rowName(i) + "_hi")));
        wantedRows.add("obj");
        String[] rowNames = rules.portable(wantedRows);
        objectiveName = rowNames[rowNames.length - 1];
        rowRenamings = new Renamings("row", wantedRows.subList(0, rowNames.length - 1), rowNames);
        addRows(ranges, rowNames, firstHalf);

        String reason = "solvers need distinct names that all read alike in " + rules;
        variableRenamings.warn(warnings, reason);
        rowRenamings.warn(warnings, reason);
        if (!split.isEmpty()) {
            warnings.accept("row " + Messages.quote(model.rowName(split.get(0))) + " is split into "
                    + Messages.quote(rowNames[firstHalf]) + " and " + Messages.quote(rowNames[firstHalf + 1])
                    + ModelWriter.andMore(split.size()) + ", because " + whySplit + "; the solutions are the same");
        }
    }

    /** Returns a side, which may be minus infinity, as text. Not every reader takes a word for infinity there. */
    public static String side(double side) {
        return Double.isFinite(side) ? Numbers.format(side) : "-1e30";
    }

    public String variableName(int j) {
        return variableNames[j];
    }

    public double lower(int j) {
        return Numbers.asLimit(model.lower(j));
    }

    public double upper(int j) {
        return Numbers.asLimit(model.upper(j));
    }

    public boolean isBinary(int j) {
        return model.isInteger(j) && model.lower(j) == 0 && model.upper(j) == 1;
    }

    public List<Row> rows() {
        return rows;
    }

    public String objectiveName() {
        return objectiveName;
    }

    public void writeRenamings(Writer out, char commentMark) throws IOException {
        variableRenamings.write(out, commentMark);
        rowRenamings.write(out, commentMark);
    }

    private void addRows(Ranges ranges, String[] names, int firstHalf) {
        int whole = 0;
        int half = firstHalf;
        for (int i = 0; i < model.rowCount(); i++) {
            double lower = Numbers.asLimit(model.rowLower(i));
            double upper = Numbers.asLimit(model.rowUpper(i));
            if (isSplit(i, ranges)) {
                rows.add(new Row(i, names[half++], lower, Double.POSITIVE_INFINITY));
                rows.add(new Row(i, names[half++], Double.NEGATIVE_INFINITY, upper));
            } else {
                rows.add(new Row(i, names[whole++], lower, upper));
            }
        }
    }

    private boolean isSplit(int i, Ranges ranges) {
        double lower = Numbers.asLimit(model.rowLower(i));
        double upper = Numbers.asLimit(model.rowUpper(i));
        return Double.isFinite(lower) && Double.isFinite(upper) && lower != upper && !ranges.hold(lower, upper);
    }
}
