package org.ilpt.harness.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.ilpt.baselines.learning.Torch;
import org.ilpt.harness.cli.session.Exit;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.experiment.Training;
import org.ilpt.harness.experiment.TrainingFiles;
import org.ilpt.harness.run.Slots;
import org.ilpt.harness.slurm.Backlog;
import org.ilpt.harness.slurm.Cluster;
import org.ilpt.harness.slurm.PendingRun;
import org.ilpt.harness.slurm.Resources;
import org.ilpt.harness.text.Words;
import org.ilpt.harness.training.Collector;
import org.ilpt.harness.training.Episode;
import org.ilpt.harness.training.Policies;
import org.ilpt.harness.training.TrainingFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "train",
        description = {
            "Train the policies of il-lns and cl-lns on states that local branching collects.",
            "Needs ILPT_TORCH=1. What is done is kept, so the same command resumes.",
            "With --slurm it collects on a cluster; repeat it without, to train."
        },
        footer = {
            "  ILPT_TORCH=1 ilpt train policies --scale smoke",
            "  ILPT_TORCH=1 ilpt train my/training.yaml --out my/policies",
            "  ilpt train policies --scale paper --slurm --partition cpu"
        })
public final class TrainCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "TRAINING", description = "The path of a YAML file, or 'policies' for the bundled one.")
    private String nameOrPath;

    @Option(names = "--scale", paramLabel = "smoke|quick|paper", description = "Default: quick, or the only one.")
    private @Nullable String scale;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder. Default: results/NAME-SCALE.")
    private @Nullable Path out;

    @Option(names = "--jobs", paramLabel = "N", description = "The most cores to use. Default: all.")
    private int jobs = Integer.MAX_VALUE;

    @Option(names = "--dry-run", description = "Check the file, list the sets and their core time, and run nothing.")
    private boolean dryRun;

    @Mixin
    private SlurmOptions slurm;

    public TrainCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Optional<Resources> cluster = slurm.resources(jobs);
        Training training =
                TrainingFiles.read(TrainingFiles.find(nameOrPath), Optional.ofNullable(scale), session.log()::warning);
        TrainingFolder folder =
                new TrainingFolder(out == null ? Path.of("results", training.name() + "-" + training.scale()) : out);
        folder.requireUsable();
        if (cluster.isPresent()) {
            return onCluster(training, folder, training.slurm().and(cluster.get()));
        }
        Slots slots = Slots.of(Runtime.getRuntime().availableProcessors(), 1, jobs);
        if (dryRun) {
            print(Episode.summary(training, Episode.plan(training, slots, session.log()), folder));
            return Exit.OK;
        }
        Torch.requireAvailable();
        return here(training, folder, slots);
    }

    private int here(Training training, TrainingFolder folder, Slots slots) {
        List<Episode> episodes = Episode.plan(training, slots, session.log());
        folder.begin(training);
        BooleanSupplier stop = session.interruption().watch();
        int failed = new Collector(folder, slots, session.log(), stop).collect(episodes);
        Policies policies = new Policies(training, episodes, folder, session.log());
        List<String> failures = new ArrayList<>(policies.train(slots.count(), stop));
        print(policies.summary());
        if (failed > 0) {
            failures.add("local branching failed on " + Words.count(failed, "instance")
                    + ", which training leaves out; the same command tries again");
        }
        failures.forEach(session.log()::error);
        if (stop.getAsBoolean()) {
            session.log().error("interrupted; what is done is kept, and the same command resumes");
            return Exit.INTERRUPTED;
        }
        return failures.isEmpty() ? Exit.OK : Exit.FAILED;
    }

    private int onCluster(Training training, TrainingFolder folder, Resources resources) {
        Cluster cluster = SlurmRun.cluster(session);
        if (!dryRun) {
            cluster.requireFree(List.of(folder.path()));
        }
        Slots slots = SlurmRun.planningSlots();
        long start = System.nanoTime();
        List<Episode> episodes = Episode.plan(training, slots, session.log());
        List<Backlog> backlogs = List.of(new Backlog(
                training.name(),
                training.toYaml(),
                List.of(SlurmTaskCommand.TRAINING),
                folder.path(),
                1,
                resources,
                slots.count() * (System.nanoTime() - start) / 1e9,
                Episode.unfinished(episodes, folder).stream()
                        .map(episode -> new PendingRun(
                                episode.number(), 0, episode.set().seconds(), false))
                        .toList()));
        if (backlogs.get(0).runs().isEmpty()) {
            print(List.of("Every instance is collected. To train, repeat the command without --slurm."));
        } else if (dryRun) {
            print(cluster.preview(backlogs));
        } else {
            folder.begin(training);
            print(cluster.submit(backlogs, folder.path(), session.interruption().watch()));
        }
        return Exit.OK;
    }

    private void print(List<String> lines) {
        session.log().clearStatus();
        lines.forEach(session.out()::println);
    }
}
