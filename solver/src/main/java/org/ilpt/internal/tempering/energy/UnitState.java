package org.ilpt.internal.tempering.energy;

import java.util.Arrays;

/** One chain's view of the {@link UnitRows}. It is all whole numbers, so it never drifts. */
final class UnitState {
    /**
     * For each variable, the violation with it set minus the violation with it clear. Its own flip keeps this. The
     * values are whole, and are floats because converting an int would stall the loop that computes weights.
     */
    final float[] slope;

    long violation;

    /**
     * For each set, how many members are set in the low bits, and the sum of their numbers in the high bits. With a
     * count of one, the sum names the member.
     */
    private final int[] tally;

    private final int countBits;
    private final UnitRows rows;
    private final int[] neighbourStart;
    private final int[] neighbours;
    private final int[] setStart;
    private final int[] sets;
    private final int[] memberStart;
    private final int[] members;
    private final Touched touched;
    private final int[] pending;
    private final int[] alone;

    UnitState(UnitRows rows, Touched touched) {
        this.rows = rows;
        this.touched = touched;
        slope = new float[rows.slopeAtZero.length];
        tally = new int[rows.membersOfSet.count()];
        countBits = UnitRows.countBits(slope.length);
        neighbourStart = rows.neighbours.start;
        neighbours = rows.neighbours.items;
        setStart = rows.setsOfVariable.start;
        sets = rows.setsOfVariable.items;
        memberStart = rows.membersOfSet.start;
        members = rows.membersOfSet.items;
        pending = new int[rows.setsOfVariable.longest];
        alone = new int[rows.setsOfVariable.longest];
    }

    /** Goes to x = 0. */
    void clear() {
        System.arraycopy(rows.slopeAtZero, 0, slope, 0, slope.length);
        Arrays.fill(tally, 0);
        violation = rows.violationAtZero;
    }

    /** Moves variable j by {@code step}, which is 1 or -1, and returns the change in violation. */
    int flip(int j, int step) {
        float own = slope[j];
        if (neighbours.length > 0) {
            int minus = neighbourStart[2 * j + 1];
            int end = neighbourStart[2 * j + 2];
            touched.shift(slope, neighbours, neighbourStart[2 * j], minus, step);
            if (minus < end) {
                touched.shift(slope, neighbours, minus, end, -step);
            }
        }
        if (setStart[j] < setStart[j + 1]) {
            moveSets(j, step);
        }
        slope[j] = own;
        int worse = step * (int) own;
        violation += worse;
        return worse;
    }

    /**
     * Updates the tallies of j's sets. Slopes change only where no other member is set (all of them) or one is (its
     * own). Which case holds cannot be predicted, so the sets are sorted into cases without a branch.
     */
    private void moveSets(int j, int step) {
        int entry = (j << countBits) + 1;
        int change = step * entry;
        int arrived = entry & (-step >> 1);
        int countMask = (1 << countBits) - 1;
        int thin = 0;
        for (int p = setStart[j], end = setStart[j + 1]; p < end; p++) {
            int set = sets[p];
            int now = tally[set] + change;
            tally[set] = now;
            pending[thin] = set;
            thin += (((now - arrived) & countMask) - 2) >>> 31;
        }
        int empty = 0;
        int single = 0;
        for (int k = 0; k < thin; k++) {
            int set = pending[k];
            int others = tally[set] - arrived;
            pending[empty] = set;
            alone[single] = others >>> countBits;
            single += others & 1;
            empty += ~others & 1;
        }
        touched.shift(slope, alone, 0, single, step);
        for (int k = 0; k < empty; k++) {
            touched.shift(slope, members, memberStart[pending[k]], memberStart[pending[k] + 1], step);
        }
    }
}
