package org.ilpt.reports.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ilpt.reports.internal.text.Fault;

/**
 * A results folder, read and checked, but for its traces and acceptance rates. An optional file that is absent has no rows.
 *
 * @param runs every run of the plan, in its order
 * @param failures why each run failed whose last try did, by key
 */
public record ResultsFolder(
        Path path,
        Manifest manifest,
        List<Run> runs,
        List<Instance> instances,
        List<GridPoint> grid,
        List<Published> published,
        Map<String, String> failures) {
    public static ResultsFolder read(Path path) {
        if (!Files.isDirectory(path)) {
            throw new Fault(path + ": there is no such folder; name one that 'ilpt run' filled");
        }
        Path manifestFile = path.resolve(Manifest.FILE);
        if (Files.notExists(manifestFile)) {
            throw new Fault(
                    path + ": not a results folder, as it has no manifest.json; name one that 'ilpt run' filled");
        }
        Manifest manifest = Manifest.read(manifestFile);
        List<CsvRow> plan = CsvRow.readAll(path.resolve("plan.csv"), Run.COLUMNS);
        Map<String, Outcome> outcomes = outcomes(path.resolve("runs.csv"));
        Map<String, String> failures = new HashMap<>();
        CsvRow.readIfPresent(path.resolve("failures.csv"), List.of("key", "cause"))
                .forEach(row -> failures.put(row.text("key"), row.text("cause")));
        return new ResultsFolder(
                path,
                manifest,
                plan.stream().map(row -> Run.of(row, outcomes)).toList(),
                optional(path.resolve("instances.csv"), Instance.COLUMNS, Instance::of),
                optional(path.resolve("grid.csv"), GridPoint.COLUMNS, GridPoint::of),
                optional(path.resolve("published.csv"), Published.COLUMNS, Published::of),
                failures);
    }

    /** Returns the parts to show: the manifest's, or else those that suit the folder. */
    public List<Show> show() {
        if (!manifest.show().isEmpty()) {
            return manifest.show();
        }
        return runs.isEmpty()
                ? List.of(Show.SIZES)
                : Stream.of(Show.TABLE, Show.HEATMAP, Show.SPEED, Show.ANYTIME, Show.DIAGNOSTICS)
                        .filter(show -> show != Show.HEATMAP || !grid.isEmpty())
                        .toList();
    }

    /** Returns the wanted published row of the same set and label as some runs. Of several, one that suits them wins. */
    public Optional<Published> publishedFor(List<Run> cell, Predicate<Published> wanted) {
        return published.stream()
                .filter(row -> row.set().equals(cell.get(0).set())
                        && row.label().equals(cell.get(0).label()))
                .filter(wanted)
                .min(Comparator.comparing(row -> row.obstacle(cell).isPresent()));
    }

    /** Returns the lowest published objective of a set among those that may be compared. */
    public Optional<Published> bestPublished(String set) {
        return published.stream()
                .filter(row -> row.set().equals(set)
                        && row.comparable()
                        && row.objective().isPresent())
                .min(Comparator.comparingDouble(row -> row.objective().orElseThrow()));
    }

    private static <T> List<T> optional(Path file, List<String> columns, Function<CsvRow, T> reader) {
        return CsvRow.readIfPresent(file, columns).stream().map(reader).toList();
    }

    private static Map<String, Outcome> outcomes(Path file) {
        Map<String, Outcome> outcomes = new HashMap<>();
        for (CsvRow row : CsvRow.readAll(file, Outcome.COLUMNS)) {
            Outcome outcome = Outcome.of(row);
            Outcome earlier = outcomes.put(row.text("key"), outcome);
            if (earlier != null && !earlier.equals(outcome)) {
                throw row.fault("run " + row.text("key") + " is listed twice, with different results");
            }
        }
        return outcomes;
    }
}
