package org.ilpt.harness.results;

import java.util.Map;
import org.ilpt.reports.format.Failure;
import org.ilpt.reports.format.RunRecord;

/**
 * What became of the runs in a folder, by key.
 *
 * @param failures the last of each run that has no record, and of one that was spoiled before it got one
 */
public record Outcomes(Map<String, RunRecord> records, Map<String, Failure> failures) {
    /** Returns whether a run has finished, or has failed in a way that another try will hardly change. */
    public boolean isSettled(String key) {
        Failure failure = failures.get(key);
        return records.containsKey(key) || (failure != null && failure.kind() != Failure.Kind.ERROR);
    }
}
