package org.ilpt.reports.internal.parts;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ilpt.reports.internal.figures.Figure;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Table;

/**
 * One part of an experiment's report.
 *
 * @param csv its numbers at full precision
 * @param notes what a reader needs to know about all its tables, or the caption of its figure
 */
public record Part(Kind kind, List<Table> tables, Optional<String> csv, Optional<Figure> figure, List<String> notes) {
    /** The parts that there are. */
    public enum Kind {
        CLAIMS("Claims"),
        SUMMARY("Summary"),
        MIPFEAS("MIPFEAS scores"),
        PAIRS("Tests of pairs"),
        PER_INSTANCE("Each instance"),
        PROFILE("Performance profiles"),
        TABLE("Results"),
        COMPARISON("Measured beside published"),
        PAIRED_COMPARISON("Paired differences beside published"),
        SPEED("Speed"),
        ANYTIME("Gap over the run"),
        ANYTIME_STEPS("Gap over steps"),
        HEATMAP("Grids"),
        ACCEPTANCE("Acceptance"),
        STEPS("Steps"),
        SIZES("Instance sizes"),
        DIAGNOSTICS("Diagnostics"),
        RUNGS("Each rung"),
        LADDER("Along the ladder"),
        LADDER_TAU("Tau along the ladder"),
        PATHS("Replicas' paths");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** Returns how the names of its files begin. */
        public String stem() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public boolean mayHaveFigure() {
            return EnumSet.of(PROFILE, ANYTIME, ANYTIME_STEPS, HEATMAP, ACCEPTANCE, LADDER, LADDER_TAU, PATHS)
                    .contains(this);
        }

        public boolean mayHaveTables() {
            return this == HEATMAP || !mayHaveFigure();
        }
    }

    /** Returns it with a further sentence under each table, and in its figure's caption. */
    Part withNote(String note) {
        UnaryOperator<List<String>> extended =
                old -> Stream.concat(old.stream(), Stream.of(note)).toList();
        return new Part(
                kind,
                tables.stream()
                        .map(table -> new Table(
                                table.title(),
                                table.findings(),
                                table.sections(),
                                extended.apply(table.notes()),
                                table.marks()))
                        .toList(),
                csv,
                figure,
                figure.isPresent() ? extended.apply(notes) : notes);
    }

    /** Makes a part of one table, and of the CSV file of the same rows. */
    static <T> Part of(Kind kind, Listing<T> columns, List<T> rows, List<Table.Finding> findings, List<String> notes) {
        return of(
                kind,
                new Table(kind.title(), findings, columns.sections(rows), notes, TableNotes.MARKS),
                columns.csv(rows));
    }

    static Part of(Kind kind, Table table, String csv) {
        return new Part(kind, List.of(table), Optional.of(csv), Optional.empty(), List.of());
    }

    static Part of(Kind kind, Figure figure, List<String> caption) {
        return new Part(kind, List.of(), Optional.empty(), Optional.of(figure), caption);
    }
}
