package org.ilpt.harness.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ilpt.Result;

/** The values that a run records over time, each in a folder with a file for each run. */
enum Series {
    INCUMBENTS("traces", "objective"),
    ACCEPTANCE("acceptance", "rate");

    private final String folder;
    private final String value;

    Series(String folder, String value) {
        this.folder = folder;
        this.value = value;
    }

    /** Writes a run's file. Every run has a trace, and only the paper's samplers have acceptance rates. */
    void write(ResultsFolder results, String key, Result result) {
        List<List<String>> rows = switch (this) {
            case INCUMBENTS ->
                result.incumbents().stream()
                        .map(best -> row(best.seconds(), best.step(), best.objective()))
                        .toList();
            case ACCEPTANCE ->
                result.diagnostics().acceptanceOverTime().stream()
                        .map(part -> row(part.seconds(), part.step(), part.rate()))
                        .toList();
        };
        if (this == INCUMBENTS || !rows.isEmpty()) {
            Csv.write(results.file(folder, key, ".csv"), List.of("seconds", "step", value), rows.stream());
        }
    }

    /** Returns the one file that stands for the folder in a packed copy. */
    Path packedFile(Path packed) {
        return packed.resolve(folder + ".csv.gz");
    }

    /** Joins the files of these runs in a packed copy. */
    void pack(ResultsFolder results, List<String> keys, Path packed) {
        List<String> columns = List.of("seconds", "step", value);
        Stream<List<String>> rows = keys.stream()
                .filter(key -> Files.exists(results.file(folder, key, ".csv")))
                .flatMap(key -> Csv.read(
                        results.file(folder, key, ".csv"),
                        row -> Stream.concat(Stream.of(key), columns.stream().map(row::text))
                                .toList())
                        .stream());
        Csv.write(
                packedFile(packed),
                Stream.concat(Stream.of("key"), columns.stream()).toList(),
                rows);
    }

    private static List<String> row(double seconds, long step, double value) {
        // Digits past the microsecond are noise, and would be most of a packed file.
        return List.of(Csv.number(Math.floor(seconds * 1e6) / 1e6), Long.toString(step), Csv.number(value));
    }
}
