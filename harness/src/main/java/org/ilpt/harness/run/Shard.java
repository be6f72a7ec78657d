package org.ilpt.harness.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ilpt.InputException;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.experiment.RunSpec;
import org.ilpt.harness.results.GridSearches;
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
     * @param numbers the runs' indices in the experiment, as {@link PendingRun} gives them
     * @return how many failed, or could not start for lack of a winner
     */
    public static int run(
            ExperimentSpec experiment, List<Integer> numbers, ResultsFolder folder, Log log, BooleanSupplier stop) {
        List<RunSpec> all = experiment.runs();
        GridSearches grids = folder.grids();
        List<RunSpec> runs = new ArrayList<>();
        List<Omission> omissions = new ArrayList<>();
        for (int number : numbers) {
            if (number < 0 || number >= all.size()) {
                throw new InputException(experiment.name() + " has no run " + number
                        + ", so its model files have changed; submit it again");
            }
            RunSpec run = all.get(number);
            grids.complete(run).ifPresentOrElse(runs::add, () -> omissions.add(Omissions.ofLackingWinner(run, grids)));
        }
        omissions.stream().distinct().forEach(omission -> log.warning(Omissions.describe(omission)));

        Slots one = new Slots(1);
        InstanceStatistics statistics = new InstanceStatistics(
                runs.stream().map(RunSpec::instance).distinct().toList(), one, log);
        List<KeyedRun> jobs = runs.stream()
                .map(statistics::job)
                .filter(job -> !folder.isFinished(job.key()))
                .toList();
        return omissions.size()
                + Execution.of(jobs, one, new RunExecutor(folder, Provenance.here(), CheckedSearch.REAL, stop, log));
    }
}
