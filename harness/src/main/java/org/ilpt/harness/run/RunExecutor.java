package org.ilpt.harness.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.ilpt.DeviceException;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.PluginException;
import org.ilpt.Result;
import org.ilpt.baselines.BaselineException;
import org.ilpt.harness.experiment.RunSpec;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.results.Provenance;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Log;
import org.ilpt.reports.format.Failure;
import org.ilpt.reports.format.Layout;

/** Does one run on the calling thread: loads its instance, searches, and stores the result or the failure. */
record RunExecutor(ResultsFolder folder, Provenance provenance, CheckedSearch search, BooleanSupplier stop, Log log) {
    private enum Phase {
        LOADING,
        SEARCHING,
        STORING
    }

    /**
     * Does the job unless it is finished, and counts it. A run that was told to stop leaves no record.
     *
     * @throws InputException if the folder cannot take the result, so that further runs would be wasted
     */
    void perform(KeyedRun job, ModelCache cache, RunCounter progress) {
        RunSpec run = job.run();
        Phase phase = Phase.LOADING;
        try {
            if (!folder.isFinished(job.key())) {
                Model model = cache.modelOf(job);
                Algorithm algorithm =
                        run.algorithm().forRun(run.settings(), run.instance(), () -> folder.logFile(job.key()));
                phase = Phase.SEARCHING;
                Result result = search.solve(
                        algorithm,
                        model,
                        run.options().toBuilder()
                                .stopWhen(stop)
                                .warningListener(text -> log.warning(run.describe() + ": " + text))
                                .build());
                if (stop.getAsBoolean()) {
                    return;
                }
                phase = Phase.STORING;
                folder.store(provenance.record(run, job.row(), model, result, algorithm.startUp()), model, result);
            }
            progress.count(true);
        } catch (RuntimeException | VirtualMachineError | AssertionError | LinkageError e) {
            if (phase == Phase.STORING && e.getCause() instanceof IOException) {
                throw new InputException(
                        Failures.describe(e) + ". The finished runs are kept, and the same command resumes", e);
            }
            if (!stop.getAsBoolean()) {
                report(job, kind(run, phase, e), e);
                progress.count(false);
            }
        }
    }

    private static Failure.Kind kind(RunSpec run, Phase phase, Throwable failure) {
        if (Failures.isOutOfMemory(failure)) {
            return Failure.Kind.MEMORY;
        }
        if (failure instanceof PluginException
                || (failure instanceof BaselineException && run.algorithm().runsUsersCode())) {
            return Failure.Kind.SPOILED;
        }
        boolean ofTheModel = phase == Phase.SEARCHING
                && failure instanceof InputException
                && !(failure instanceof DeviceException || failure.getCause() instanceof IOException)
                && run.algorithm().unavailable().isEmpty();
        return ofTheModel ? Failure.Kind.REFUSED : Failure.Kind.ERROR;
    }

    private void report(KeyedRun job, Failure.Kind kind, Throwable failure) {
        String cause = Failures.describe(failure);
        StringWriter details = new StringWriter().append(job.run().describe()).append('\n');
        String output = kind == Failure.Kind.SPOILED
                ? ". Its output is in " + Layout.RunFiles.LOGS.of(folder.path(), job.key())
                : "";
        log.error(job.run().describe()
                + (kind == Failure.Kind.REFUSED ? " was refused: " : " failed: ")
                + cause
                + output);
        if (kind == Failure.Kind.SPOILED) {
            details.append("Its output is in ")
                    .append(Layout.RunFiles.LOGS.of(Path.of(""), job.key()).toString())
                    .append('\n');
        } else if (kind == Failure.Kind.ERROR && !(failure instanceof InputException)) {
            failure.printStackTrace(new PrintWriter(details));
        }
        try {
            folder.store(new Failure(job.key(), cause, kind), details.toString());
        } catch (InputException e) {
            log.warning(Failures.describe(e));
        }
    }
}
