package org.ilpt.reports.format;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code plan.csv}: a run that the experiment asks for.
 *
 * @param key the name of its files, which holds no path
 */
public record PlanRow(
        @CsvField(syntax = CsvField.Syntax.KEY) String key,
        String set,
        String instance,
        String label,
        String method,
        String settings,
        long seed,
        long threads,
        @Nullable Double timeLimit,
        @Nullable Long stepLimit) {
    /** The method of every run of a user's command. */
    public static final String COMMAND = "command";

    public static final CsvFile<PlanRow> FILE = new RecordColumns<>(PlanRow.class).file("plan.csv");

    public Budget budget() {
        return new Budget(
                timeLimit == null ? OptionalDouble.empty() : OptionalDouble.of(timeLimit),
                stepLimit == null ? OptionalDouble.empty() : OptionalDouble.of((double) stepLimit),
                (double) threads);
    }
}
