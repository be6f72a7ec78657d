package org.ilpt.harness.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.ilpt.harness.experiment.Experiment;
import org.ilpt.harness.experiment.ExperimentFiles;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.run.Shard;
import org.ilpt.harness.slurm.Cluster;
import org.ilpt.harness.slurm.TaskFile;
import org.ilpt.harness.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = Cluster.TASK_COMMAND,
        hidden = true,
        description = "Do the runs of one array task. The scripts of 'ilpt run --slurm' call this.",
        footer = "  ilpt run main_results --slurm")
final class SlurmTaskCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(index = "0", paramLabel = "EXPERIMENT", description = "The frozen experiment file.")
    private Path file;

    @Parameters(index = "1", paramLabel = "DIR", description = "Its results folder.")
    private Path folder;

    @Parameters(index = "2", paramLabel = "TASKS", description = "The file of each task's runs.")
    private Path tasks;

    @Parameters(index = "3", paramLabel = "INDEX", description = "This task's index.")
    private int index;

    SlurmTaskCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        List<Integer> numbers = TaskFile.read(tasks, index);
        Experiment experiment = ExperimentFiles.read(file, Optional.empty());
        BooleanSupplier stop = session.interruption().watch();
        int failed = Shard.run(experiment, numbers, new ResultsFolder(folder), session.log(), stop);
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
}
