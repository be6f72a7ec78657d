package org.ilpt.internal.portfolio;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.Turn;
import org.jspecify.annotations.Nullable;

/** A heuristic as the bandit sees it: when it deserves time, how to make it, and what it has done. */
final class Arm {
    final String name;

    /** The nanoseconds that it takes before it can find anything. */
    final double setupCost;

    private final ToDoubleFunction<SharedState> prior;

    /** Whether its prior is cut while other arms improve the solution. */
    boolean defers;

    /** Whether it has nearly all of its worker's time for now, whatever the rewards. */
    BooleanSupplier takesOver = () -> false;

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

    Arm(String name, double setupCost, ToDoubleFunction<SharedState> prior, Supplier<Heuristic> factory) {
        this.setupCost = setupCost;
        this.name = name;
        this.prior = prior;
        this.factory = factory;
    }

    /** Makes it one that {@link #defers}. */
    Arm deferring() {
        defers = true;
        return this;
    }

    /** Makes it one that {@link #takesOver} while a condition holds. */
    Arm takingOverWhile(BooleanSupplier condition) {
        takesOver = condition;
        return this;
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
