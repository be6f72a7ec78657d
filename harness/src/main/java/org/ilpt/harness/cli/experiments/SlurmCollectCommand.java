package org.ilpt.harness.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ilpt.InputException;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.experiment.ExperimentFiles;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.experiment.Training;
import org.ilpt.harness.experiment.TrainingFiles;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.run.Plan;
import org.ilpt.harness.run.Runner;
import org.ilpt.harness.run.Slots;
import org.ilpt.harness.slurm.Cluster;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Words;
import org.ilpt.harness.training.Episode;
import org.ilpt.harness.training.TrainingFolder;
import org.ilpt.reports.format.ResultsException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = Cluster.COLLECT_COMMAND,
        hidden = true,
        description = "Write the tables and winners of what has finished. The scripts of 'ilpt run --slurm' call this.",
        footer = "  ilpt run main_results --slurm")
public final class SlurmCollectCommand implements Callable<Integer> {
    private final Session session;

    @Option(names = "--report", paramLabel = "DIR", description = "Then write this folder's report.")
    private @Nullable Path report;

    @Option(names = SlurmTaskCommand.TRAINING, description = "The file is a training's: tell what is collected.")
    private boolean isTraining;

    @Parameters(
            arity = "2..*",
            paramLabel = "EXPERIMENT DIR",
            description = "Frozen experiment files, each with its results folder.")
    private List<Path> pairs;

    public SlurmCollectCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        if (pairs.size() % 2 != 0) {
            throw new InputException(pairs.get(pairs.size() - 1) + " has no results folder; add one after it");
        }
        if (isTraining) {
            return summarise(
                    TrainingFiles.read(pairs.get(0), Optional.empty(), session.log()::warning),
                    new TrainingFolder(pairs.get(1)));
        }
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i += 2) {
            try {
                collect(pairs.get(i), pairs.get(i + 1)).ifPresent(problems::add);
            } catch (InputException | ResultsException e) {
                // The other experiments still get their report.
                problems.add(Failures.describe(e));
            }
        }
        try {
            if (report != null) {
                ReportPrinter.print(report, session);
            }
        } finally {
            problems.forEach(session.log()::error);
        }
        return problems.isEmpty() ? Exit.OK : Exit.FAILED;
    }

    private int summarise(Training training, TrainingFolder folder) {
        List<Episode> episodes = Episode.plan(training, new Slots(1), session.log());
        Episode.summary(training, episodes, folder).forEach(session.out()::println);
        boolean whole = Episode.unfinished(episodes, folder).isEmpty();
        session.out()
                .println(
                        whole
                                ? "To train, repeat the command without --slurm."
                                : "See the tasks' logs beside this one, and repeat the command with --slurm.");
        return whole ? Exit.OK : Exit.FAILED;
    }

    /** Writes the folder's tables, and tells what a report will lack. */
    private Optional<String> collect(Path file, Path folder) {
        ExperimentSpec experiment = ExperimentFiles.read(file, Optional.empty());
        Plan plan = new Runner(experiment, new ResultsFolder(folder), new Slots(1), session.log()).plan();
        int failed = report == null ? 0 : plan.settledFailures();
        int left = report == null ? 0 : plan.unfinished().size() - failed;
        return left == 0
                ? Optional.of(experiment.name() + " has " + Words.count(failed, "run")
                                + " that failed or were refused; see its failures.csv")
                        .filter(problem -> failed > 0)
                : Optional.of(experiment.name() + " lacks " + Words.count(left, "run")
                        + "; see the tasks' logs beside this one, and repeat the command with --slurm");
    }
}
