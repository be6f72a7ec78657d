package org.ilpt.harness.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ilpt.InputException;
import org.ilpt.harness.experiment.Experiment;
import org.ilpt.harness.experiment.Run;
import org.ilpt.harness.results.Grids;
import org.ilpt.harness.results.Provenance;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.slurm.PendingRun;
import org.ilpt.harness.text.Log;
import org.ilpt.reports.format.Manifest.Omission;

/** Does some of an experiment's runs, one at a time, in a folder that a {@link Runner} has planned. It writes no shared table. */
public final class Shard {
    private Shard() {}

    /**
     * Does those of these runs that are unfinished.
     *
     * @param numbers the runs' places in the experiment, as {@link PendingRun} gives them
     * @return how many failed, or could not start for lack of a winner
     */
    public static int run(
            Experiment experiment, List<Integer> numbers, ResultsFolder folder, Log log, BooleanSupplier stop) {
        List<Run> all = experiment.runs();
        Grids grids = folder.grids();
        List<Run> runs = new ArrayList<>();
        List<Omission> omissions = new ArrayList<>();
        for (int number : numbers) {
            if (number < 0 || number >= all.size()) {
                throw new InputException(experiment.name() + " has no run " + number
                        + ", so its model files have changed; submit it again");
            }
            Run run = all.get(number);
            grids.complete(run).ifPresentOrElse(runs::add, () -> omissions.add(Omissions.ofLackingWinner(run, grids)));
        }
        omissions.stream().distinct().forEach(omission -> log.warning(Omissions.describe(omission)));

        Slots one = new Slots(1);
        InstanceStatistics statistics = new InstanceStatistics(
                runs.stream().map(Run::instance).distinct().toList(), one, log);
        List<Job> jobs = runs.stream()
                .map(statistics::job)
                .filter(job -> !folder.isFinished(job.key()))
                .toList();
        return omissions.size()
                + Execution.of(jobs, one, new Worker(folder, Provenance.here(), CheckedSearch.REAL, stop, log));
    }
}
