package org.ilpt.harness.slurm;

import java.util.ArrayList;
import java.util.List;

/** Packs runs into tasks, by next fit. The runs of a task share one start of the JVM, and end well within its time. */
final class TaskPacking {
    /** For the JVM's start from a shared disk, and the warm-up. */
    private static final double TASK_SECONDS = 45;
    /** For loading an instance, and checking and storing a solution. */
    private static final double RUN_SECONDS = 5;

    private static final double TIMED_MARGIN = 1.2;
    private static final double ESTIMATE_MARGIN = 3;

    private TaskPacking() {}

    /** Cuts the runs, in their order, into tasks that fit the time. A run whose margin does not fit goes alone. */
    static List<List<PendingRun>> pack(List<PendingRun> runs, long minutes) {
        List<List<PendingRun>> tasks = new ArrayList<>();
        double room = 0;
        for (PendingRun run : runs) {
            if (allowance(run) > room) {
                tasks.add(new ArrayList<>());
                room = 60.0 * minutes - TASK_SECONDS;
            }
            tasks.get(tasks.size() - 1).add(run);
            room -= allowance(run);
        }
        return tasks;
    }

    /** Returns the time of a task with these runs, margins included. */
    static long safeMinutes(List<PendingRun> task) {
        return minutesFor(task.stream().mapToDouble(TaskPacking::allowance).sum());
    }

    /** Returns the time below which a task cannot be expected to finish even this one run. */
    static long leastMinutes(PendingRun run) {
        return minutesFor(run.seconds());
    }

    private static long minutesFor(double seconds) {
        return (long) Math.ceil((TASK_SECONDS + seconds) / 60);
    }

    private static double allowance(PendingRun run) {
        return RUN_SECONDS + run.seconds() * (run.timed() ? TIMED_MARGIN : ESTIMATE_MARGIN);
    }
}
