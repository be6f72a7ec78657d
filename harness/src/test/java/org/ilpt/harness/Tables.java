package org.ilpt.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV files as a user's program would, with none of the harness's code. */
public final class Tables {
    private Tables() {}

    public static List<CSVRecord> rows(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                file, UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    public static List<String> column(Path file, String name) throws IOException {
        return rows(file).stream().map(row -> row.get(name)).toList();
    }
}
