package org.ilpt.internal.problem;

/** A set of numbers below a limit, which adds, removes and picks in constant time (Briggs and Torczon, 1993). */
public final class SparseSet {
    /** The members, of which the first {@link #size} count. */
    public final int[] items;

    private final int[] placeAfter;
    public int size;

    public SparseSet(int limit) {
        items = new int[limit];
        placeAfter = new int[limit];
    }

    public boolean contains(int item) {
        return placeAfter[item] > 0;
    }

    /** Adds a number that is not a member. */
    public void add(int item) {
        items[size++] = item;
        placeAfter[item] = size;
    }

    /** Makes a number a member or not, whichever it was. */
    public void set(int item, boolean member) {
        if (member && !contains(item)) {
            add(item);
        } else if (!member && contains(item)) {
            remove(item);
        }
    }

    public void clear() {
        while (size > 0) {
            placeAfter[items[--size]] = 0;
        }
    }

    /** Removes a member. The last member takes its place. */
    public void remove(int item) {
        int last = items[--size];
        items[placeAfter[item] - 1] = last;
        placeAfter[last] = placeAfter[item];
        placeAfter[item] = 0;
    }
}
