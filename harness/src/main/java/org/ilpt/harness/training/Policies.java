package org.ilpt.harness.training;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.ilpt.InputException;
import org.ilpt.TextFiles;
import org.ilpt.harness.experiment.Training;
import org.ilpt.harness.results.RunLocks;
import org.ilpt.harness.run.SharedQueue;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Log;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.LossPlot;
import org.ilpt.reports.format.LossRow;
import org.ilpt.reports.format.PolicyRow;

/** Trains the policies of a training one after another, and writes their table and the plot of their losses. */
public final class Policies {
    private final TrainingFolder folder;
    private final Log log;
    private final List<PolicyJob> jobs;
    private final List<String> failures = new ArrayList<>();

    public Policies(Training training, List<Episode> episodes, TrainingFolder folder, Log log) {
        this.folder = folder;
        this.log = log;
        jobs = training.sets().stream()
                .flatMap(set -> training.methods().stream().map(method -> new PolicyJob(set, method, episodes, folder)))
                .toList();
    }

    /** Returns a line for each policy that could not be trained, which stops no other. */
    public List<String> train(int threads, BooleanSupplier stop) {
        // An earlier call's tables stay until this one has all the policies.
        boolean first = Files.notExists(folder.path().resolve(PolicyRow.FILE));
        try (RunLocks locks = folder.locks()) {
            new SharedQueue<>(jobs, PolicyJob::key, locks)
                    .drain(
                            job -> {
                                train(job, threads, stop);
                                if (first) {
                                    writeTables();
                                }
                            },
                            () -> log.status("Waiting for another process"),
                            stop);
        }
        if (!first && !stop.getAsBoolean()) {
            writeTables();
        }
        log.clearStatus();
        return List.copyOf(failures);
    }

    /** Returns a line for each policy that was written. */
    public List<String> summary() {
        return rows().stream().map(this::describe).toList();
    }

    private void train(PolicyJob job, int threads, BooleanSupplier stop) {
        try {
            job.run(threads, log, stop);
        } catch (InputException e) {
            failures.add(job.name() + ": " + Failures.describe(e));
        }
    }

    private void writeTables() {
        List<LossRow> losses =
                jobs.stream().flatMap(each -> each.losses().stream()).toList();
        folder.writeCsv(PolicyRow.FILE, PolicyRow.COLUMNS, rows());
        folder.writeCsv(LossRow.FILE, LossRow.COLUMNS, losses);
        LossPlot.draw(losses, log::warning)
                .forEach((name, bytes) -> TextFiles.write(folder.path().resolve(name), out -> out.write(bytes)));
    }

    private List<PolicyRow> rows() {
        return jobs.stream().flatMap(job -> job.result().stream()).toList();
    }

    private String describe(PolicyRow row) {
        String error =
                row.aucError() == null ? "" : String.format(Locale.ROOT, " (standard error %.3f)", row.aucError());
        String test = row.auc() == null
                ? "no test state"
                : String.format(Locale.ROOT, "AUC %.3f", row.auc()) + error + " on "
                        + Words.count(row.testStates(), "test state");
        return Words.oneLine(folder.path().resolve(row.file()) + ": " + Words.count(row.states(), "state")
                + ", best at epoch " + row.bestEpoch() + " of " + row.epochs() + ", " + test);
    }
}
