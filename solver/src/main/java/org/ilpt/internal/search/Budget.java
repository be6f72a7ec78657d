package org.ilpt.internal.search;

import java.util.function.BooleanSupplier;
import org.ilpt.Options;

/** The clock and the limits of one search. The clock starts when this is made. */
public final class Budget {
    private long began = System.nanoTime();
    private final double timeLimit;
    private final long stepLimit;
    private final boolean countsSteps;
    private final BooleanSupplier stopWhen;
    private final Thread caller = Thread.currentThread();
    private volatile boolean stopped;

    public Budget(Options options) {
        timeLimit = options.timeLimit().orElse(Double.POSITIVE_INFINITY);
        stepLimit = options.steps().orElse(Long.MAX_VALUE);
        countsSteps = options.steps().isPresent();
        stopWhen = options.stopWhen();
    }

    public double seconds() {
        return (double) (System.nanoTime() - began) * 1e-9;
    }

    /** Leaves the time since this reading uncharged. No other thread may be using the clock. */
    public void turnBackTo(double seconds) {
        began = System.nanoTime() - (long) (seconds * 1e9);
    }

    /** Tells whether steps, not time, measure the progress. The search must then not depend on the clock. */
    public boolean countsSteps() {
        return countsSteps;
    }

    public long stepsLeft(long done) {
        return stepLimit - done;
    }

    /** Returns the share of the budget that is spent after this many steps. */
    public double progress(long done) {
        return Math.min(1, countsSteps() ? (double) done / (double) stepLimit : seconds() / timeLimit);
    }

    /** Returns the step at which a step budget has made this much progress. */
    public long stepAt(double progress) {
        return progress >= 1 ? stepLimit : (long) Math.ceil(progress * (double) stepLimit);
    }

    /** Returns the share of the budget that this many steps take, if time counts and each takes so long. */
    public double shareOf(double steps, double secondsPerStep) {
        return countsSteps() ? steps / (double) stepLimit : steps * secondsPerStep / timeLimit;
    }

    /** Ends the search, because it has what was asked for. */
    void fulfil() {
        stopped = true;
    }

    /**
     * Tells whether the time is up or a stop was asked for. Any thread may ask. The one that called the solver also puts the
     * question to the user's code, and the others learn the answer from it.
     */
    public boolean isCutShort() {
        if (Thread.currentThread().equals(caller) && (stopWhen.getAsBoolean() || caller.isInterrupted())) {
            stopped = true;
        }
        return stopped || seconds() >= timeLimit;
    }

    /** Tells whether the search must end after this many steps. */
    public boolean isSpent(long done) {
        return done >= stepLimit || isCutShort();
    }
}
