package org.ilpt.reports.internal.read;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A part of the report that a manifest can ask for, by its name in lower case. */
public enum Show {
    TABLE,
    SPEED,
    ANYTIME,
    HEATMAP,
    ACCEPTANCE,
    STEPS,
    SIZES,
    DIAGNOSTICS;

    static Optional<Show> named(String word) {
        return Stream.of(values())
                .filter(show -> show.name().toLowerCase(Locale.ROOT).equals(word))
                .findFirst();
    }
}
