package org.ilpt.harness.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ilpt.harness.experiment.Experiment;
import org.ilpt.harness.results.Manifest;
import org.ilpt.harness.results.Manifest.Omission;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.text.Log;
import org.ilpt.harness.text.Words;

/** Fills a results folder with the runs of an experiment that it lacks. */
public final class Runner {
    private final Experiment experiment;
    private final ResultsFolder folder;
    private final Slots slots;
    private final Log log;
    private final Survey survey;
    private final Manifest manifest;
    private final Set<Omission> told = new HashSet<>();
    private Plan plan;

    /**
     * Plans the runs, and writes the plan and what is known of its results to the folder.
     *
     * @throws org.ilpt.InputException if an instance cannot be read or the folder cannot be used
     */
    public Runner(Experiment experiment, ResultsFolder folder, Slots slots, Log log) {
        this.experiment = experiment;
        this.folder = folder;
        this.slots = slots;
        this.log = log;
        folder.requireUsable();
        survey = new Survey(experiment.instances(), slots, log);
        manifest = Manifest.of(experiment);
        plan = new Plan(experiment, survey, folder);
        write();
    }

    /** Returns the runs that are left, in the order to do them. Under a step budget, this takes a short trial of each kind. */
    public List<Pending> unfinished() {
        Estimates estimates = new Estimates(log);
        List<Pending> pending = new ArrayList<>();
        ready().forEach(job ->
                pending.add(new Pending(job.run().number(), 0, estimates.secondsWithStartUp(job.run()))));
        plan.waiting()
                .forEach(run ->
                        pending.add(new Pending(run.number(), run.row().stage(), estimates.secondsWithStartUp(run))));
        return pending;
    }

    /**
     * Does the unfinished runs, and then those that were waiting for their winners. It tries each once.
     *
     * @param stop once true, the runs under way are dropped and no more start
     * @return the number of runs that failed
     * @throws org.ilpt.InputException if the folder cannot be written, as on a full disk
     */
    public int run(CheckedSearch search, BooleanSupplier stop) {
        introduce();
        Worker worker = new Worker(folder, manifest, search, stop, log);
        Set<String> tried = new HashSet<>();
        int failed = 0;
        while (!stop.getAsBoolean()) {
            List<Job> jobs =
                    ready().stream().filter(job -> tried.add(job.key())).toList();
            if (jobs.isEmpty()) {
                break;
            }
            failed += Execution.of(jobs, slots, worker);
            plan = new Plan(experiment, survey, folder);
            write();
        }
        folder.collect(warningGivenWhilePlanning -> {});
        return failed;
    }

    private List<Job> ready() {
        return plan.schedule().stream()
                .filter(job -> folder.finished(job.key()).isEmpty())
                .toList();
    }

    private void introduce() {
        List<Job> jobs = plan.schedule();
        int waiting = plan.waiting().size();
        log.line(experiment.name() + " at " + experiment.scale() + " scale: "
                + Words.count(jobs.size() + waiting, "run") + ", " + (ready().size() + waiting) + " to do, "
                + slots.count() + " at a time, in " + folder.path());
        long foreign = jobs.stream()
                .flatMap(job -> folder.finished(job.key()).stream())
                .filter(record -> !record.commit().equals(manifest.commit())
                        || !record.cpu().startsWith(manifest.cpu()))
                .count();
        if (foreign > 0) {
            log.warning("keeping " + Words.count(foreign, "finished run")
                    + " from another commit or processor; to measure afresh, name a new folder with --out");
        }
    }

    private void write() {
        plan.omissions().stream().filter(told::add).forEach(omission -> log.warning(omission.describe()));
        List<Omission> notRun = Stream.concat(
                        plan.omissions().stream(), plan.waiting().stream().map(Omissions::ofWaiting))
                .distinct()
                .toList();
        folder.begin(experiment, manifest.leavingOut(notRun), survey.rows(), plan.rows(), plan.grids());
        folder.collect(log::warning);
    }
}
