package org.ilpt.internal.tempering.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ilpt.Acceptance;
import org.ilpt.internal.search.Budget;

/** Follows the chains' acceptance rate through a search. It reads their counters between rounds, and costs a step nothing. */
final class AcceptanceLog {
    private static final int STRETCHES = 50;

    private final List<? extends Replica> chains;
    private final Budget budget;
    private final List<Acceptance> stretches = new ArrayList<>();
    private double nextProgress;
    private long proposed;
    private long accepted;

    AcceptanceLog(List<? extends Replica> chains, Budget budget) {
        this.chains = chains;
        this.budget = budget;
    }

    /** Ends a stretch after the first round, and then whenever another fiftieth of the budget is spent. */
    void afterRound(long step) {
        double progress = budget.progress(step);
        if (progress >= nextProgress) {
            nextProgress = (Math.floor(progress * STRETCHES) + 1) / STRETCHES;
            endStretch();
        }
    }

    /** Ends the stretch under way, unless it is empty. */
    void endStretch() {
        long proposedNow = 0;
        long acceptedNow = 0;
        for (Replica chain : chains) {
            proposedNow += chain.steps;
            acceptedNow += chain.accepted;
        }
        if (proposedNow > proposed) {
            double rate = (double) (acceptedNow - accepted) / (double) (proposedNow - proposed);
            proposed = proposedNow;
            accepted = acceptedNow;
            stretches.add(new Acceptance(budget.seconds(), steps(), rate));
        }
    }

    /** Returns the chains' mean steps at the end of the last stretch. */
    long steps() {
        return proposed / chains.size();
    }

    OptionalDouble overall() {
        return proposed == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) accepted / (double) proposed);
    }

    List<Acceptance> stretches() {
        return stretches;
    }
}
