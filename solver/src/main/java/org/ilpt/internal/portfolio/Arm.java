package org.ilpt.internal.portfolio;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.Turn;
import org.jspecify.annotations.Nullable;

/** A heuristic as the bandit sees it: when it deserves time, how to make it, and what it has done. */
final class Arm {
    final String name;

    /** What it costs before it can find anything, as a multiple of setting up a local search. */
    final double setups;

    private final ToDoubleFunction<SharedState> prior;

    /** The time that it has had, each part divided by its share of that moment. The arm with the least runs next. */
    double virtualTime;

    /** Sums in which older turns count for less. */
    double recentReward;

    double recentCost;
    long turns;

    double seconds;
    int improvements;

    private final Supplier<Heuristic> factory;
    private @Nullable Heuristic heuristic;
    private boolean finished;

    Arm(String name, ToDoubleFunction<SharedState> prior, Supplier<Heuristic> factory) {
        this(name, 1, prior, factory);
    }

    Arm(String name, double setups, ToDoubleFunction<SharedState> prior, Supplier<Heuristic> factory) {
        this.setups = setups;
        this.name = name;
        this.prior = prior;
        this.factory = factory;
    }

    /** Returns its share of the time before any rewards, relative to the other arms'. It is 0 while the heuristic does not apply. */
    double prior(SharedState shared) {
        return prior.applyAsDouble(shared) * (finished ? 0 : heuristic == null ? 1 : heuristic.priority());
    }

    /** Makes the heuristic on its first turn, and drops it after its last, to save memory. */
    void run(Turn turn) {
        if (heuristic == null) {
            heuristic = factory.get();
        }
        heuristic.run(turn);
        finished = heuristic.isFinished();
        heuristic = finished ? null : heuristic;
        turns++;
    }
}
