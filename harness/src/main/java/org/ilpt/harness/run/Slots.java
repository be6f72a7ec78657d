package org.ilpt.harness.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.ilpt.InputException;

/**
 * The worker threads that do runs side by side. Each slot stands for as many cores as a run has threads.
 *
 * @param count how many there are
 */
public record Slots(int count) {

    /**
     * Returns {@code cores / threadsPerRun} slots, and at most {@code jobs}.
     *
     * @throws InputException if not even one fits
     */
    public static Slots of(int cores, int threadsPerRun, int jobs) {
        if (threadsPerRun > cores) {
            throw new InputException("the scale gives each run " + threadsPerRun
                    + " threads, and the cores here number " + cores + "; lower 'threads', or use a larger machine");
        }
        return new Slots(Math.min(jobs, cores / threadsPerRun));
    }

    /** Runs the worker once in each slot, and calls the tick every second until all have ended. */
    public void fill(Runnable worker, Runnable tick) {
        List<CompletableFuture<Void>> workers = new ArrayList<>();
        for (int slot = 0; slot < count; slot++) {
            String name = "ilpt-slot-" + slot;
            workers.add(CompletableFuture.runAsync(worker, task -> new Thread(task, name).start()));
        }
        CompletableFuture<Boolean> all = CompletableFuture.allOf(workers.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> true);
        try {
            while (!all.copy().completeOnTimeout(false, 1, TimeUnit.SECONDS).join()) {
                tick.run();
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
