package org.ilpt.internal.tempering.energy;

import java.util.stream.IntStream;
import org.ilpt.Penalty;
import org.ilpt.internal.problem.Problem;

/** What all chains share: a binary problem's costs, and its rows sorted by the fastest way to follow them. */
public final class Landscape {
    public final double[] cost;
    public final UnitRows unit;
    public final GeneralRows general;
    final boolean gradient;
    private final double largestCost;
    private final float[] relativeCost;

    /**
     * Compiles the problem. With {@code gradient}, deltas are derivatives of the penalty, as GWG and PAFS use them, and
     * not its exact differences.
     */
    public Landscape(Problem binary, Penalty penalty, boolean gradient) {
        this.gradient = gradient;
        cost = binary.cost;
        UnitRowSorter sorter = new UnitRowSorter(binary, penalty);
        IntStream.Builder generalRows = IntStream.builder();
        for (int i = 0; i < binary.rowCount(); i++) {
            if (gradient || !sorter.take(i)) {
                generalRows.add(i);
            }
        }
        unit = sorter.finish();
        general = new GeneralRows(binary, generalRows.build().toArray(), penalty);
        double largest = Double.MIN_NORMAL;
        for (double c : cost) {
            largest = Math.max(largest, Math.abs(c));
        }
        largestCost = largest;
        relativeCost = new float[cost.length];
        for (int j = 0; j < cost.length; j++) {
            relativeCost[j] = (float) (cost[j] / largest);
        }
    }

    public int variableCount() {
        return cost.length;
    }

    /** Returns the largest absolute cost, or a tiny positive number when all are zero. */
    public double largestCost() {
        return largestCost;
    }

    /** Returns the costs over {@link #largestCost}, for reading only. */
    public float[] relativeCost() {
        return relativeCost;
    }
}
