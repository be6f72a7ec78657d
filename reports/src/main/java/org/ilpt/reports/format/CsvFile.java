package org.ilpt.reports.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * One of the format's CSV files.
 *
 * @param columns all that are written, in order
 * @param required those that a file must have. The others were added later, or are not needed for a report
 */
public record CsvFile<T>(String name, List<Column<T>> columns, List<String> required, Function<CsvRow, T> reader) {
    private static final String FORMULA_STARTS = "=+-@\t\r'";
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    /** A column's name, and its field in a row. */
    public record Column<T>(String name, Function<T, String> field) {
        public static <T> Column<T> text(String name, Function<T, String> value) {
            return new Column<>(name, value.andThen(CsvFile::guard));
        }

        /** Returns a column in which null is an empty field. */
        static <T> Column<T> number(String name, Function<T, @Nullable Number> value) {
            return new Column<>(name, row -> {
                Number number = value.apply(row);
                return number instanceof Double real ? Decimals.exact(real) : Objects.toString(number, "");
            });
        }

        /** Returns this column for rows that may hold a {@code T}. */
        <U> Column<U> of(Function<U, Optional<T>> part) {
            return new Column<>(name, row -> part.apply(row).map(field).orElse(""));
        }
    }

    /** Returns the field for a text, marked so that no spreadsheet runs it as a formula. */
    public static String guard(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Writes a header and rows. */
    public static <T> void print(Appendable out, List<Column<T>> columns, Stream<T> rows) throws IOException {
        FORMAT.printRecord(out, columns.stream().map(Column::name).toArray());
        for (Iterator<T> each = rows.iterator(); each.hasNext(); ) {
            T row = each.next();
            FORMAT.printRecord(
                    out,
                    columns.stream().map(column -> column.field().apply(row)).toArray());
        }
    }

    /** Writes a header and rows as UTF-8, and leaves the stream open. */
    public static <T> void write(OutputStream out, List<Column<T>> columns, Stream<T> rows) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        print(text, columns, rows);
        text.flush();
    }

    /** Writes the file's content, and leaves the stream open. */
    public void write(OutputStream out, Stream<T> rows) throws IOException {
        write(out, columns, rows);
    }

    public Path in(Path folder) {
        return folder.resolve(name);
    }

    /** Reads the folder's file, or throws {@link ResultsException}. */
    public List<T> read(Path folder) {
        return CsvRow.readAll(in(folder), required, reader);
    }

    /** Reads a file that a folder need not have. */
    public List<T> readIfPresent(Path folder) {
        return Files.notExists(in(folder)) ? List.of() : read(folder);
    }
}
