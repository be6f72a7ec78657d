package org.ilpt.internal.tempering.energy;

import org.ilpt.internal.search.Audits;
import org.jspecify.annotations.Nullable;

/**
 * One chain's point x and the two parts of its energy, {@code objective + λ violation}, kept up to date flip by flip.
 *
 * <p>Invariant: flipping j changes the violation by {@code direction(j) * violationDelta(j)}. That violation delta, V(x_j = 1) − V(x_j = 0),
 * is the "delta" of this package's names. On a gradient {@link Landscape}
 * that product is the first-order estimate.
 */
public final class Energy {
    /** Following more than one variable in this many costs more than a sweep over all of them. */
    private static final int SWEEP_ADVANTAGE = 3;

    private static final int SMALLEST_LIST = 64;

    private final Landscape landscape;
    private final double[] cost;
    private final float[] direction;
    private final Touched touched;
    private final UnitState unit;
    private final @Nullable GeneralState general;
    private double objective;
    private double objectiveBefore;
    private double unitViolationBefore;

    /** Starts at the given bits. */
    public Energy(Landscape landscape, byte[] bits) {
        this.landscape = landscape;
        cost = landscape.cost;
        direction = new float[cost.length];
        touched = new Touched(Math.max(SMALLEST_LIST, cost.length / SWEEP_ADVANTAGE));
        unit = new UnitState(landscape.unit, touched);
        if (landscape.general.lower.length == 0) {
            general = null;
        } else if (landscape.gradient) {
            general = new GradientState(landscape.general, direction, touched);
        } else {
            general = new DifferenceState(landscape.general, direction, touched);
        }
        assign(bits);
    }

    /** Moves to the given bits, before any row has been given a weight. */
    public void assign(byte[] bits) {
        touched.ignore();
        unit.clear();
        for (int j = 0; j < bits.length; j++) {
            direction[j] = 1 - 2 * bits[j];
            if (bits[j] == 1) {
                unit.flip(j, 1);
            }
        }
        shedRounding();
    }

    /** Recomputes the parts that are sums of real numbers. */
    public void shedRounding() {
        objective = 0;
        for (int j = 0; j < cost.length; j++) {
            objective += cost[j] * bit(j);
        }
        if (general != null) {
            general.recompute();
        }
    }

    /** Flips variable j, lists the other variables whose deltas changed, and returns the exact change in energy. */
    public double flip(int j, double lambda) {
        int step = (int) direction[j];
        double worse = moveRows(j, step);
        direction[j] = -step;
        double costChange = step * cost[j];
        objective += costChange;
        return costChange + lambda * worse;
    }

    private double moveRows(int j, int step) {
        double worse = unit.flip(j, step);
        return general == null ? worse : worse + general.flip(j, step);
    }

    /** Starts a proposal, whose flips {@link #touched} lists and {@link #undo} can take back. */
    public void begin() {
        touched.clear();
        objectiveBefore = objective;
        unitViolationBefore = unit.violation;
    }

    /** Takes back the flips since {@link #begin}, which are those of the first {@code count} variables. */
    public void undo(int[] variables, int count) {
        if (general == null && touched.size() <= touched.items.length) {
            touched.unshift(unit.delta);
            unit.violation = unitViolationBefore;
            for (int l = 0; l < count; l++) {
                int j = variables[l];
                unit.moveTallies(j, (int) direction[j]);
                direction[j] = -direction[j];
            }
        } else {
            touched.ignore();
            for (int l = count - 1; l >= 0; l--) {
                flip(variables[l], 0);
            }
        }
        objective = objectiveBefore;
    }

    /** Returns the change in energy that flipping j would make, going by its violation delta. */
    public double energyDelta(int j, double lambda) {
        return direction[j] * (cost[j] + lambda * violationDelta(j));
    }

    /** Writes every {@link #energyDelta} in single precision. The JIT vectorises the first loop, as it has floats alone. */
    public void energyDeltas(float[] into, double lambda) {
        float[] relativeCost = landscape.relativeCost();
        float[] delta = unit.delta;
        float[] sign = direction;
        float largestCost = (float) landscape.largestCost();
        float penalty = (float) lambda;
        if (general == null) {
            for (int j = 0; j < sign.length; j++) {
                into[j] = sign[j] * (relativeCost[j] * largestCost + delta[j] * penalty);
            }
        } else {
            for (int j = 0; j < sign.length; j++) {
                into[j] = (float) energyDelta(j, lambda);
            }
        }
    }

    public double violationDelta(int j) {
        return general == null ? unit.delta[j] : unit.delta[j] + general.delta[j];
    }

    public byte bit(int j) {
        return (byte) (Float.floatToRawIntBits(direction[j]) >>> 31);
    }

    /** Copies x into {@code bits}. */
    public void copyTo(byte[] bits) {
        for (int j = 0; j < bits.length; j++) {
            bits[j] = bit(j);
        }
    }

    public double objective() {
        return objective;
    }

    public double violation() {
        return unit.violation + (general == null ? 0 : general.violation);
    }

    public double value(double lambda) {
        return objective + lambda * violation();
    }

    public boolean isFeasible() {
        return unit.violation == 0 && (general == null || general.violatedRows == 0);
    }

    /** Throws {@link IllegalStateException} if this differs from a new state at the same point. */
    public void audit() {
        byte[] bits = new byte[cost.length];
        copyTo(bits);
        Energy fresh = new Energy(landscape, bits);
        rows().copyWeightsTo(fresh.rows());
        double size = Math.max(1, fresh.violation());
        for (int j = 0; j < bits.length; j++) {
            size = Math.max(size, Math.abs(fresh.violationDelta(j)));
        }
        Audits.require("the objective", objective, fresh.objective, Math.abs(objective) + landscape.largestCost());
        Audits.require("the violation", violation(), fresh.violation(), size);
        Audits.require("feasibility", isFeasible() ? 1 : 0, fresh.isFeasible() ? 1 : 0, 1);
        for (int j = 0; j < bits.length; j++) {
            Audits.require("a delta", violationDelta(j), fresh.violationDelta(j), size);
        }
    }

    /** Returns the view of this state by rows. */
    public RowWeights rows() {
        return new RowWeights(landscape, unit, general);
    }

    public Landscape landscape() {
        return landscape;
    }

    public Touched touched() {
        return touched;
    }

    /** Returns the live array of each variable's direction, 1 from 0 and -1 from 1, for reading only. */
    public float[] directions() {
        return direction;
    }

    /** Tells whether {@link #unitDeltas} are the whole deltas. */
    public boolean hasOnlyUnitRows() {
        return general == null;
    }

    /** Returns the live array of the unit rows' deltas, for reading only. */
    public float[] unitDeltas() {
        return unit.delta;
    }
}
