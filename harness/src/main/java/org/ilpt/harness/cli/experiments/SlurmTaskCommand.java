package org.ilpt.harness.cli.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.experiment.ExperimentFiles;
import org.ilpt.harness.experiment.Training;
import org.ilpt.harness.experiment.TrainingFiles;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.run.Shard;
import org.ilpt.harness.run.Slots;
import org.ilpt.harness.slurm.Cluster;
import org.ilpt.harness.slurm.TaskFile;
import org.ilpt.harness.text.Words;
import org.ilpt.harness.training.Collector;
import org.ilpt.harness.training.Episode;
import org.ilpt.harness.training.TrainingFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = Cluster.TASK_COMMAND,
        hidden = true,
        description = "Do the runs of one array task. The scripts of 'ilpt run --slurm' call this.",
        footer = "  ilpt run main_results --slurm")
public final class SlurmTaskCommand implements Callable<Integer> {
    /** The flag by which this command and {@link SlurmCollectCommand} take a training file. */
    static final String TRAINING = "--training";

    private final Session session;

    @Option(names = TRAINING, description = "The file is a training's.")
    private boolean isTraining;

    @Parameters(index = "0", paramLabel = "EXPERIMENT", description = "The frozen experiment file.")
    private Path file;

    @Parameters(index = "1", paramLabel = "DIR", description = "Its results folder.")
    private Path folder;

    @Parameters(index = "2", paramLabel = "TASKS", description = "The file of each task's runs.")
    private Path tasks;

    @Parameters(index = "3", paramLabel = "INDEX", description = "This task's index.")
    private int index;

    public SlurmTaskCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        List<Integer> numbers = TaskFile.read(tasks, index);

        BooleanSupplier stop = session.interruption().watch();
        int failed = isTraining
                ? collect(numbers, stop)
                : Shard.run(
                        ExperimentFiles.read(file, Optional.empty()),
                        numbers,
                        new ResultsFolder(folder),
                        session.log(),
                        stop);
        if (stop.getAsBoolean()) {
            session.log().error("stopped; the finished runs are kept, and the next submission does the rest");
            return Exit.INTERRUPTED;
        }
        if (failed > 0) {
            session.log()
                    .error(Words.count(failed, "run") + " failed or could not start; the next submission tries again");
            return Exit.FAILED;
        }
        return Exit.OK;
    }

    private int collect(List<Integer> numbers, BooleanSupplier stop) {
        Training training = TrainingFiles.read(file, Optional.empty(), session.log()::warning);
        Slots one = new Slots(1);
        return new Collector(new TrainingFolder(folder), one, session.log(), stop)
                .collect(Episode.plan(training, Set.copyOf(numbers)::contains, one, session.log()));
    }
}
