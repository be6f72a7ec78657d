package org.ilpt.reports.internal.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.InstanceRow;
import org.ilpt.reports.format.Published;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.tables.Csv;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The mean size of each set's instances, beside the published one. */
final class Sizes {
    private record Row(String set, List<InstanceRow> instances, Optional<Published> published) {
        OptionalDouble mean(Function<InstanceRow, @Nullable Long> size) {
            return instances.stream()
                    .flatMap(row -> Stream.ofNullable(size.apply(row)))
                    .mapToLong(count -> count)
                    .average();
        }

        OptionalDouble percent(Function<InstanceRow, @Nullable Long> size, Function<Published, OptionalDouble> theirs) {
            return published.filter(Published::comparable).stream()
                    .flatMapToDouble(row -> theirs.apply(row).stream())
                    .flatMap(value -> mean(size).stream().map(mean -> Objectives.percent(mean - value, value)))
                    .findAny();
        }

        Entry entry(Function<Published, OptionalDouble> value, DoubleFunction<String> format) {
            return published.map(row -> Entry.number(value.apply(row), format)).orElse(Entry.BLANK);
        }
    }

    private Sizes() {}

    static Part part(Results folder) {
        List<Row> rows = folder.instances().stream()
                .collect(Collectors.groupingBy(InstanceRow::set, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(set -> new Row(
                        set.getKey(),
                        set.getValue(),
                        folder.published().stream()
                                .filter(row -> row.set().equals(set.getKey())
                                        && row.label().isEmpty())
                                .findFirst()))
                .toList();
        Listing listing = new Listing("Set")
                .numbers(
                        "Instances",
                        "Variables",
                        "Publ. variables",
                        "Diff. (%)",
                        "Rows",
                        "Publ. rows",
                        "Diff. (%)",
                        "Nonzeros");
        List<String> notes = new ArrayList<>(List.of(
                rows.isEmpty() ? "instances.csv lists no instance." : "Each size is a mean over the set's instances."));
        if (rows.stream().anyMatch(row -> row.published().isPresent())) {
            notes.add("Publ. is the paper's figure, and Diff. is how far the measured one lies above it.");
        }
        for (Row row : rows) {
            listing.row(
                    row.set(),
                    Entry.plain(Integer.toString(row.instances().size())),
                    Entry.number(row.mean(InstanceRow::variables), Text::rough),
                    row.entry(Published::variables, Text::rough),
                    row.entry(
                            published -> row.percent(InstanceRow::variables, Published::variables),
                            value -> Text.signed(value, 2)),
                    Entry.number(row.mean(InstanceRow::rows), Text::rough),
                    row.entry(Published::rows, Text::rough),
                    row.entry(
                            published -> row.percent(InstanceRow::rows, Published::rows),
                            value -> Text.signed(value, 2)),
                    Entry.number(row.mean(InstanceRow::nonzeros), Text::rough));
            row.published()
                    .map(Published::note)
                    .filter(note -> !note.isEmpty())
                    .ifPresent(note -> notes.add(row.set() + ": " + Text.sentence(note)));
        }
        String csv = new Csv<>(rows)
                .text("set", Row::set)
                .count("instances", row -> row.instances().size())
                .number("mean_variables", row -> row.mean(InstanceRow::variables))
                .number("mean_rows", row -> row.mean(InstanceRow::rows))
                .number("mean_nonzeros", row -> row.mean(InstanceRow::nonzeros))
                .number("published_variables", Row::published, Published::variables)
                .number("published_rows", Row::published, Published::rows)
                .render();
        return Part.of(Part.Kind.SIZES, new Table(Part.Kind.SIZES.title(), listing.sections(), notes), csv);
    }
}
