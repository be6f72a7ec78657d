package org.ilpt.internal.tempering.schedule;

import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.tempering.energy.Energy;

/**
 * A chain's best feasible point. It keeps a journal of the flips since then, so an improvement costs those flips and not
 * a copy of all of x, unless the journal has filled.
 */
final class BestBits {
    private static final int VARIABLES_PER_JOURNAL_ENTRY = 4;

    final byte[] bits;
    private final int[] journal;

    /** The entries in the journal, or more than it holds once it is out of date. */
    private int entries;

    private double objective;
    private double threshold;
    private long step;

    BestBits(int variables) {
        bits = new byte[variables];
        journal = new int[variables / VARIABLES_PER_JOURNAL_ENTRY];
        entries = journal.length + 1;
        raiseBar(Double.POSITIVE_INFINITY);
    }

    /** Returns the best point's objective, or the bar if no point has beaten that. */
    double objective() {
        return objective;
    }

    long step() {
        return step;
    }

    /** Keeps only points below this objective from now on. */
    void raiseBar(double objective) {
        this.objective = objective;
        threshold = Incumbents.threshold(objective);
    }

    /** Tells whether the journal is up to date. If not, {@link #noteFlip} does nothing. */
    boolean isFollowing() {
        return entries <= journal.length;
    }

    void noteFlip(int variable) {
        if (entries < journal.length) {
            journal[entries++] = variable;
        } else {
            entries = journal.length + 1;
        }
    }

    /** Keeps the chain's present point if it is feasible and better. */
    void consider(Energy energy, long step) {
        if (energy.objective() < threshold && energy.isFeasible()) {
            keep(energy, step);
        }
    }

    /** Does the same while a step is under way. The journal knows nothing of that step's flips, before or after. */
    void considerWithinStep(Energy energy, long step) {
        entries = journal.length + 1;
        consider(energy, step);
        entries = journal.length + 1;
    }

    private void keep(Energy energy, long step) {
        if (entries > journal.length) {
            energy.copyTo(bits);
        } else {
            for (int k = 0; k < entries; k++) {
                bits[journal[k]] = energy.bit(journal[k]);
            }
        }
        entries = 0;
        this.step = step;
        raiseBar(energy.objective());
    }
}
