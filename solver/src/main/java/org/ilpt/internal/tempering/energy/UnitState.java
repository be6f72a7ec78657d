package org.ilpt.internal.tempering.energy;

import java.util.Arrays;

/** One chain's view of the {@link UnitRows}. It is all whole numbers, so it never drifts. */
final class UnitState {
    /**
     * For each variable, the violation with it set minus the violation with it clear. Its own flip keeps this. The
     * values are whole, and are floats because converting an int would stall the loop that computes weights.
     */
    final float[] delta;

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
    private final int[] thin;

    UnitState(UnitRows rows, Touched touched) {
        this.rows = rows;
        this.touched = touched;
        delta = new float[rows.deltaAtZero.length];
        tally = new int[rows.membersOfSet.count()];
        countBits = UnitRows.countBits(delta.length);
        neighbourStart = rows.neighbours.start;
        neighbours = rows.neighbours.items;
        setStart = rows.setsOfVariable.start;
        sets = rows.setsOfVariable.items;
        memberStart = rows.membersOfSet.start;
        members = rows.membersOfSet.items;
        thin = new int[rows.setsOfVariable.longest];
    }

    /** Goes to x = 0. */
    void clear() {
        System.arraycopy(rows.deltaAtZero, 0, delta, 0, delta.length);
        Arrays.fill(tally, 0);
        violation = rows.violationAtZero;
    }

    /** Moves variable j by {@code step}, which is 1 or -1, and returns the change in violation. */
    int flip(int j, int step) {
        if (neighbours.length > 0) {
            int minus = neighbourStart[2 * j + 1];
            int end = neighbourStart[2 * j + 2];
            touched.shift(delta, neighbours, neighbourStart[2 * j], minus, step);
            if (minus < end) {
                touched.shift(delta, neighbours, minus, end, -step);
            }
        }
        if (setStart[j] < setStart[j + 1]) {
            moveSets(j, step);
        }
        int worse = step * (int) delta[j];
        violation += worse;
        return worse;
    }

    /** Moves j in the tallies of its sets, and changes no delta. */
    void moveTallies(int j, int step) {
        int change = step * entry(j);
        for (int p = setStart[j], end = setStart[j + 1]; p < end; p++) {
            tally[sets[p]] += change;
        }
    }

    /** Moves j in its sets. Deltas change only where no other member is set (all of theirs) or one is (its own). */
    private void moveSets(int j, int step) {
        int own = entry(j) & (-step >> 1);
        for (int k = 0, count = moveAndListThin(j, step); k < count; k++) {
            int set = thin[k];
            int others = tally[set] - own;
            if (others == 0) {
                touched.shiftOthers(delta, members, memberStart[set], memberStart[set + 1], j, step);
            } else {
                touched.shift(delta, others >>> countBits, step);
            }
        }
    }

    /** Moves j in the tallies, lists its sets with at most one other member set, and returns how many. A branch could not be predicted. */
    private int moveAndListThin(int j, int step) {
        int change = step * entry(j);
        int countMask = (1 << countBits) - 1;
        int tooMany = 2 + (-step >>> 31);
        int count = 0;
        for (int p = setStart[j], end = setStart[j + 1]; p < end; p++) {
            int set = sets[p];
            int now = tally[set] + change;
            tally[set] = now;
            thin[count] = set;
            count += ((now & countMask) - tooMany) >>> 31;
        }
        return count;
    }

    /** Returns what variable j adds to a tally while it is set. */
    private int entry(int j) {
        return (j << countBits) + 1;
    }
}
