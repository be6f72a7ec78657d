package org.ilpt.harness.results;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.experiment.SettingsFile;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.InstanceRow;
import org.ilpt.reports.format.Layout;

/** Finds the instances on which a method's settings were tuned, by the list that lies beside their winners' file, or its policy was trained. */
public final class TunedInstances {
    private TunedInstances() {}

    /** Returns the rows with a warning on each such instance, and gives one for each method. */
    public static List<InstanceRow> mark(ExperimentSpec experiment, List<InstanceRow> rows, Consumer<String> warnings) {
        List<InstanceRow> marked = new ArrayList<>(rows);
        Map<String, Set<String>> seen = new LinkedHashMap<>();
        experiment
                .takenSettings()
                .forEach((label, taken) ->
                        seen.put(Words.quote(label) + " has settings that were tuned on ", hashes(taken)));
        experiment
                .trainingModels()
                .forEach(
                        (label, hashes) -> seen.put(Words.quote(label) + " has a policy that was trained on ", hashes));
        seen.forEach((flattered, hashes) -> {
            long count =
                    rows.stream().filter(row -> hashes.contains(row.hash())).count();
            marked.replaceAll(row ->
                    hashes.contains(row.hash()) ? row.warning(flattered + "this very model, which flatters it") : row);
            if (count > 0) {
                warnings.accept(
                        flattered + count + " of these instances, which flatters it; report on other instances");
            }
        });
        return marked;
    }

    private static Set<String> hashes(SettingsFile.Taken taken) {
        List<InstanceRow> tuning = taken.file().endsWith(Layout.WINNERS)
                ? InstanceRow.FILE.readIfPresent(taken.file().resolveSibling(""))
                : List.of();
        return tuning.stream()
                .filter(row -> taken.entry().tunedOn().contains(row.set()))
                .map(InstanceRow::hash)
                .collect(toSet());
    }
}
