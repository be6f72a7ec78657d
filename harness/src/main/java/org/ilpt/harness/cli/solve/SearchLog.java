package org.ilpt.harness.cli.solve;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.ilpt.HeuristicStatistics;
import org.ilpt.Model;
import org.ilpt.OptionsBuilder;
import org.ilpt.Progress;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.settings.SettingScope;
import org.ilpt.harness.text.Log;
import org.ilpt.harness.text.NumberText;
import org.ilpt.harness.text.Words;

/** Logs a line for each improvement of a search. For a method with a bound it adds the bound, the gap and the heuristic. Not thread-safe. */
final class SearchLog {
    private static final String COLUMNS = "%10s %12s  %s";
    private static final String BOUND_COLUMNS = "%-16s %-16s %8s  %s";
    private static final String STATISTICS = "%-32s %8s %13s";

    private final Log log;
    private boolean headed;

    private SearchLog(Log log) {
        this.log = log;
    }

    /** Logs the line that introduces the search, and listens to it. */
    static void begin(Log log, Model model, Algorithm algorithm, OptionsBuilder options) {
        log.line(String.format(
                Locale.ROOT,
                "%s: %s over %s, %s and %s",
                algorithm.id(),
                Words.spelling(model.sense()),
                Words.count(model.variableCount(), "variable"),
                Words.count(model.rowCount(), "row"),
                Words.count(model.nonzeroCount(), "nonzero")));
        SearchLog lines = new SearchLog(log);
        if (algorithm.takes(SettingScope.BOUNDING)) {
            options.progressListener(lines::progress);
        } else {
            options.listener(incumbent -> lines.line(
                    "objective", incumbent.seconds(), incumbent.step(), NumberText.readable(incumbent.objective())));
        }
    }

    /** Logs what each heuristic did. */
    static void end(Log log, List<HeuristicStatistics> heuristics) {
        if (!heuristics.isEmpty()) {
            log.line(String.format(Locale.ROOT, STATISTICS, "heuristic", "seconds", "improvements"));
        }
        heuristics.forEach(each -> log.line(String.format(
                Locale.ROOT, STATISTICS, each.name(), NumberText.rounded(each.seconds()), each.improvements())));
    }

    private void progress(Progress progress) {
        String gap =
                progress.gap().isPresent() ? NumberText.percent(progress.gap().getAsDouble()) : "-";
        line(
                String.format(Locale.ROOT, BOUND_COLUMNS, "objective", "bound", "gap", "found by"),
                progress.seconds(),
                progress.step(),
                String.format(
                                Locale.ROOT,
                                BOUND_COLUMNS,
                                number(progress.objective()),
                                number(progress.bound()),
                                gap,
                                progress.heuristic().orElse(""))
                        .stripTrailing());
    }

    private void line(String heading, double seconds, long step, String rest) {
        if (!headed) {
            log.line(String.format(Locale.ROOT, COLUMNS, "seconds", "step", heading));
            headed = true;
        }
        log.line(String.format(Locale.ROOT, COLUMNS, NumberText.rounded(seconds), step, rest));
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? NumberText.readable(value.getAsDouble()) : "-";
    }
}
