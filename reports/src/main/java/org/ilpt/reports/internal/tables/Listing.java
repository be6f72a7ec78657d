package org.ilpt.reports.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.ilpt.reports.format.CsvFile;

/**
 * The columns of a table whose rows are of type {@code T}. Both the table that people read and its CSV file come from
 * this one list. A column with a {@code name} is in the file, at full precision, and one with a {@code heading} is in the table.
 */
public final class Listing<T> {
    private record Shown<T>(TableSection.Column column, Function<T, Entry> entry) {}

    private final String stub;
    private final Function<T, String> label;
    private final List<Shown<T>> shown = new ArrayList<>();
    private final List<CsvFile.Column<T>> fields = new ArrayList<>();
    private Function<T, String> group = row -> "";

    /** Starts with the table's first column, which has the heading {@code stub} and each row's {@code label}. */
    public Listing(String stub, Function<T, String> label) {
        this.stub = stub;
        this.label = label;
    }

    /** Puts a heading over each run of rows for which {@code heading} gives the same text, unless that is empty. */
    public Listing<T> groupedBy(Function<T, String> heading) {
        group = heading;
        return this;
    }

    public Listing<T> text(String name, Function<T, String> value) {
        fields.add(CsvFile.Column.text(name, value));
        return this;
    }

    public Listing<T> text(String name, String heading, Function<T, String> value) {
        return text(name, value).words(heading, value);
    }

    public Listing<T> flag(String name, Predicate<T> value) {
        return text(name, row -> Boolean.toString(value.test(row)));
    }

    public Listing<T> count(String name, ToIntFunction<T> value) {
        return text(name, row -> Integer.toString(value.applyAsInt(row)));
    }

    public Listing<T> count(String name, String heading, ToIntFunction<T> value) {
        return count(name, value).entries(heading, row -> Entry.count(value.applyAsInt(row)));
    }

    public Listing<T> number(String name, Function<T, OptionalDouble> value) {
        fields.add(new CsvFile.Column<>(
                name,
                row -> value.apply(row).stream()
                        .filter(number -> !Double.isNaN(number))
                        .mapToObj(Double::toString)
                        .findAny()
                        .orElse("")));
        return this;
    }

    public Listing<T> number(
            String name, String heading, Function<T, OptionalDouble> value, DoubleFunction<String> format) {
        return number(name, value).entries(heading, row -> Entry.number(value.apply(row), format));
    }

    /** Adds a number of an {@code owner} that a row may lack. */
    public <U> Listing<T> number(String name, Function<T, Optional<U>> owner, Function<U, OptionalDouble> value) {
        return number(name, row -> owner.apply(row).map(value).orElse(OptionalDouble.empty()));
    }

    /** Adds a column to the table alone, aligned to the right. */
    public Listing<T> entries(String heading, Function<T, Entry> entry) {
        shown.add(new Shown<>(new TableSection.Column(heading, false), entry));
        return this;
    }

    /** Adds a column to the table alone, aligned to the left. */
    public Listing<T> words(String heading, Function<T, String> text) {
        shown.add(new Shown<>(new TableSection.Column(heading, true), text.andThen(Entry::plain)));
        return this;
    }

    /** Changes the entries of the table's latest column. */
    public Listing<T> styled(BiFunction<T, Entry, Entry> style) {
        Shown<T> last = shown.remove(shown.size() - 1);
        shown.add(
                new Shown<>(last.column(), row -> style.apply(row, last.entry().apply(row))));
        return this;
    }

    /** Marks the entries of the table's latest column that leave out some runs. */
    public Listing<T> partialIf(Predicate<T> partial) {
        return styled((row, entry) -> entry.partialIf(partial.test(row)));
    }

    /** Leaves the table's latest column blank in some rows. */
    public Listing<T> blankIf(Predicate<T> blank) {
        return styled((row, entry) -> blank.test(row) ? Entry.BLANK : entry);
    }

    /** Returns one section, less the columns that are blank in every row, or none if there are no rows. */
    public List<TableSection> sections(List<T> rows) {
        List<Shown<T>> used = shown.stream()
                .filter(column -> rows.stream()
                        .anyMatch(row -> !column.entry().apply(row).text().isEmpty()))
                .toList();
        List<TableSection.Row> lines = new ArrayList<>();
        String previous = "";
        for (T row : rows) {
            String heading = group.apply(row);
            if (!heading.equals(previous)) {
                lines.add(new TableSection.Row(heading, List.of()));
                previous = heading;
            }
            lines.add(new TableSection.Row(
                    label.apply(row),
                    used.stream().map(column -> column.entry().apply(row)).toList()));
        }
        TableSection.Group columns =
                new TableSection.Group("", "", used.stream().map(Shown::column).toList());
        return used.isEmpty() ? List.of() : List.of(new TableSection(stub, List.of(columns), lines));
    }

    public String csv(List<T> rows) {
        StringBuilder text = new StringBuilder();
        try {
            CsvFile.print(text, fields, rows.stream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
