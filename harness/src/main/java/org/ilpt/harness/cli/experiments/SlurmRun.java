package org.ilpt.harness.cli.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ilpt.harness.cli.Main;
import org.ilpt.harness.cli.experiments.ExperimentSelection.Member;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.run.DryRun;
import org.ilpt.harness.run.Estimates;
import org.ilpt.harness.run.Plan;
import org.ilpt.harness.run.Runner;
import org.ilpt.harness.run.Slots;
import org.ilpt.harness.slurm.Backlog;
import org.ilpt.harness.slurm.Cluster;
import org.ilpt.harness.slurm.Jvm;
import org.ilpt.harness.slurm.PendingRun;
import org.ilpt.harness.slurm.Resources;

/** What {@code ilpt run --slurm} does on the login node. */
final class SlurmRun {
    /** A login node has many cores, and many users. */
    private static final int MOST_PLANNING_CORES = 4;

    private final ExperimentSelection selection;
    private final Resources flags;
    private final Session session;
    private final Cluster cluster;
    private final Slots slots = planningSlots();

    SlurmRun(ExperimentSelection selection, Resources flags, Session session) {
        this.selection = selection;
        this.flags = flags;
        this.session = session;
        cluster = cluster(session);
    }

    static Cluster cluster(Session session) {
        return new Cluster(System.getenv(), Jvm.current(Main.class), session.log());
    }

    static Slots planningSlots() {
        return new Slots(Math.min(MOST_PLANNING_CORES, Runtime.getRuntime().availableProcessors()));
    }

    /** Prints what would be submitted, and writes nothing. */
    void preview() {
        List<Backlog> backlogs =
                backlogs(member -> DryRun.plan(member.experiment(), member.folder(), slots, session.log()));
        if (!isFinished(backlogs)) {
            cluster.preview(backlogs).forEach(session.out()::println);
        } else {
            session.out().println("No run is unfinished, so nothing would be submitted.");
        }
    }

    /** Submits the unfinished runs and their report. With no such runs, it writes the report itself. */
    void submit() {
        List<Path> folders = new ArrayList<>(List.of(selection.folder()));
        selection.members().forEach(member -> folders.add(member.folder().path()));
        // Planning rewrites tables that queued jobs read, so this comes first.
        cluster.requireFree(folders);
        selection.begin();
        List<Backlog> backlogs =
                backlogs(member -> new Runner(member.experiment(), member.folder(), slots, session.log()).plan());
        if (!isFinished(backlogs)) {
            cluster.submit(backlogs, selection.folder(), session.interruption().watch())
                    .forEach(session.out()::println);
        } else {
            ReportPrinter.print(selection.folder(), session);
        }
    }

    private List<Backlog> backlogs(Function<Member, Plan> planner) {
        List<Backlog> backlogs = new ArrayList<>();
        for (Member member : selection.members()) {
            ExperimentSpec experiment = member.experiment();

            long start = System.nanoTime();
            List<PendingRun> runs = planner.apply(member).pending(new Estimates(session.log())::secondsWithOverhead);
            backlogs.add(new Backlog(
                    experiment.name(),
                    experiment.toYaml(),
                    List.of(),
                    member.folder().path(),
                    experiment.threads(),
                    experiment.slurm().and(flags),
                    slots.count() * (System.nanoTime() - start) / 1e9,
                    runs));
        }
        session.log().clearStatus();
        return backlogs;
    }

    private static boolean isFinished(List<Backlog> backlogs) {
        return backlogs.stream().allMatch(backlog -> backlog.runs().isEmpty());
    }
}
