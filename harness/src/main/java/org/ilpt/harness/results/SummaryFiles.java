package org.ilpt.harness.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ilpt.harness.experiment.SettingsFile;
import org.ilpt.reports.format.Failure;
import org.ilpt.reports.format.GridRow;
import org.ilpt.reports.format.PlanRow;
import org.ilpt.reports.format.RunRecord;

/** Writes the files that sum up a folder's records: {@code runs.csv}, {@code failures.csv}, and the grids' winners. */
record SummaryFiles(ResultsFolder folder, List<PlanRow> plan, Outcomes outcomes) {
    /** Writes them from the folder's own plan and records. */
    static void rebuild(ResultsFolder folder, Consumer<String> warnings) {
        SummaryFiles summary = new SummaryFiles(folder, PlanRow.FILE.read(folder.path()), folder.outcomes(warnings));
        summary.write(GridSearches.decide(folder.grids().rows(), summary.plan, summary.outcomes));
    }

    void write(GridSearches grids) {
        folder.write(RunRecord.FILE, runs());
        folder.write(Failure.FILE, failures(false));
        folder.writeUnlessEmpty(Failure.RETRIED, failures(true));
        folder.writeUnlessEmpty(GridRow.FILE, grids.rows());
        List<SettingsFile.Entry> winners = grids.winners();
        if (winners.isEmpty()) {
            ResultsFolder.delete(folder.winnersFile());
        } else {
            SettingsFile.write(folder.winnersFile(), winners);
        }
    }

    private List<Failure> failures(boolean finished) {
        return plan.stream()
                .map(PlanRow::key)
                .distinct()
                .filter(key -> outcomes.records().containsKey(key) == finished)
                .flatMap(key -> Stream.ofNullable(outcomes.failures().get(key)))
                .toList();
    }

    /** The plan's finished runs come in its order and with its labels, and then those of earlier plans. */
    private List<RunRecord> runs() {
        Map<String, RunRecord> rows = new LinkedHashMap<>();
        for (PlanRow planned : plan) {
            RunRecord record = outcomes.records().get(planned.key());
            if (record != null) {
                rows.putIfAbsent(planned.key(), record.as(planned));
            }
        }
        outcomes.records().forEach(rows::putIfAbsent);
        return List.copyOf(rows.values());
    }
}
