package org.ilpt.reports.internal.parts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
        CLAIMS("Claims", "md tex csv"),
        TABLE("Results", "md tex csv"),
        COMPARISON("Measured beside published", "md tex csv"),
        SPEED("Speed", "md tex csv"),
        ANYTIME("Gap over time", "png svg pdf"),
        HEATMAP("Grids", "md tex png svg pdf"),
        ACCEPTANCE("Acceptance", "png svg pdf"),
        STEPS("Steps", "md tex csv"),
        SIZES("Instance sizes", "md tex csv"),
        DIAGNOSTICS("Diagnostics", "md tex csv");

        private final String title;
        private final String extensions;

        Kind(String title, String extensions) {
            this.title = title;
            this.extensions = extensions;
        }

        /** Returns the name of every file that it can have. */
        public List<String> files() {
            return Stream.of(extensions.split(" ", -1)).map(this::file).toList();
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
