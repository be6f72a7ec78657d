package org.ilpt.reports.format;

import java.util.List;
import org.ilpt.reports.format.CsvFile.Column;
import org.jspecify.annotations.Nullable;

/**
 * A row of a training folder's {@code policies.csv}. The last four figures are of the test states, and null without any.
 *
 * @param policy the first digits of the policy's hash, as a run's solver version has them
 * @param states those that it was trained on
 * @param bestEpoch the epoch whose weights it has
 */
public record PolicyRow(
        String set,
        String method,
        String file,
        String policy,
        int instances,
        int states,
        int epochs,
        int bestEpoch,
        int testStates,
        @Nullable Double auc,
        @Nullable Double aucError,
        @Nullable Double precision,
        @Nullable Double chancePrecision) {
    public static final String FILE = "policies.csv";

    public static final List<Column<PolicyRow>> COLUMNS = new RecordColumns<>(PolicyRow.class).columns();
}
