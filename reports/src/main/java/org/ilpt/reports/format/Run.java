package org.ilpt.reports.format;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ilpt.reports.format.CsvFile.Column;

/**
 * A row of the plan or of {@code stored.csv}, with what became of it. With neither a record nor a failure, it is still
 * to come.
 *
 * @param content identifies its instance: copies of a model share it, in one set or in several
 * @param source for a stored run, the experiment that made it; empty for the folder's own
 */
public record Run(PlanRow row, String content, Optional<RunRecord> outcome, Optional<Failure> failure, String source) {
    /** The runs that were copied from other results folders. */
    public static final CsvFile<Run> STORED = new CsvFile<>(
            "stored.csv",
            Stream.of(
                            PlanRow.FILE.columns().stream()
                                    .map(column -> column.<Run>of(run -> Optional.of(run.row()))),
                            RunRecord.OUTCOME.stream().map(column -> column.of(Run::outcome)),
                            Failure.REASON.stream().map(column -> column.of(Run::failure)),
                            Stream.of(Column.text("hash", Run::content), Column.text("source", Run::source)))
                    .flatMap(columns -> columns)
                    .toList(),
            Stream.concat(RunRecord.FILE.required().stream(), Stream.of("hash", "source"))
                    .toList(),
            row -> new Run(
                    PlanRow.FILE.reader().apply(row),
                    row.text("hash"),
                    row.text("status").isEmpty()
                            ? Optional.empty()
                            : Optional.of(RunRecord.FILE.reader().apply(row)),
                    row.text("status").isEmpty() ? Optional.of(Failure.read(row)) : Optional.empty(),
                    row.text("source")));

    /** What follows the label of a stored run wherever a person reads it. */
    public static final String STORED_MARK = " (stored)";

    public String key() {
        return row.key();
    }

    public String set() {
        return row.set();
    }

    public String instance() {
        return row.instance();
    }

    public String label() {
        return row.label();
    }

    public String method() {
        return row.method();
    }

    public String settings() {
        return row.settings();
    }

    public Budget budget() {
        return row.budget();
    }

    public boolean isStored() {
        return !source.isEmpty();
    }

    /** Returns whether it has finished or failed. */
    public boolean hasEnded() {
        return outcome.isPresent() || failure.isPresent();
    }

    public boolean isRefused() {
        return failure.filter(why -> why.kind() == Failure.Kind.REFUSED).isPresent();
    }

    /** Returns the best value as a minimum, or nothing without a solution. */
    public OptionalDouble objective() {
        return outcome.map(RunRecord::minimum).orElse(OptionalDouble.empty());
    }
}
