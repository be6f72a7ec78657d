package org.ilpt.reports.internal.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * A run that the plan asks for.
 *
 * @param key the name of its files, which holds no path
 * @param outcome empty until the run has finished
 */
public record Run(
        String key,
        String set,
        String instance,
        String label,
        String method,
        String settings,
        Budget budget,
        Optional<Outcome> outcome) {
    static final List<String> COLUMNS =
            List.of("key", "set", "instance", "label", "method", "settings", "threads", "time_limit", "step_limit");
    private static final Pattern KEY = Pattern.compile("[A-Za-z0-9_-]{1,200}");

    /** Joins a row of the plan with its outcome, by key. Rows that ask for the same work share one. */
    static Run of(CsvRow row, Map<String, Outcome> outcomes) {
        String key = row.text("key");
        if (!KEY.matcher(key).matches()) {
            throw row.fault("key is '" + key + "', which is not a hash");
        }
        return new Run(
                key,
                row.text("set"),
                row.text("instance"),
                row.text("label"),
                row.text("method"),
                row.text("settings"),
                Budget.of(row),
                Optional.ofNullable(outcomes.get(key)));
    }

    /** Returns the best value as a minimum, or nothing if the run is unfinished or found no solution. */
    public OptionalDouble objective() {
        return outcome.map(Outcome::objective).orElse(OptionalDouble.empty());
    }
}
