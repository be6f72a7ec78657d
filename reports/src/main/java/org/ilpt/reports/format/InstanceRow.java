package org.ilpt.reports.format;

import java.util.regex.Pattern;
import org.ilpt.reports.text.Text;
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
        @CsvField(name = "instance") String name,
        String sense,
        @Nullable Long variables,
        @Nullable Long rows,
        @Nullable Long nonzeros,
        @CsvField(required = false) @Nullable Double reference,
        @CsvField(required = false) String referenceKind,
        @CsvField(required = false) String hash,
        @CsvField(required = false) String warnings) {
    public static final String OPTIMAL = "optimal";
    public static final String BEST = "best";
    public static final String INFEASIBLE = "infeasible";

    public static final CsvFile<InstanceRow> FILE = new RecordColumns<>(InstanceRow.class).file("instances.csv");

    /** The endings of a model file's name. */
    public static final Pattern ENDINGS = Pattern.compile("(?i)\\.(lp|mps|opb|nl)(\\.(gz|bz2|xz))?$");

    /** Throws {@link IllegalArgumentException} if there is a reference and no valid sense. */
    public InstanceRow {
        if (reference != null) {
            RunRecord.maximises(sense);
        }
    }

    /** Returns whether an instance's name is that of a generated one, and not a file's. */
    public static boolean namesGenerated(String name) {
        return name.matches("(test|validation|training)-\\d+");
    }

    /** Returns a model file's name or path without its endings, as {@code .solu} files and published scores have it. */
    public static String withoutEndings(String file) {
        return ENDINGS.matcher(file).replaceFirst("");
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
