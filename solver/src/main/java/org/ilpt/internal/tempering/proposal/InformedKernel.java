package org.ilpt.internal.tempering.proposal;

import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;

/**
 * MLBP-L, or PAFS-L on a gradient landscape: draw L variables by weight without replacement and flip them all.
 *
 * <p>The acceptance ratio is exact. It has the true change in energy, and the probability of drawing the same variables
 * in the same order from the new state over that from the old one.
 *
 * <p>Two departures keep every state reachable. L is at most one below the number of variables. An even L would keep the
 * parity of x, so one step in eight then flips L - 1.
 */
final class InformedKernel implements Kernel {
    /** A running product within this of 1 can take one more factor without overflow or underflow. */
    private static final double SAFE_RATIO = 1e200;

    private final Energy energy;
    private final Rng rng;
    private final int flips;
    private final Weights weights;
    private final Draw draw;

    /** The weight, in the new state, of flipping each drawn variable back. */
    private final double[] back;

    private double tau = 1;
    private double lambda = 1;

    InformedKernel(Energy energy, Rng rng, int flips) {
        this.energy = energy;
        this.rng = rng;
        this.flips = Math.max(1, Math.min(flips, energy.landscape().variableCount() - 1));
        weights = new Weights(energy);
        draw = new Draw(this.flips);
        back = new double[this.flips];
    }

    @Override
    public void setTarget(double tau, double lambda) {
        this.tau = tau;
        this.lambda = lambda;
        weights.rebuild(tau, lambda);
    }

    @Override
    public int step() {
        int count = flips % 2 == 0 && rng.nextInt(ODD_STEP_EVERY) == 0 ? flips - 1 : flips;
        draw.from(weights.tree(), count, rng);
        int[] chosen = draw.chosen;
        double energyChange = 0;
        energy.begin();
        for (int l = 0; l < count; l++) {
            energyChange += energy.flip(chosen[l], lambda);
        }
        for (int l = 0; l < count; l++) {
            back[l] = weights.of(chosen[l]);
        }
        double logBar = energyChange / tau;
        double uniform = rng.nextDouble();
        double bar = uniform * Math.exp(logBar);
        // The other variables' weights can only lower the ratio, so many uphill proposals fail before those are
        // touched.
        if (energyChange <= 0 || clears(0, bar, uniform, logBar)) {
            if (clears(weights.weighRest(draw, back), bar, uniform, logBar)) {
                weights.commit(draw, back);
                return count;
            }
            weights.revert(draw);
        }
        energy.undo(chosen, count);
        return 0;
    }

    @Override
    public int flipped(int k) {
        return draw.chosen[k];
    }

    @Override
    public void audit() {
        weights.audit();
    }

    /**
     * Tells whether the draw's probability backwards over forwards is above {@code bar = uniform * exp(logBar)}, if the
     * variables outside it now weigh {@code rest}.
     */
    private boolean clears(double rest, double bar, double uniform, double logBar) {
        double undrawn = rest;
        double ratio = 1;
        double log = 0;
        for (int l = draw.count - 1; l >= 0; l--) {
            undrawn += back[l];
            ratio *= back[l] * draw.undrawn[l] / (undrawn * draw.weight[l]);
            if (ratio > SAFE_RATIO || ratio < 1 / SAFE_RATIO) {
                log += Math.log(ratio);
                ratio = 1;
            }
        }
        return ratio > (log == 0 ? bar : uniform * Math.exp(logBar - log));
    }
}
