package org.ilpt.harness.run;

import java.util.Optional;
import org.ilpt.harness.experiment.Run;
import org.ilpt.reports.format.PlanRow;

/**
 * A run whose key is known.
 *
 * @param modelHash the content that its instance had when the key was made, or nothing if it is too large for the heap
 */
record Job(Run run, Optional<String> modelHash, PlanRow row) {
    String key() {
        return row.key();
    }
}
