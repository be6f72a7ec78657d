package org.ilpt.reports.format;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A part of the report that an experiment can ask for. */
public enum Show {
    TABLE,
    SUMMARY,
    PER_INSTANCE,
    PROFILE,
    HEATMAP,
    SPEED,
    ANYTIME,
    ACCEPTANCE,
    STEPS,
    SIZES,
    DIAGNOSTICS,
    RUNGS,
    PATHS,
    MIPFEAS;

    /** Returns the parts of an experiment that names none. */
    public static List<Show> byDefault(boolean hasRuns, boolean hasGrid) {
        return hasRuns
                ? Stream.of(TABLE, HEATMAP, SPEED, ANYTIME, DIAGNOSTICS)
                        .filter(show -> show != HEATMAP || hasGrid)
                        .toList()
                : List.of(SIZES);
    }

    /** Returns its name in experiment files and manifests. */
    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
