package org.ilpt.harness.run;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.ilpt.harness.results.RunLocks;
import org.ilpt.harness.text.Log;

/** Does jobs side by side, and waits for those that other processes have locked. */
final class Execution {
    private static final long RETRY_NANOS = 200_000_000;

    private final Worker worker;
    private final Log log;
    private final Queue<Job> queue;
    private final Progress progress;

    private Execution(List<Job> jobs, Slots slots, Worker worker) {
        this.worker = worker;
        log = worker.log();
        queue = new ConcurrentLinkedQueue<>(jobs);
        progress = new Progress(
                jobs.size(), slots.count(), jobs.get(0).run().timeLimit().orElse(0.0), () -> System.nanoTime() / 1e9);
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
            slots.fill(() -> drain(locks), () -> {
                if (log.isLive()) {
                    log.status(progress.describe());
                }
            });
        }
        log.line(progress.describe());
        return progress.failed();
    }

    /** A job that another process holds goes to the back. When it comes up again it is finished, or free to take. */
    private void drain(RunLocks locks) {
        ModelCache cache = new ModelCache();
        int refused = 0;
        try {
            for (Job next = queue.poll(); next != null && !worker.stop().getAsBoolean(); next = queue.poll()) {
                Job job = next;
                if (locks.ifFree(job.key(), () -> worker.perform(job, cache, progress))) {
                    refused = 0;
                    if (!progress.isComplete()) {
                        log.status(progress.describe());
                    }
                } else {
                    queue.add(job);
                    if (++refused >= queue.size()) {
                        refused = 0;
                        log.status("Waiting for another process: " + progress.describe());
                        LockSupport.parkNanos(RETRY_NANOS);
                    }
                }
            }
        } catch (RuntimeException e) {
            queue.clear();
            throw e;
        }
    }
}
