package org.ilpt.reports.format;

import java.util.List;
import org.ilpt.reports.format.CsvFile.Column;
import org.ilpt.reports.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code instances.csv}. An instance that did not fit in memory has no sense and no sizes.
 *
 * @param reference its value in a {@code .solu} file, in the model's own sense
 * @param referenceKind what that file says: {@link #OPTIMAL}, {@link #BEST}, {@link #INFEASIBLE} with no value, or nothing
 * @param hash its content, as the keys of its runs hold it; empty in a file without that column
 * @param warnings what a reader of its results should know, or no text
 */
public record InstanceRow(
        String set,
        String name,
        String sense,
        @Nullable Long variables,
        @Nullable Long rows,
        @Nullable Long nonzeros,
        @Nullable Double reference,
        String referenceKind,
        String hash,
        String warnings) {
    public static final String OPTIMAL = "optimal";
    public static final String BEST = "best";
    public static final String INFEASIBLE = "infeasible";

    public static final CsvFile<InstanceRow> FILE = new CsvFile<>(
            "instances.csv",
            List.of(
                    Column.text("set", InstanceRow::set),
                    Column.text("instance", InstanceRow::name),
                    Column.text("sense", InstanceRow::sense),
                    Column.number("variables", InstanceRow::variables),
                    Column.number("rows", InstanceRow::rows),
                    Column.number("nonzeros", InstanceRow::nonzeros),
                    Column.number("reference", InstanceRow::reference),
                    Column.text("reference_kind", InstanceRow::referenceKind),
                    Column.text("hash", InstanceRow::hash),
                    Column.text("warnings", InstanceRow::warnings)),
            List.of("set", "instance", "sense", "variables", "rows", "nonzeros"),
            InstanceRow::read);

    /** Throws {@link IllegalArgumentException} if there is a reference and no valid sense. */
    public InstanceRow {
        if (reference != null) {
            RunRecord.maximises(sense);
        }
    }

    private static InstanceRow read(CsvRow row) {
        return row.checked(() -> new InstanceRow(
                row.text("set"),
                row.text("instance"),
                row.text("sense"),
                row.wholeOrNull("variables"),
                row.wholeOrNull("rows"),
                row.wholeOrNull("nonzeros"),
                row.numberOrNull("reference"),
                row.text("reference_kind"),
                row.text("hash"),
                row.text("warnings")));
    }

    /** Returns whether an instance's name is that of a generated one, and not a file's. */
    public static boolean namesGenerated(String name) {
        return name.matches("(test|validation|training)-\\d+");
    }

    public boolean isInfeasible() {
        return referenceKind.equals(INFEASIBLE);
    }

    /** Returns the reference as a minimum, or NaN without one. */
    public double referenceAsMinimum() {
        return reference == null ? Double.NaN : RunRecord.maximises(sense) ? 0 - reference : reference;
    }

    /** Returns this row with one more warning. */
    public InstanceRow warning(String text) {
        String all = (warnings.isEmpty() ? "" : warnings + ". ") + Text.oneLine(text);
        return new InstanceRow(set, name, sense, variables, rows, nonzeros, reference, referenceKind, hash, all);
    }
}
