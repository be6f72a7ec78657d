package org.ilpt.internal.tempering.schedule;

import org.ilpt.internal.tempering.energy.Energy;
import org.ilpt.internal.tempering.proposal.Kernel;
import org.jspecify.annotations.Nullable;

/** One Markov chain on the CPU: its state, its kernel, and the best point it has seen. */
final class Chain extends Replica {
    final Energy energy;
    final Kernel kernel;

    private final BestBits best;
    private final long stepsBetweenSheds;
    private long nextShed;
    private double halvings;
    private double targetTau = Double.NaN;
    private double targetLambda = Double.NaN;

    /** Makes a chain that sheds its rounding errors every {@code stepsBetweenSheds} steps or so. */
    Chain(Energy energy, Kernel kernel, @Nullable Reheat reheat, long stepsBetweenSheds) {
        super(reheat);
        this.energy = energy;
        this.kernel = kernel;
        this.stepsBetweenSheds = stepsBetweenSheds;
        nextShed = stepsBetweenSheds;
        best = new BestBits(energy.landscape().variableCount());
        best.consider(energy, 0);
    }

    /** Fixes τ and λ for the steps that follow. */
    void hold(double halvings) {
        this.halvings = halvings;
        double tau = tau(halvings);
        boolean shed = steps >= nextShed;
        if (shed) {
            nextShed = steps + stepsBetweenSheds;
            energy.shedRounding();
        }
        if (shed || tau != targetTau || lambda != targetLambda) {
            targetTau = tau;
            targetLambda = lambda;
            kernel.setTarget(tau, lambda);
        }
    }

    void advance(int count) {
        for (int s = 0; s < count; s++) {
            int flips = kernel.step();
            steps++;
            if (flips > 0) {
                accepted++;
                for (int k = 0; k < flips; k++) {
                    best.noteFlip(kernel.flipped(k));
                }
                best.consider(energy, steps);
            }
            if (reheat != null) {
                reheat.observe(energy.value(lambda), targetTau, halvings);
            }
        }
    }

    @Override
    double objective() {
        return energy.objective();
    }

    @Override
    double violation() {
        return energy.violation();
    }

    @Override
    byte[] bits() {
        byte[] bits = new byte[best.bits.length];
        energy.copyTo(bits);
        return bits;
    }

    @Override
    double bestObjective() {
        return best.objective();
    }

    @Override
    long bestStep() {
        return best.step();
    }

    @Override
    byte[] bestBits() {
        return best.bits.clone();
    }

    @Override
    void discardBest() {
        best.raiseBar(Double.POSITIVE_INFINITY);
    }

    @Override
    void audit() {
        energy.audit();
        kernel.audit();
    }
}
