package org.ilpt.harness.run;

import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.harness.results.Keys;
import org.jspecify.annotations.Nullable;

/** The one model that a slot holds. Not thread-safe. */
final class ModelCache {
    private String hash = "";
    private @Nullable Model model;

    /** Returns the job's model, or throws {@link InputException} if it is no longer the one that the key names. One that did not fit in the heap is not tried again. */
    Model modelOf(KeyedRun job) {
        String wanted = job.modelHash().orElseThrow(OutOfMemoryError::new);
        if (model == null || !hash.equals(wanted)) {
            model = null; // The old model must not be alive while the next is built.
            Model loaded = job.run().instance().load(warningGivenWhilePlanning -> {});
            hash = Keys.ofModel(loaded);
            if (!hash.equals(wanted)) {
                throw new InputException("the instance changed while the experiment ran; start the experiment again");
            }
            model = loaded;
        }
        return model;
    }
}
