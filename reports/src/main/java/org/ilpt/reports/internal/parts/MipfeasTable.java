package org.ilpt.reports.internal.parts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ilpt.reports.format.InstanceRow;
import org.ilpt.reports.format.Published;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.format.Run;
import org.ilpt.reports.format.RunRecord;
import org.ilpt.reports.internal.stats.MipfeasScore;
import org.ilpt.reports.internal.stats.ResultCell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Traces;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.text.Text;

/** Each label's MIPFEAS score over the benchmark's 600 s, model by model, beside published scores. */
final class MipfeasTable {
    private static final double SECONDS = 600;

    private static final Table.Finding NOT_RUN_HERE = new Table.Finding(
            Entry.plain("The published scores were not run here"),
            "Their hardware and their clocks differ from ours, so this table does not rank the solvers.");

    /** A label's scores, by the content of the instance. */
    private record Column(String name, String heading, Map<String, Double> scores) {
        OptionalDouble mean(Collection<String> contents) {
            return DoubleStream.of(MipfeasScore.mean(contents.stream()
                            .mapToDouble(content -> scores.getOrDefault(content, Double.NaN))
                            .toArray()))
                    .filter(mean -> !Double.isNaN(mean))
                    .findAny();
        }
    }

    /** One model, or with an empty name the mean of several. */
    private record Row(String name, List<String> contents) {}

    private MipfeasTable() {}

    static Part part(Results folder, SetResults set, Traces traces) {
        List<Published> published = folder.published().stream()
                .filter(row -> row.score().isPresent())
                .filter(row ->
                        set.instances().stream().anyMatch(run -> run.set().equals(row.set())))
                .toList();
        List<Column> columns = new ArrayList<>();
        for (ResultCell cell : set.cells()) {
            boolean twoClocks = hasTwoClocks(cell);
            if (twoClocks) {
                columns.add(new Column(
                        "score_after_start_up:" + cell.label(),
                        cell.title() + ", after start-up",
                        scores(set, cell, traces, MipfeasTable::startUp)));
            }
            columns.add(new Column(
                    "score:" + cell.label(),
                    cell.title() + (twoClocks ? ", with start-up" : ""),
                    scores(set, cell, traces, run -> 0)));
        }
        published.stream()
                .collect(groupingBy(Published::label, LinkedHashMap::new, toList()))
                .forEach((label, rows) -> published(set, label, rows).ifPresent(columns::add));

        List<String> common = set.instances().stream()
                .map(Run::content)
                .filter(content -> columns.stream()
                        .allMatch(column -> column.mean(List.of(content)).isPresent()))
                .toList();
        List<Row> rows = Stream.concat(
                        Stream.of(new Row("", common)),
                        set.instances().stream().map(run -> new Row(modelName(run), List.of(run.content()))))
                .toList();
        Listing<Row> listing = new Listing<Row>(
                        "Model", row -> row.name.isEmpty() ? "Mean of " + Text.count(common.size(), "model") : row.name)
                .text("instance", Row::name)
                .count("instances", row -> row.contents.size());
        for (Column column : columns) {
            listing.number(
                    column.name, column.heading, row -> column.mean(row.contents), score -> Text.fixed(score, 4));
        }
        List<Table.Finding> findings = new ArrayList<>(published.isEmpty() ? List.of() : List.of(NOT_RUN_HERE));
        List<String> leftOut = set.instances().stream()
                .filter(run -> !common.contains(run.content()))
                .map(MipfeasTable::modelName)
                .toList();
        if (!leftOut.isEmpty()) {
            findings.add(new Table.Finding(
                    Entry.plain("The mean leaves out " + Text.some(leftOut, 5)),
                    "Each lacks a finished run with a score, or a published score under exactly that name."));
        }
        return Part.of(Part.Kind.MIPFEAS, listing, rows, findings, notes(set, published));
    }

    private static boolean hasTwoClocks(ResultCell cell) {
        return cell.endedByInstance().values().stream().flatMap(List::stream).anyMatch(run -> startUp(run) > 0);
    }

    /** A run that did not say when it was ready has all of its time counted. */
    private static double startUp(Run run) {
        return run.outcome().map(RunRecord::startUp).orElse(0.0);
    }

    private static Map<String, Double> scores(
            SetResults set, ResultCell cell, Traces traces, ToDoubleFunction<Run> clockStart) {
        Map<String, Double> scores = new HashMap<>();
        cell.endedByInstance()
                .forEach((content, seeds) -> scores.put(
                        content,
                        MipfeasScore.mean(seeds.stream()
                                .filter(run -> !set.reference(run).infeasible())
                                .mapToDouble(run -> MipfeasScore.of(
                                        run, set.reference(run), traces, clockStart.applyAsDouble(run), SECONDS))
                                .toArray())));
        return scores;
    }

    /** Returns nothing if the label has a score for none of the set's models. */
    private static Optional<Column> published(SetResults set, String label, List<Published> rows) {
        Map<String, Double> scores = new HashMap<>();
        for (Run run : set.instances()) {
            rows.stream()
                    .filter(row -> row.set().equals(run.set()) && row.instance().equals(modelName(run)))
                    .forEach(row -> scores.put(run.content(), row.score().orElseThrow()));
        }
        return scores.isEmpty()
                ? Optional.empty()
                : Optional.of(new Column("published_score:" + label, label + " (published)", scores));
    }

    /** Returns the name of the run's file without its folder and its endings. */
    private static String modelName(Run run) {
        return InstanceRow.withoutEndings(run.instance().replaceFirst(".*/", ""));
    }

    private static List<String> notes(SetResults set, List<Published> published) {
        List<String> notes = new ArrayList<>(List.of(
                "Measured: " + set.describe() + ".",
                "A run's score is its primal gap as a fraction, averaged over " + Text.plain(SECONDS)
                        + " s, and lower is better. The gap is 2 before the first solution, and a shorter run's last gap counts to the end.",
                "Means over seeds and over models are geometric, shifted by 0.001."));
        if (set.cells().stream().anyMatch(MipfeasTable::hasTwoClocks)) {
            notes.add(
                    "The two columns of a command score the same runs. With start-up, the clock starts with the process. After start-up, it starts once the program has read the model.");
        }
        if (set.references().anyMatch(reference -> Double.isNaN(reference.given()) && !reference.infeasible())) {
            notes.add(
                    "Some models have no .solu value. Their gaps are to the best run, so their scores may be too low.");
        }
        published.stream()
                .filter(row -> !row.note().isEmpty())
                .map(row -> row.label() + ": " + Text.sentence(row.note()))
                .distinct()
                .forEach(notes::add);
        notes.addAll(Caveats.of(set));
        return notes;
    }
}
