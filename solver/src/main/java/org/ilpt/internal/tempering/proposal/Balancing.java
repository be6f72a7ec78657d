package org.ilpt.internal.tempering.proposal;

import org.ilpt.internal.tempering.energy.Energy;

/** The locally balanced weight of each flip, {@code exp(-delta / 2τ)}, as a function of a chain's present state. */
final class Balancing {
    private static final double HALF_LOG2_E = 0.5 / Math.log(2);

    private final Energy energy;
    private final float[] cost;
    private final float[] unitSlope;
    private final float[] direction;
    private final boolean onlyUnitRows;
    private float perCost;
    private float perSlope;

    Balancing(Energy energy) {
        this.energy = energy;
        cost = energy.landscape().relativeCost();
        unitSlope = energy.unitSlopes();
        direction = energy.directions();
        onlyUnitRows = energy.hasOnlyUnitRows();
    }

    void aim(double tau, double lambda) {
        double largestCost = energy.landscape().largestCost();
        double scale = Math.min(HALF_LOG2_E / tau, Kernel.LARGEST_FACTOR / Math.max(largestCost, lambda));
        perCost = (float) (-scale * largestCost);
        perSlope = -Math.max(Float.MIN_NORMAL, (float) (scale * lambda));
    }

    float weight(int j) {
        float slope = onlyUnitRows ? unitSlope[j] : (float) energy.slope(j);
        return RoughExp.exp2(Sweep.exponent(cost[j], slope, direction[j], perCost, perSlope));
    }

    /** Writes every variable's weight. */
    void fill(float[] weights) {
        if (onlyUnitRows) {
            FastestSweep.INSTANCE.fill(cost, unitSlope, direction, perCost, perSlope, weights, cost.length);
        } else {
            for (int j = 0; j < cost.length; j++) {
                weights[j] = weight(j);
            }
        }
    }
}
