package org.ilpt.internal.tempering.device;

import static org.ilpt.internal.tempering.device.Layout.BLOCK;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ilpt.InputException;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.tempering.energy.Landscape;
import org.ilpt.internal.tempering.energy.UnitRows;

/** A {@link Landscape} in the three buffers that are uploaded once. {@link Layout} says what is where. */
public final class DeviceModel {
    private static final int COST_BITS = 61;
    private static final int HEAVY_UPDATES = 32;

    public final int[] ints;
    public final long[] longs;
    public final float[] floats;

    final Landscape landscape;
    final WholeRows rows;

    /** The cost that an objective of 1 stands for. */
    final double costUnit;

    private int intsUsed = Layout.HEADER;

    /**
     * Lays the model out for steps that flip this many variables.
     *
     * @param largestLambdaOverTau the most that λ over τ is on the ladder, before cooling
     */
    public DeviceModel(Landscape landscape, int flips, double largestLambdaOverTau) {
        this.landscape = landscape;
        int n = landscape.variableCount();
        UnitRows unit = landscape.unit;
        Matrix byRow = landscape.general.rows;
        Matrix byColumn = landscape.general.columns;
        rows = new WholeRows(landscape.general, largestLambdaOverTau);
        int m = byRow.lines();
        long entries = 2L * byRow.index.length;
        long lists = (long) unit.neighbours.items.length
                + 2L * unit.membersOfSet.items.length
                + unit.membersOfSet.start.length;
        if (n > 1 << (Layout.BLOCK_BITS * Layout.MOST_LEVELS - 1)
                || Layout.HEADER + entries + lists + 5L * (n + m) + 4 > Integer.MAX_VALUE / 2) {
            throw new InputException("the model is too large for a device's buffers; use --device cpu");
        }
        ints = new int[(int) (Layout.HEADER + entries + lists + 5L * n + 2L * m + 4)];
        longs = new long[(int) (Layout.HEADER + entries + n + 3L * m)];
        floats = new float[Layout.RELATIVE_COSTS + padded(n)];

        // The general entries come first, so that each has the same position in the ints and in the longs.
        int columnEntries = append(byColumn.index);
        int rowEntries = append(byRow.index);
        for (int i = 0; i < m; i++) {
            for (int p = byRow.start[i]; p < byRow.start[i + 1]; p++) {
                longs[rowEntries + p] = rows.coefficient(i, byRow.value[p]);
            }
        }
        for (int p = 0; p < byColumn.index.length; p++) {
            longs[columnEntries + p] = rows.coefficient(byColumn.index[p], byColumn.value[p]);
        }
        ints[Layout.COSTS] = intsUsed;
        ints[Layout.SIDES] = intsUsed + n;
        appendStarts(Layout.COLUMN_STARTS, byColumn.start, columnEntries);
        appendStarts(Layout.ROW_STARTS, byRow.start, rowEntries);
        ints[Layout.ROW_SHIFTS] = append(rows.shift);
        int[] sets = unit.setsOfVariable.start;
        ints[Layout.BASE_DELTAS] = append(IntStream.range(0, n)
                .map(j -> (int) unit.deltaAtZero[j] + sets[j + 1] - sets[j])
                .toArray());
        appendStarts(Layout.NEIGHBOUR_STARTS, unit.neighbours.start, append(unit.neighbours.items));
        appendStarts(Layout.SET_STARTS, unit.setsOfVariable.start, append(unit.setsOfVariable.items));
        appendStarts(Layout.MEMBER_STARTS, unit.membersOfSet.start, append(unit.membersOfSet.items));

        ints[Layout.FLIPS] = Math.max(1, Math.min(flips, n - 1));
        ints[Layout.COUNT_BITS] = UnitRows.countBits(n);
        costUnit = writeCosts();
        writeGeneralRows(m);
        layOutChain(n, m);
    }

    /** Returns the ints of one chain. */
    public int chainInts() {
        return ints[Layout.CHAIN_INTS];
    }

    /** Returns the longs of one chain, which are the activities of the general rows. */
    public int chainLongs() {
        return ints[Layout.GENERAL_ROWS];
    }

    /** Returns the floats of one chain, which are its tree of weights. */
    public int chainFloats() {
        return ints[Layout.LEVEL_STARTS + ints[Layout.LEVELS]];
    }

    /** Returns the mean number of rows of two variables that a variable is in. */
    public double meanNeighbours() {
        return (double) landscape.unit.neighbours.items.length / landscape.variableCount();
    }

    /** Tells whether a flip updates many numbers: one for each of its pairs and sets, and for each variable of its general rows. */
    public boolean hasHeavyFlips() {
        int[] start = landscape.general.rows.start;
        double general = IntStream.range(0, landscape.general.rows.lines())
                .mapToDouble(i -> Math.pow(start[i + 1] - start[i], 2))
                .sum();
        return meanNeighbours() + (landscape.unit.setsOfVariable.items.length + general) / landscape.variableCount()
                >= HEAVY_UPDATES;
    }

    /** Returns the refusal of numbers that no one scale can hold. */
    static InputException tooWide(String what, String remedy) {
        return new InputException(what + " span too many orders of magnitude for a device's 64-bit integers; " + remedy
                + ", or use --device cpu");
    }

    private double writeCosts() {
        double[] cost = landscape.cost;
        int scale = Math.min(
                Double.MAX_EXPONENT - 1,
                WholeRows.fit(Arrays.stream(cost).map(Math::abs).sum(), COST_BITS));
        for (int j = 0; j < cost.length; j++) {
            longs[ints[Layout.COSTS] + j] = Math.round(Math.scalb(cost[j], scale));
            if (cost[j] != 0 && longs[ints[Layout.COSTS] + j] == 0) {
                throw tooWide("the costs", "drop the tiniest or lower the largest");
            }
        }
        System.arraycopy(landscape.relativeCost(), 0, floats, Layout.RELATIVE_COSTS, cost.length);
        double unit = Math.scalb(1.0, -scale);
        floats[Layout.COST_UNIT] = (float) (unit / landscape.largestCost());
        return unit;
    }

    private void writeGeneralRows(int m) {
        ints[Layout.GENERAL_ROWS] = m;
        ints[Layout.SQUARED] = landscape.general.squared ? 1 : 0;
        ints[Layout.DELTA_SHIFT] = rows.deltaShift;
        ints[Layout.DELTA_CAP] = rows.deltaCap;
        floats[Layout.VIOLATION_UNIT] = (float) Math.min(rows.violationUnit, Float.MAX_VALUE);
        floats[Layout.DELTA_UNIT] =
                m == 0 ? 0 : (float) Math.min(Math.scalb(rows.violationUnit, rows.deltaShift), Float.MAX_VALUE);
        for (int i = 0, at = ints[Layout.SIDES]; i < m; i++) {
            longs[at++] = rows.lower[i];
            longs[at++] = rows.upper[i];
            longs[at++] = rows.tolerance[i];
        }
    }

    /** With no general rows, their deltas take no room: the unit deltas stand in, at a unit of 0. */
    private void layOutChain(int n, int m) {
        int leaves = padded(n);
        ints[Layout.UNIT_DELTAS] = leaves;
        ints[Layout.GENERAL_DELTAS] = m == 0 ? leaves : 2 * leaves;
        ints[Layout.TALLIES] = ints[Layout.GENERAL_DELTAS] + leaves;
        ints[Layout.BEST_DIRECTIONS] = ints[Layout.TALLIES] + padded(landscape.unit.membersOfSet.count());
        ints[Layout.STALE_BLOCKS] = ints[Layout.BEST_DIRECTIONS] + leaves;
        ints[Layout.CHAIN_INTS] = ints[Layout.STALE_BLOCKS] + padded(Layout.INTS_PER_BLOCK * (leaves / BLOCK));
        int levels = 0;
        for (int size = leaves, below = 0; levels < 2 || below > BLOCK; below = size, size = padded(size / BLOCK)) {
            ints[Layout.LEVEL_STARTS + levels + 1] = ints[Layout.LEVEL_STARTS + levels] + size;
            levels++;
        }
        ints[Layout.LEVELS] = levels;
    }

    private int append(int[] values) {
        System.arraycopy(values, 0, ints, intsUsed, values.length);
        intsUsed += values.length;
        return intsUsed - values.length;
    }

    private void appendStarts(int field, int[] starts, int firstItem) {
        ints[field] =
                append(Arrays.stream(starts).map(start -> firstItem + start).toArray());
    }

    private static int padded(int count) {
        return (count + BLOCK - 1) / BLOCK * BLOCK;
    }
}
