package org.ilpt.harness.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.ilpt.InputException;
import org.ilpt.TextFiles;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.CsvFile;
import org.ilpt.reports.format.Published;

/** Turns published figures, as a person or a spreadsheet saves them, into the CSV of a results folder. Lines keep their numbers. */
final class PublishedCsv {
    private static final int MAX_MEBIBYTES = 16;
    private static final int MOST_TITLE_LINES = 20;
    private static final Pattern NOT_AVAILABLE = Pattern.compile("(?i)#?n/a|n\\.?a\\.?|[-–—]+");
    private static final Set<String> TEXT_COLUMNS = Set.of("set", "label", "settings", "note");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");
    private static final Pattern WITH_POINT = Pattern.compile("[-+]?\\d*\\.\\d.*");
    private static final Pattern IN_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+");

    private PublishedCsv() {}

    /** Returns the text, whose columns and values are still to be checked, or throws {@link InputException}. */
    static String read(Path file, Consumer<String> warnings) {
        String text = withoutTitle(TextFiles.read(file, MAX_MEBIBYTES, warnings));
        String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        char separator = header.contains(",") ? ',' : header.contains(";") ? ';' : '\t';
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setDelimiter(separator)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<List<String>> rows = withoutFurtherColumns(
                    file, parser.stream().map(row -> row.toList()).toList(), warnings);
            boolean commas = separator == ';' && hasDecimalCommas(file, rows);
            if (commas) {
                warnings.accept(
                        file
                                + ": the commas in its numbers are read as decimal commas; use decimal points and no thousands separator if that is wrong");
            }
            return write(rows, commas);
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new InputException(file + ": it is not CSV: " + cause.getMessage() + "; check its quotes", e);
        }
    }

    /** Blanks the lines above the header, such as a title or Excel's {@code sep=;}. */
    private static String withoutTitle(String text) {
        List<String> lines = text.lines().toList();
        int header = IntStream.range(0, Math.min(MOST_TITLE_LINES + 1, lines.size()))
                .filter(k -> List.of(lines.get(k)
                                .toLowerCase(Locale.ROOT)
                                .split("[\\s\"]*[,;\\t][\\s\"]*|^[\\s\"]+|[\\s\"]+$", -1))
                        .containsAll(List.of("set", "label")))
                .findFirst()
                .orElse(0);
        return "\n".repeat(header) + String.join("\n", lines.subList(header, lines.size())) + "\n";
    }

    /** Leaves out the columns that ilpt has no use for. One that looks like a slip for a missing one stays, and is refused. */
    private static List<List<String>> withoutFurtherColumns(
            Path file, List<List<String>> rows, Consumer<String> warnings) {
        List<String> header = header(rows);
        List<String> missing = Published.KNOWN_COLUMNS.stream()
                .filter(name -> !header.contains(name))
                .toList();
        List<String> further = header.stream()
                .filter(name -> !name.isEmpty()
                        && !Published.KNOWN_COLUMNS.contains(name)
                        && missing.stream().noneMatch(known -> isSlip(name, known)))
                .toList();
        further.forEach(name -> warnings.accept(file + ": the column " + Words.quote(name)
                + " is ignored; to use it, name it one of " + String.join(", ", missing)));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .filter(c -> c >= header.size() || !further.contains(header.get(c)))
                        .mapToObj(row::get)
                        .toList())
                .toList();
    }

    private static boolean isSlip(String typed, String known) {
        return typed.length() > 2
                && typed.regionMatches(0, known, 0, 2)
                && Words.nearest(typed, List.of(known)).isPresent();
    }

    /** Spreadsheets that separate with semicolons write decimal commas, and may write points between thousands. */
    private static boolean hasDecimalCommas(Path file, List<List<String>> rows) {
        List<String> header = header(rows);
        List<String> numbers = new ArrayList<>();
        for (List<String> row : rows) {
            for (int c = 0; c < row.size(); c++) {
                if (!isText(header, c)) {
                    numbers.add(row.get(c));
                }
            }
        }
        List<String> pointed =
                numbers.stream().filter(WITH_POINT.asMatchPredicate()).toList();
        if (!pointed.isEmpty() && pointed.stream().allMatch(IN_THOUSANDS.asMatchPredicate())) {
            throw new InputException(
                    file + ": the point in " + Words.quote(pointed.get(0))
                            + " may mark decimals or thousands; save the file with no thousands separator, or with commas between its fields");
        }
        return pointed.isEmpty() && numbers.stream().anyMatch(WITH_COMMA.asMatchPredicate());
    }

    private static String write(List<List<String>> rows, boolean decimalCommas) {
        List<String> header = header(rows);
        StringBuilder text = new StringBuilder();
        boolean belowHeader = false;
        for (List<String> row : rows) {
            if (!isBlank(row)) {
                List<String> fields = new ArrayList<>();
                for (int c = 0; c < row.size(); c++) {
                    fields.add(isText(header, c) ? guarded(row.get(c)) : value(row.get(c), decimalCommas));
                }
                text.append(CSVFormat.DEFAULT.format((belowHeader ? fields : header).toArray()));
                belowHeader = true;
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static List<String> header(List<List<String>> rows) {
        return rows.stream().filter(row -> !isBlank(row)).findFirst().orElse(List.of()).stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"))
                .toList();
    }

    private static boolean isBlank(List<String> row) {
        return row.stream().allMatch(String::isBlank);
    }

    private static boolean isText(List<String> header, int column) {
        return column >= header.size() || TEXT_COLUMNS.contains(header.get(column));
    }

    /** A text that has its mark already, as in a results folder's copy, keeps just that one. */
    private static String guarded(String text) {
        return text.startsWith("'") ? text : CsvFile.guard(text);
    }

    private static String value(String field, boolean decimalCommas) {
        if (decimalCommas && WITH_COMMA.matcher(field).matches()) {
            return field.replace(',', '.');
        }
        if (NOT_AVAILABLE.matcher(field).matches()) {
            return "";
        }
        return field.equalsIgnoreCase("infeasible") ? "infeasible" : field;
    }
}
