package org.ilpt.reports.internal.tables;

import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.io.csv.CsvWriteOptions;

/** Builds tidy CSV at full precision, column by column, with a line for each of some rows. */
public final class Csv<T> {
    private static final String GUARDED_STARTS = "=+-@\t\r'";

    private final List<T> rows;
    private final tech.tablesaw.api.Table table = tech.tablesaw.api.Table.create();

    public Csv(List<T> rows) {
        this.rows = rows;
    }

    public Csv<T> text(String name, Function<T, String> value) {
        table.addColumns(StringColumn.create(
                name, rows.stream().map(value).map(Csv::guard).toList()));
        return this;
    }

    public Csv<T> count(String name, ToIntFunction<T> value) {
        table.addColumns(IntColumn.create(name, rows.stream().mapToInt(value).toArray()));
        return this;
    }

    public Csv<T> flag(String name, Predicate<T> value) {
        table.addColumns(
                BooleanColumn.create(name, rows.stream().map(value::test).toList()));
        return this;
    }

    public Csv<T> number(String name, Function<T, OptionalDouble> value) {
        table.addColumns(DoubleColumn.create(
                name,
                rows.stream()
                        .mapToDouble(row -> value.apply(row).orElse(Double.NaN))
                        .toArray()));
        return this;
    }

    /** Adds a number of something that a row may lack. */
    public <U> Csv<T> number(String name, Function<T, Optional<U>> owner, Function<U, OptionalDouble> value) {
        return number(name, row -> owner.apply(row).map(value).orElse(OptionalDouble.empty()));
    }

    public String render() {
        StringWriter text = new StringWriter();
        table.write().csv(CsvWriteOptions.builder(text).lineEnd("\n").build());
        return text.toString();
    }

    /** Keeps a spreadsheet from running the text, by the same rule as the results folder. */
    private static String guard(String text) {
        return !text.isEmpty() && GUARDED_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
