package org.ilpt.reports.internal.parts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ilpt.reports.internal.plots.Picture;
import org.ilpt.reports.internal.tables.Table;

/**
 * One part of an experiment's report.
 *
 * @param csv its numbers at full precision
 * @param notes what a reader needs to know about its picture, or about all its tables
 */
public record Part(Kind kind, List<Table> tables, Optional<String> csv, Optional<Picture> picture, List<String> notes) {
    /** The parts that there are. */
    public enum Kind {
        CLAIMS("Claims"),
        TABLE("Results"),
        COMPARISON("Measured beside published"),
        SPEED("Speed"),
        ANYTIME("Gap over time"),
        HEATMAP("Grids"),
        ACCEPTANCE("Acceptance"),
        STEPS("Steps"),
        SIZES("Instance sizes"),
        DIAGNOSTICS("Diagnostics");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** Returns the name of one of its files. */
        public String file(String extension) {
            return name().toLowerCase(Locale.ROOT) + "." + extension;
        }
    }

    static Part of(Kind kind, Table table, String csv) {
        return new Part(kind, List.of(table), Optional.of(csv), Optional.empty(), List.of());
    }

    static Part of(Kind kind, Optional<Picture> picture, List<String> notes) {
        return new Part(kind, List.of(), Optional.empty(), picture, notes);
    }
}
