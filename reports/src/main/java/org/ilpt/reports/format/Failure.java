package org.ilpt.reports.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.ilpt.reports.format.CsvFile.Column;

/**
 * Why a run's last try gave no record: a row of {@code failures.csv}, and the start of {@code failures/KEY.txt}.
 *
 * @param cause one line
 */
public record Failure(String key, String cause, Kind kind) {
    static final List<Column<Failure>> REASON = List.of(
            Column.text("cause", Failure::cause),
            Column.text("kind", failure -> failure.kind().word()));

    public static final CsvFile<Failure> FILE = new CsvFile<>(
            "failures.csv",
            Stream.concat(Stream.of(new Column<>("key", Failure::key)), REASON.stream())
                    .toList(),
            List.of("key", "cause"),
            Failure::read);

    /** The runs that have a record now, after a try that was spoiled. */
    public static final CsvFile<Failure> RETRIED =
            new CsvFile<>("retried.csv", FILE.columns(), FILE.required(), Failure::read);

    private static final String KIND = "kind: ";

    /** Whose fault it is. */
    public enum Kind {
        /** The method does not take the model. */
        REFUSED,
        /** A user's command crashed, flooded its output, or gave a false solution. */
        SPOILED,
        /** The Java heap is too small. */
        MEMORY,
        /** Anything else, which the next try may cure. */
        ERROR;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Kind named(String word) {
            return Stream.of(values())
                    .filter(kind -> kind.word().equals(word))
                    .findFirst()
                    .orElse(ERROR);
        }
    }

    /** Returns the failure of a run in a folder, if it has one. */
    public static Optional<Failure> read(Path folder, String key) {
        Path file = Layout.RunFiles.FAILURES.of(folder, key);
        try {
            List<String> lines =
                    new String(Files.readAllBytes(file), UTF_8).lines().limit(2).toList();
            Kind kind = Kind.named(lines.size() < 2 ? "" : lines.get(1).replace(KIND, ""));
            return lines.stream().findFirst().map(cause -> new Failure(key, cause, kind));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw ResultsException.unreadable(file, e);
        }
    }

    static Failure read(CsvRow row) {
        return new Failure(row.text("key"), row.text("cause"), Kind.named(row.text("kind")));
    }

    /** Returns the text of its file. */
    public String toText(String details) {
        return cause + "\n" + KIND + kind.word() + "\n" + details;
    }
}
