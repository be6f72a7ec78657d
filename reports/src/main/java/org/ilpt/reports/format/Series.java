package org.ilpt.reports.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ilpt.reports.format.CsvFile.Column;

/** What runs log as they go. A run's own file has its rows, or else a packed file has those of many runs. */
public enum Series {
    /** The incumbents, whose values are in the model's own sense. */
    INCUMBENTS(Layout.RunFiles.TRACES, "objective"),

    /** The rates of acceptance, each of which covers the stretch since the row before. */
    ACCEPTANCE(Layout.RunFiles.ACCEPTANCE, "rate");

    /** One row of a log. */
    public record Point(double seconds, long step, double value) {}

    private record Row(String key, Point point) {}

    private final Layout.RunFiles files;
    private final String valueColumn;

    Series(Layout.RunFiles files, String valueColumn) {
        this.files = files;
        this.valueColumn = valueColumn;
    }

    public Path file(Path folder, String key) {
        return files.of(folder, key);
    }

    /** Returns the file for the runs of a packed folder, or the one for the stored runs of any folder. */
    public Path packedFile(Path folder, boolean stored) {
        return folder.resolve((stored ? "stored-" : "") + files.subfolder + ".csv.gz");
    }

    /** Writes the content of a run's file. */
    public void write(OutputStream out, Stream<Point> points) throws IOException {
        CsvFile.write(out, columns(), points);
    }

    /** Writes the content of a packed file, before it is gzipped. */
    public void writePacked(OutputStream out, List<Run> runs, Function<Run, List<Point>> points) throws IOException {
        CsvFile.write(
                out,
                Stream.concat(
                                Stream.of(new Column<>("key", Row::key)),
                                columns().stream().map(column -> column.<Row>of(row -> Optional.of(row.point()))))
                        .toList(),
                runs.stream().flatMap(run -> points.apply(run).stream().map(point -> new Row(run.key(), point))));
    }

    /** Returns what gives a run's rows, of which there are none if it has no log. It reads nothing until asked. */
    public Function<Run, List<Point>> reader(Path folder) {
        Map<Path, Map<String, List<Point>>> unpacked = new HashMap<>();
        return run -> Files.exists(file(folder, run.key()))
                ? CsvRow.readAll(file(folder, run.key()), List.of("seconds", valueColumn), this::point)
                : unpacked.computeIfAbsent(packedFile(folder, run.isStored()), this::unpack)
                        .getOrDefault(run.key(), List.of());
    }

    private Map<String, List<Point>> unpack(Path file) {
        Map<String, List<Point>> byKey = new HashMap<>();
        if (Files.exists(file)) {
            CsvRow.forEach(
                    file,
                    List.of("key", "seconds", valueColumn),
                    row -> byKey.computeIfAbsent(row.text("key"), key -> new ArrayList<>())
                            .add(point(row)));
        }
        return byKey;
    }

    private List<Column<Point>> columns() {
        return List.of(
                Column.number("seconds", Point::seconds),
                Column.number("step", Point::step),
                Column.number(valueColumn, Point::value));
    }

    private Point point(CsvRow row) {
        return new Point(
                row.number("seconds"),
                Objects.requireNonNullElse(row.wholeOrNull("step"), 0L),
                row.number(valueColumn));
    }
}
