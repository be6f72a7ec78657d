package org.ilpt.reports.internal.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What runs logged as they went: a folder with a file for each, or one packed file. Nothing is read until asked for. */
public final class Series {
    /** One row of a log. */
    public record Point(double seconds, double step, double value) {}

    private final Path folder;
    private final Path packed;
    private final String column;
    private final Map<String, List<Point>> unpacked = new HashMap<>();
    private boolean isUnpacked;

    private Series(ResultsFolder results, String name, String column) {
        folder = results.path().resolve(name);
        packed = results.path().resolve(name + ".csv.gz");
        this.column = column;
    }

    /** Returns the incumbents, whose values are in the model's own sense. */
    static Series incumbents(ResultsFolder results) {
        return new Series(results, "traces", "objective");
    }

    /** Returns the rates of acceptance, each of which covers the stretch since the row before. */
    public static Series acceptance(ResultsFolder results) {
        return new Series(results, "acceptance", "rate");
    }

    /** Returns a run's rows, of which there are none if it has no log. */
    public List<Point> of(Run run) {
        Path file = folder.resolve(run.key() + ".csv");
        if (Files.exists(file)) {
            return CsvRow.readAll(file, List.of("seconds", column)).stream()
                    .map(this::point)
                    .toList();
        }
        if (!isUnpacked && Files.exists(packed)) {
            CsvRow.forEach(
                    packed,
                    List.of("key", "seconds", column),
                    row -> unpacked.computeIfAbsent(row.text("key"), key -> new ArrayList<>())
                            .add(point(row)));
            isUnpacked = true;
        }
        return unpacked.getOrDefault(run.key(), List.of());
    }

    private Point point(CsvRow row) {
        return new Point(row.number("seconds"), row.optionalNumber("step").orElse(0), row.number(column));
    }
}
