package org.ilpt.harness.run;

import java.util.Optional;
import org.ilpt.harness.experiment.RunSpec;
import org.ilpt.harness.settings.Setting;
import org.ilpt.reports.format.PlanRow;

/**
 * A run with its key and its row of {@code plan.csv}: the unit of work, called a job here.
 *
 * @param modelHash the hash of its model when the key was made, or nothing if the model was not loaded, as it is too large for the
 *     heap or a dry run has no need of it
 */
record KeyedRun(RunSpec run, Optional<String> modelHash, PlanRow row) {
    static KeyedRun of(RunSpec run, String key, Optional<String> modelHash) {
        return new KeyedRun(
                run,
                modelHash,
                new PlanRow(
                        key,
                        run.instance().set().name(),
                        run.instance().name(),
                        run.label(),
                        run.algorithm().id(),
                        run.settings().toString(),
                        run.seed(),
                        run.threads(),
                        run.timeLimit().orElse(null),
                        run.budget().get(Setting.STEPS).orElse(null)));
    }

    String key() {
        return row.key();
    }
}
