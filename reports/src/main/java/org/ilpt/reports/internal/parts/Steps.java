package org.ilpt.reports.internal.parts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.ilpt.reports.format.Published;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** The steps that each label did, beside the published ones. */
final class Steps {
    private static final List<String> NOTES = List.of(
            "Steps and seconds are means over the finished runs. One step moves every chain.",
            "The published counts are a GPU's and were not run here. Ratio: the measured steps per second over the published.");

    private final Results folder;

    private Steps(Results folder) {
        this.folder = folder;
    }

    static Part part(Results folder, List<SetResults> sets) {
        return new Steps(folder).part(sets);
    }

    private Part part(List<SetResults> sets) {
        Listing listing = new Listing(MainTable.LABEL)
                .numbers("Steps", "Seconds", "Steps/s", "Publ. steps", "Publ. s", "Publ. steps/s", "Ratio");
        Set<String> notes = new LinkedHashSet<>(NOTES.subList(0, 1));
        for (SetResults set : sets) {
            listing.heading(set.name() + ". Measured: " + set.describe() + ".");
            for (Cell cell : set.cells()) {
                Optional<Published> row = published(cell);
                listing.row(
                        cell.title(),
                        Entry.number(cell.meanSteps(), Text::rough).partialIf(cell.missing() > 0),
                        Entry.number(cell.meanSeconds(), Text::rough),
                        Entry.number(cell.stepsPerSecond(), Text::rough),
                        entry(row, Published::steps),
                        entry(row, Published::timeLimit),
                        entry(row, Steps::rate),
                        row.flatMap(published -> published.obstacle(cell.runs()))
                                .map(Entry::plain)
                                .orElse(entry(row, published -> ratio(cell))));
                row.ifPresent(published -> notes.add(NOTES.get(1)));
                row.map(Published::note)
                        .filter(note -> !note.isEmpty())
                        .ifPresent(note -> notes.add("Published: " + Text.sentence(note)));
            }
        }
        String csv = CellRow.csv(sets)
                .number("mean_steps", row -> row.cell().meanSteps())
                .number("mean_seconds", row -> row.cell().meanSeconds())
                .number("steps_per_second", row -> row.cell().stepsPerSecond())
                .number("published_steps", row -> published(row.cell()), Published::steps)
                .number("published_time_limit", row -> published(row.cell()), Published::timeLimit)
                .number("ratio", row -> ratio(row.cell()))
                .render();
        return Part.of(
                Part.Kind.STEPS,
                new Table(Part.Kind.STEPS.title(), List.of(), listing.sections(), List.copyOf(notes), TableNotes.MARKS),
                csv);
    }

    private Optional<Published> published(Cell cell) {
        return folder.publishedFor(cell.runs(), row -> row.steps().isPresent());
    }

    private OptionalDouble ratio(Cell cell) {
        return published(cell).filter(row -> row.obstacle(cell.runs()).isEmpty()).stream()
                .flatMapToDouble(row -> rate(row).stream())
                .flatMap(theirs -> cell.stepsPerSecond().stream().map(ours -> ours / theirs))
                .findAny();
    }

    private static OptionalDouble rate(Published row) {
        return row.timeLimit().stream()
                .map(seconds -> row.steps().orElseThrow() / seconds)
                .findAny();
    }

    private static Entry entry(Optional<Published> row, Function<Published, OptionalDouble> value) {
        return row.map(published -> Entry.number(value.apply(published), Text::rough))
                .orElse(Entry.BLANK);
    }
}
