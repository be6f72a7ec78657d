package org.ilpt.internal.propagation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntConsumer;

/**
 * Learns a clause from a conflict, at the first unique implication point (Marques-Silva and Sakallah, 1999). Linear constraints
 * explain their bounds only when asked (Ohrimenko, Stuckey and Codish, 2009). The bound of a continuous variable has no
 * negation, so it always gives way to its explanation (Achterberg, 2007).
 */
public final class ConflictAnalysis {
    /** Clause minimisation skips a literal whose reason is longer than this. */
    private static final int LONGEST_MINIMISED = 100;

    final Trail trail;
    long work;

    /** The entries that the conflict rests on, and the bound that it needs of each. */
    private final BitSet involved = new BitSet();

    private double[] needed = new double[0];

    /** The entries of the clause, latest first. */
    private final int[] learned;

    /** For each literal, the bound that the clause's entry stands for, or NaN, and that entry. */
    private final double[] learnedBound;

    private final int[] learnedEntry;
    private int size;

    /** While this is set, an explanation is only compared with the clause. */
    private boolean testing;

    private boolean implied;
    private int testedEntry;

    /** The entries that an inequality has offered, and their coefficients. */
    private final int[] offeredEntry;

    private final double[] offeredCoefficient;
    private final long[] keys;
    private int offered;

    ConflictAnalysis(Trail trail) {
        this.trail = trail;
        learned = new int[trail.bound.length];
        learnedBound = new double[learned.length];
        Arrays.fill(learnedBound, Double.NaN);
        learnedEntry = new int[learned.length];
        offeredEntry = new int[trail.integer.length];
        offeredCoefficient = new double[offeredEntry.length];
        keys = new long[offeredEntry.length];
    }

    /** Returns the clause, which is empty if the conflict rests on no decision. It tells a listener each integer variable that it meets. */
    Clause analyse(Reason conflict, IntConsumer listener) {
        if (needed.length < trail.size) {
            needed = new double[trail.literal.length];
        }
        work += conflict.explain(Trail.NONE, 0, trail.size, this) + trail.size / 32;
        size = 0;
        for (int entry = involved.length() - 1; entry >= 0; entry = involved.previousSetBit(entry)) {
            involved.clear(entry);
            int literal = trail.literal[entry];
            boolean integer = trail.integer[literal >> 1];
            if (integer) {
                listener.accept(literal >> 1);
            }
            if (!integer || (size == 0 && sharesItsLevel(entry))) {
                explain(entry);
            } else if (Double.isNaN(learnedBound[literal])) {
                learned[size++] = entry;
                learnedBound[literal] = needed[entry];
                learnedEntry[literal] = entry;
            }
            work += 30;
        }
        return clause();
    }

    /** Returns the level at which the last clause's first literal follows from the others. */
    int backjumpLevel() {
        return size > 1 ? trail.level[learned[1]] : 0;
    }

    private boolean sharesItsLevel(int entry) {
        int next = involved.previousSetBit(entry);
        return next >= 0 && trail.level[next] == trail.level[entry];
    }

    private void explain(int entry) {
        int cause = trail.cause[entry];
        if (cause != Trail.NONE) {
            requireEntry(cause, trail.value[cause]);
        } else {
            work += Objects.requireNonNull(trail.reason[entry])
                    .explain(trail.literal[entry], needed[entry], entry, this);
        }
    }

    /** Leaves out the literals that follow from earlier ones of the clause, and negates the rest. */
    private Clause clause() {
        int kept = 0;
        int lbd = 0;
        for (int k = 0; k < size; k++) {
            int entry = learned[k];
            if (k == 0 || !isRedundant(entry)) {
                lbd += kept == 0 || trail.level[entry] != trail.level[learned[kept - 1]] ? 1 : 0;
                learned[kept++] = entry;
            }
            learnedBound[trail.literal[entry]] = Double.NaN;
        }
        size = kept;
        int[] literals = new int[size];
        double[] values = new double[size];
        for (int k = 0; k < size; k++) {
            literals[k] = trail.literal[learned[k]] ^ 1;
            values[k] = 1 - needed[learned[k]];
        }
        return new Clause(literals, values, lbd);
    }

    private boolean isRedundant(int entry) {
        Reason reason = trail.reason[entry];
        boolean tooLong = (reason instanceof Inequality inequality && inequality.literals.length > LONGEST_MINIMISED)
                || (reason instanceof Clause clause && clause.literals.length > LONGEST_MINIMISED);
        if (reason == null || (tooLong && trail.cause[entry] == Trail.NONE)) {
            return false;
        }
        testing = true;
        implied = true;
        testedEntry = entry;
        explain(entry);
        testing = false;
        return implied;
    }

    /** Makes the conflict rest on a bound that holds, by the earliest entry that gives it. */
    void require(int literal, double value) {
        if (trail.rootBound[literal] < value) {
            int entry = trail.latest[literal];
            while (trail.oldValue[entry] >= value) {
                entry = trail.previous[entry];
            }
            requireEntry(entry, value);
        }
    }

    /** Makes the conflict rest on every decision. */
    void requireDecisions() {
        for (int level = 0; level < trail.depth(); level++) {
            int entry = trail.endOfLevel(level);
            requireEntry(entry, trail.value[entry]);
        }
    }

    private void requireEntry(int entry, double value) {
        if (testing) {
            int literal = trail.literal[entry];
            implied &= learnedBound[literal] >= value && learnedEntry[literal] < testedEntry;
        } else if (!involved.get(entry)) {
            involved.set(entry);
            needed[entry] = value;
        } else if (value > needed[entry]) {
            needed[entry] = value;
        }
    }

    /** Notes an entry that adds to the least value of an inequality's sum. */
    void offer(int entry, double coefficient) {
        offeredEntry[offered] = entry;
        offeredCoefficient[offered++] = coefficient;
    }

    /** Requires the offered entries, but for the smallest ones as far as the sum still exceeds its side. Returns the work. */
    long requireOffered(double excess) {
        int count = 0;
        for (int k = 0; k < offered; k++) {
            int entry = offeredEntry[k];
            double last = offeredCoefficient[k] * (trail.value[entry] - trail.oldValue[entry]);
            if (last < excess && !involved.get(entry)) {
                keys[count++] = ((long) Float.floatToRawIntBits((float) last) << 32) + (Integer.MAX_VALUE - k);
            } else {
                requireEntry(entry, trail.value[entry]);
            }
        }
        Arrays.sort(keys, 0, count);
        double left = excess;
        for (int rank = 0; rank < count; rank++) {
            int k = Integer.MAX_VALUE - (int) keys[rank];
            int entry = offeredEntry[k];
            while (entry != Trail.NONE && offeredCoefficient[k] * (trail.value[entry] - trail.oldValue[entry]) < left) {
                left -= offeredCoefficient[k] * (trail.value[entry] - trail.oldValue[entry]);
                entry = trail.previous[entry];
            }
            if (entry != Trail.NONE) {
                requireEntry(entry, trail.value[entry]);
            }
        }
        long done = 6L * offered + 25L * count;
        offered = 0;
        return done;
    }
}
