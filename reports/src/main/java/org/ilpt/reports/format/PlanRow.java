package org.ilpt.reports.format;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.ilpt.reports.format.CsvFile.Column;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code plan.csv}: a run that the experiment asks for.
 *
 * @param key the name of its files, which holds no path
 */
public record PlanRow(
        String key,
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

    public static final CsvFile<PlanRow> FILE = new CsvFile<>(
            "plan.csv",
            List.of(
                    new Column<>("key", PlanRow::key),
                    Column.text("set", PlanRow::set),
                    Column.text("instance", PlanRow::instance),
                    Column.text("label", PlanRow::label),
                    Column.text("method", PlanRow::method),
                    Column.text("settings", PlanRow::settings),
                    Column.number("seed", PlanRow::seed),
                    Column.number("threads", PlanRow::threads),
                    Column.number("time_limit", PlanRow::timeLimit),
                    Column.number("step_limit", PlanRow::stepLimit)),
            List.of(
                    "key",
                    "set",
                    "instance",
                    "label",
                    "method",
                    "settings",
                    "seed",
                    "threads",
                    "time_limit",
                    "step_limit"),
            PlanRow::read);

    private static final Pattern KEY = Pattern.compile("[A-Za-z0-9_-]{1,200}");

    static PlanRow read(CsvRow row) {
        String key = row.text("key");
        if (!KEY.matcher(key).matches()) {
            throw row.fault("key is '" + key + "', which is not a hash");
        }
        return new PlanRow(
                key,
                row.text("set"),
                row.text("instance"),
                row.text("label"),
                row.text("method"),
                row.text("settings"),
                row.whole("seed"),
                row.whole("threads"),
                row.numberOrNull("time_limit"),
                row.wholeOrNull("step_limit"));
    }

    public Budget budget() {
        return new Budget(
                timeLimit == null ? OptionalDouble.empty() : OptionalDouble.of(timeLimit),
                stepLimit == null ? OptionalDouble.empty() : OptionalDouble.of((double) stepLimit),
                (double) threads);
    }
}
