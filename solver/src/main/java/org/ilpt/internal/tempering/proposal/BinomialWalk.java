package org.ilpt.internal.tempering.proposal;

import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;

/**
 * Random-walk Metropolis (Metropolis et al., 1953) that flips each of the n variables with probability 1/n. The
 * proposal is symmetric, so it is accepted with probability min(1, exp(-Δ/τ)).
 */
final class BinomialWalk implements Kernel {
    private final Energy energy;
    private final Rng rng;
    private final int[] chosen;
    private final double logStay;
    private double tau = 1;
    private double lambda = 1;

    BinomialWalk(Energy energy, Rng rng) {
        this.energy = energy;
        this.rng = rng;
        chosen = new int[energy.landscape().variableCount()];
        logStay = Math.log1p(-1.0 / chosen.length);
    }

    @Override
    public void setTarget(double tau, double lambda) {
        this.tau = tau;
        this.lambda = lambda;
    }

    @Override
    public int step() {
        double energyChange = 0;
        int count = 0;
        energy.begin();
        for (double j = skip(); j < chosen.length; j += 1 + skip()) {
            chosen[count++] = (int) j;
            energyChange += energy.flip((int) j, lambda);
        }
        if (energyChange > 0 && energyChange >= -tau * Math.log(rng.nextDouble())) {
            energy.undo(chosen, count);
            return 0;
        }
        return count;
    }

    /** Returns how many variables stay before the next that flips, which is a geometric variate. */
    private double skip() {
        return Math.floor(Math.log(1 - rng.nextDouble()) / logStay);
    }

    @Override
    public int flipped(int k) {
        return chosen[k];
    }

    @Override
    public void audit() {
        // The walk keeps nothing but the energy, which has its own audit.
    }
}
