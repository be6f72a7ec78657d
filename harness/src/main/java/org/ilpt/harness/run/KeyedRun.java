package org.ilpt.harness.run;

import java.util.Optional;
import org.ilpt.harness.experiment.RunSpec;
import org.ilpt.harness.settings.Setting;
import org.ilpt.reports.format.PlanRow;

/**
 * A run whose key is known.
 *
 * @param modelHash the content that its instance had when the key was made, or nothing if it is too large for the heap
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
