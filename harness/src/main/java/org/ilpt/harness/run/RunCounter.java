package org.ilpt.harness.run;

import java.util.function.DoubleSupplier;
import org.ilpt.harness.text.NumberText;

/** Counts the runs of one call, and estimates the time left from their pace. Thread-safe. */
public final class RunCounter {
    private final int total;
    private final double secondsPerRun;
    private final DoubleSupplier clock;
    private final double start;
    private final int slots;
    private int done;
    private int failed;
    private double lastDone;

    /**
     * Starts counting now.
     *
     * @param secondsPerRun the time limit, which stands in for the pace until it is known; 0 under a step budget
     * @param clock tells the time in seconds
     */
    public RunCounter(int total, int slots, double secondsPerRun, DoubleSupplier clock) {
        this.total = total;
        this.slots = slots;
        this.secondsPerRun = secondsPerRun;
        this.clock = clock;
        start = clock.getAsDouble();
    }

    public synchronized void count(boolean succeeded) {
        done++;
        failed += succeeded ? 0 : 1;
        lastDone = elapsed();
    }

    public synchronized int failed() {
        return failed;
    }

    synchronized boolean isComplete() {
        return done == total;
    }

    /** Returns a line such as {@code 12 of 80 runs (15%), 52 s so far, about 4 min 55 s left}. */
    public synchronized String describe() {
        String line = done + " of " + total + " runs (" + 100L * done / Math.max(1, total) + "%), "
                + (failed > 0 ? failed + " failed, " : "") + NumberText.duration(elapsed());
        if (done == total) {
            return line;
        }
        // Runs of one length end in rounds, a run in each slot.
        double perRound = done >= slots ? lastDone / rounds(done) : secondsPerRun;
        double left = Math.max(1, perRound * rounds(total) - elapsed());
        return line + " so far" + (perRound > 0 ? ", about " + NumberText.duration(left) + " left" : "");
    }

    private double rounds(int runs) {
        return Math.ceil((double) runs / slots);
    }

    private double elapsed() {
        return clock.getAsDouble() - start;
    }
}
