package org.ilpt.harness.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ilpt.harness.experiment.SettingsFile;
import org.ilpt.harness.text.Failures;

/** Writes the files that sum up a folder's records: {@code runs.csv}, {@code failures.csv}, and the grids' winners. */
final class Summary {
    private final ResultsFolder folder;
    private final List<PlanRow> plan;
    private final Map<String, RunRecord> records = new TreeMap<>();

    private Summary(ResultsFolder folder) {
        this.folder = folder;
        plan = Csv.read(folder.path().resolve("plan.csv"), PlanRow::read);
    }

    static void write(ResultsFolder folder, Consumer<String> warnings) {
        Summary summary = new Summary(folder);
        summary.readRecords(warnings);
        summary.writeRuns();
        summary.writeFailures();
        summary.writeWinners();
    }

    private void readRecords(Consumer<String> warnings) {
        Path runs = folder.path().resolve("runs");
        try (Stream<Path> files = Files.list(runs)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (name.matches("[0-9a-f]+\\.json")) {
                    String key = name.substring(0, name.indexOf('.'));
                    folder.finished(key)
                            .ifPresentOrElse(
                                    record -> records.put(key, record),
                                    () -> warnings.accept(
                                            file + ": the record is damaged and left out; 'ilpt run' repeats the run"));
                }
            }
        } catch (IOException e) {
            throw Failures.cannot("list", runs, e);
        }
    }

    /** The plan's finished runs come in its order and with its labels, and then those of earlier plans. */
    private void writeRuns() {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (PlanRow planned : plan) {
            RunRecord record = records.get(planned.key());
            if (record != null) {
                rows.putIfAbsent(planned.key(), join(planned.fields(), record.fields()));
            }
        }
        records.forEach((key, record) -> rows.putIfAbsent(key, join(record.run().fields(), record.fields())));
        Csv.write(folder.path().resolve("runs.csv"), join(PlanRow.COLUMNS, RunRecord.COLUMNS), rows.values().stream());
    }

    private void writeFailures() {
        Csv.write(
                folder.path().resolve("failures.csv"),
                List.of("key", "cause"),
                plan.stream()
                        .map(PlanRow::key)
                        .distinct()
                        .filter(key -> !records.containsKey(key))
                        .flatMap(key -> folder.failure(key).map(cause -> List.of(key, Csv.text(cause))).stream()));
    }

    private void writeWinners() {
        Grids grids = Grids.decide(folder.grids().rows(), plan, key -> Optional.ofNullable(records.get(key)));
        folder.store(grids);
        List<SettingsFile.Entry> winners = grids.winners();
        if (winners.isEmpty()) {
            ResultsFolder.delete(folder.winnersFile());
        } else {
            SettingsFile.write(folder.winnersFile(), winners);
        }
    }

    private static List<String> join(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
