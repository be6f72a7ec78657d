package org.ilpt.harness.run;

import java.util.List;
import org.ilpt.harness.results.RunLocks;
import org.ilpt.harness.text.Log;

/** Does jobs side by side, and waits for those that other processes have locked. */
final class Execution {

    private final Worker worker;
    private final Log log;
    private final List<Job> jobs;
    private final Progress progress;

    private Execution(List<Job> jobs, Slots slots, Worker worker) {
        this.worker = worker;
        log = worker.log();
        this.jobs = jobs;
        progress = new Progress(
                jobs.size(),
                slots.count(),
                jobs.stream()
                        .mapToDouble(job -> job.run().timeLimit().orElse(0.0))
                        .min()
                        .orElseThrow(),
                () -> System.nanoTime() / 1e9);
    }

    /**
     * Warms up, does the jobs in order, and returns how many failed.
     *
     * @throws org.ilpt.InputException if a result cannot be stored, after which no job starts
     */
    static int of(List<Job> jobs, Slots slots, Worker worker) {
        if (jobs.isEmpty()) {
            return 0;
        }
        WarmUp.run(jobs, worker.search(), worker.stop(), worker.log());
        return new Execution(jobs, slots, worker).run(slots);
    }

    private int run(Slots slots) {
        try (RunLocks locks = worker.folder().locks()) {
            SharedQueue<Job> queue = new SharedQueue<>(jobs, Job::key, locks);
            slots.fill(() -> drain(queue), () -> {
                if (log.isLive()) {
                    log.status(progress.describe());
                }
            });
        }
        log.line(progress.describe());
        return progress.failed();
    }

    private void drain(SharedQueue<Job> queue) {
        ModelCache cache = new ModelCache();
        queue.drain(
                job -> {
                    worker.perform(job, cache, progress);
                    if (!progress.isComplete()) {
                        log.status(progress.describe());
                    }
                },
                () -> log.status("Waiting for another process: " + progress.describe()),
                worker.stop());
    }
}
