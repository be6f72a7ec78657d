package org.ilpt.reports.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.ilpt.reports.format.CsvFile;
import org.ilpt.reports.format.CsvFile.Column;

/** Builds tidy CSV at full precision, column by column, with a line for each of some rows. */
public final class Csv<T> {
    private final List<T> rows;
    private final List<Column<T>> columns = new ArrayList<>();

    public Csv(List<T> rows) {
        this.rows = rows;
    }

    public Csv<T> text(String name, Function<T, String> value) {
        return add(Column.text(name, value));
    }

    public Csv<T> count(String name, ToIntFunction<T> value) {
        return add(new Column<>(name, row -> Integer.toString(value.applyAsInt(row))));
    }

    public Csv<T> flag(String name, Predicate<T> value) {
        return add(new Column<>(name, row -> Boolean.toString(value.test(row))));
    }

    public Csv<T> number(String name, Function<T, OptionalDouble> value) {
        return add(new Column<>(
                name,
                row -> value.apply(row).stream()
                        .filter(number -> !Double.isNaN(number))
                        .mapToObj(Double::toString)
                        .findAny()
                        .orElse("")));
    }

    /** Adds a number of something that a row may lack. */
    public <U> Csv<T> number(String name, Function<T, Optional<U>> owner, Function<U, OptionalDouble> value) {
        return number(name, row -> owner.apply(row).map(value).orElse(OptionalDouble.empty()));
    }

    public String render() {
        StringBuilder text = new StringBuilder();
        try {
            CsvFile.print(text, columns, rows.stream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private Csv<T> add(Column<T> column) {
        columns.add(column);
        return this;
    }
}
