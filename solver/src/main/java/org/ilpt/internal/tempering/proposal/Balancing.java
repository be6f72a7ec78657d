package org.ilpt.internal.tempering.proposal;

import org.ilpt.internal.tempering.energy.Energy;
import org.ilpt.internal.tempering.energy.Landscape;

/** The locally balanced weight of each flip, {@code exp(-delta / 2τ)}, as a function of a chain's present state. */
sealed class Balancing permits GivenBalancing {
    static final double HALF_LOG2_E = 0.5 / Math.log(2);

    private final Energy energy;
    private final float[] cost;

    /** The energy's own array if it has only unit rows. Otherwise an entry is copied from the energy before each use. */
    private final float[] delta;

    private final float[] direction;
    private final boolean onlyUnitRows;
    private float perCost;
    private float perDelta;

    Balancing(Energy energy) {
        this.energy = energy;
        cost = energy.landscape().relativeCost();
        direction = energy.directions();
        onlyUnitRows = energy.hasOnlyUnitRows();
        delta = onlyUnitRows ? energy.unitDeltas() : new float[cost.length];
    }

    void setTarget(double tau, double lambda) {
        double largestCost = energy.landscape().largestCost();
        double scale = Math.min(HALF_LOG2_E / tau, Landscape.LARGEST_FACTOR / Math.max(largestCost, lambda));
        perCost = (float) (-scale * largestCost);
        perDelta = -Math.max(Float.MIN_NORMAL, (float) (scale * lambda));
    }

    double weight(int j) {
        if (!onlyUnitRows) {
            copyDelta(j);
        }
        return RoughExp.exp2(Sweep.exponent(cost[j], delta[j], direction[j], perCost, perDelta));
    }

    /** Writes every variable's weight. */
    void fill(double[] weights) {
        for (int j = 0; !onlyUnitRows && j < delta.length; j++) {
            copyDelta(j);
        }
        FastestSweep.INSTANCE.fill(cost, delta, direction, perCost, perDelta, weights, cost.length);
    }

    /** Writes the weights of the first {@code count} variables, notes each old one and its change, and returns the sum of the changes. */
    double reweigh(int[] variables, int count, double[] weights, double[] olds, double[] changes) {
        for (int k = 0; !onlyUnitRows && k < count; k++) {
            copyDelta(variables[k]);
        }
        // Locals stay in registers, and leave one free that would hold this.
        float ofCost = perCost;
        float ofDelta = perDelta;
        double gain = 0;
        for (int k = 0; k < count; k++) {
            int j = variables[k];
            double weight = RoughExp.exp2(Sweep.exponent(cost[j], delta[j], direction[j], ofCost, ofDelta));
            double old = weights[j];
            weights[j] = weight;
            olds[k] = old;
            changes[k] = weight - old;
            gain += weight - old;
        }
        return gain;
    }

    private void copyDelta(int j) {
        delta[j] = (float) energy.violationDelta(j);
    }
}
