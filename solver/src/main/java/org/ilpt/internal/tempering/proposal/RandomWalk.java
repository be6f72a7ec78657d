package org.ilpt.internal.tempering.proposal;

import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;

/** Random-walk Metropolis: one variable, drawn uniformly and priced by its stored delta. */
final class RandomWalk implements Kernel {
    private final Energy energy;
    private final Rng rng;
    private final int variables;
    private double tau = 1;
    private double lambda = 1;
    private int chosen;

    RandomWalk(Energy energy, Rng rng) {
        this.energy = energy;
        this.rng = rng;
        variables = energy.landscape().variableCount();
    }

    @Override
    public void setTarget(double tau, double lambda) {
        this.tau = tau;
        this.lambda = lambda;
    }

    @Override
    public int step() {
        chosen = rng.nextInt(variables);
        double energyChange = energy.energyDelta(chosen, lambda);
        if (energyChange > 0 && energyChange >= -tau * Math.log(rng.nextDouble())) {
            return 0;
        }
        energy.flip(chosen, lambda);
        return 1;
    }

    @Override
    public int flipped(int k) {
        return chosen;
    }

    @Override
    public void audit() {
        // The walk keeps nothing but the energy, which has its own audit.
    }
}
