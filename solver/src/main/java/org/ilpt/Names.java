package org.ilpt;

import java.util.Arrays;
import java.util.Optional;
import org.ilpt.internal.io.text.Messages;
import org.jspecify.annotations.Nullable;

/** The names of a model's variables. They need not be distinct, as only files and starts go by them. Immutable, but for an index that is built on first use. */
final class Names {
    static final int ABSENT = -1;

    /** Open addressing, at most half full. A slot is 0, or 1 plus the number of the first variable with some name. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Index(int[] slots, int firstRepeated) {}

    private final String[] names;
    private final int firstNull;
    private volatile @Nullable Index index;

    /** Copies the first {@code count}. One that is null becomes {@code C} and its number, counted from 1. */
    Names(String[] given, int count) {
        names = Arrays.copyOf(given, count);
        firstNull = Arrays.asList(names).indexOf(null);
        for (int j = firstNull; j >= 0 && j < count; j++) {
            names[j] = names[j] == null ? "C" + (j + 1) : names[j];
        }
    }

    String get(int variable) {
        return names[variable];
    }

    /** Tells whether the first {@code count} names of the two are the same. */
    boolean agree(Names other, int count) {
        return this == other || Arrays.equals(names, 0, count, other.names, 0, count);
    }

    /** Returns the number of the first variable with this name, or {@link #ABSENT}. */
    int find(String name) {
        int[] slots = index().slots();
        return slots[slotOf(name, slots)] - 1;
    }

    /** Returns the first name that is used twice, unless that is the empty one. */
    Optional<String> repeated() {
        int j = index().firstRepeated();
        return j == ABSENT ? Optional.empty() : Optional.of(names[j]);
    }

    /** Returns a line about a null or repeated name, if there is one. */
    Optional<String> warning() {
        return firstNull != ABSENT
                ? Optional.of("variable " + firstNull + " has the name null, and is called "
                        + Messages.quote(names[firstNull]) + "; give each variable a name")
                : repeated()
                        .map(
                                name -> "several variables are named " + Messages.quote(name)
                                        + ", so no look-up, start or solution file can tell them apart; give each a name of its own");
    }

    private Index index() {
        Index known = index;
        if (known == null) {
            int[] slots = new int[4 * Integer.highestOneBit(names.length + 1)];
            int firstRepeated = ABSENT;
            for (int j = 0; j < names.length; j++) {
                int slot = slotOf(names[j], slots);
                if (slots[slot] == 0) {
                    slots[slot] = j + 1;
                } else if (firstRepeated == ABSENT && !names[j].isEmpty()) {
                    firstRepeated = j;
                }
            }
            known = new Index(slots, firstRepeated);
            index = known;
        }
        return known;
    }

    /** Fibonacci hashing spreads names such as x1, x2 and so on, whose hash codes are consecutive. */
    private int slotOf(String name, int[] slots) {
        int mask = slots.length - 1;
        int slot = (name.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (slots[slot] != 0 && !names[slots[slot] - 1].equals(name)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
