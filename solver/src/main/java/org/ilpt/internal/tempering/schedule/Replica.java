package org.ilpt.internal.tempering.schedule;

import org.jspecify.annotations.Nullable;

/** A Markov chain as the schedules see it, wherever it runs: its rung on a ladder, its energy, and its best point. */
abstract sealed class Replica permits Chain, DeviceEnsemble.Member {
    long steps;
    long accepted;

    /** The τ before cooling of the chain's rung. Swaps exchange this and {@link #lambda}, and never states. */
    double firstTau;

    double lambda;

    final @Nullable Reheat reheat;

    Replica(@Nullable Reheat reheat) {
        this.reheat = reheat;
    }

    /** Returns the temperature of the chain's rung after this much cooling. */
    final double tau(double halvings) {
        return Cooling.cool(firstTau, reheat == null ? halvings : reheat.halvings(halvings));
    }

    abstract double objective();

    abstract double violation();

    /** Returns a copy of its present point. */
    abstract byte[] bits();

    /** Returns the objective of its best feasible point, or infinity. */
    abstract double bestObjective();

    abstract long bestStep();

    /** Returns a copy of its best feasible point. */
    abstract byte[] bestBits();

    /** Forgets its best point, which rounding made look feasible. */
    abstract void discardBest();

    /** Throws {@link IllegalStateException} if anything kept incrementally differs from a recomputation. */
    abstract void audit();
}
