package org.ilpt.harness.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.BooleanSupplier;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Result;
import org.ilpt.harness.experiment.Run;
import org.ilpt.harness.results.Manifest;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Log;

/** All the work of a run, from loading its instance to storing its result, on the calling thread. */
record Worker(ResultsFolder folder, Manifest manifest, CheckedSearch search, BooleanSupplier stop, Log log) {

    /**
     * Does the job unless it is finished, and counts it. A run that was told to stop leaves nothing behind.
     *
     * @throws InputException if the folder cannot take the result, so that further runs would be wasted
     */
    void perform(Job job, ModelCache cache, Progress progress) {
        Run run = job.run();
        boolean storing = false;
        try {
            if (folder.finished(job.key()).isEmpty()) {
                Model model = cache.modelOf(job);
                Result result = search.solve(
                        run.algorithm(),
                        model,
                        run.options().toBuilder().stopWhen(stop).build());
                if (stop.getAsBoolean()) {
                    return;
                }
                storing = true;
                folder.store(job.row(), model, result, manifest);
            }
            progress.count(true);
        } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError e) {
            if (storing && e.getCause() instanceof IOException) {
                throw new InputException(
                        Failures.describe(e) + ". The finished runs are kept, and the same command resumes", e);
            }
            if (!stop.getAsBoolean()) {
                report(job, e);
                progress.count(false);
            }
        }
    }

    private void report(Job job, Throwable failure) {
        String cause = Failures.describe(failure);
        log.error(job.run().describe() + " failed: " + cause);
        StringWriter details = new StringWriter().append(job.run().describe()).append('\n');
        if (!(failure instanceof InputException)) {
            failure.printStackTrace(new PrintWriter(details));
        }
        try {
            folder.storeFailure(job.key(), cause, details.toString());
        } catch (InputException e) {
            log.warning(Failures.describe(e));
        }
    }
}
