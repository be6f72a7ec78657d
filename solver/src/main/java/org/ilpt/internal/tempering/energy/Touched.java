package org.ilpt.internal.tempering.energy;

/**
 * The variables whose slopes some flips have changed, with repeats. Past its capacity it only notes that it overflowed:
 * one sweep over all variables is then cheaper than following the list.
 */
public final class Touched {
    /** The variables, of which the first {@link #size} count. */
    public final int[] items;

    private int size;

    Touched(int capacity) {
        items = new int[capacity];
    }

    /** Returns how many variables are listed, or more than {@link #items} holds after an overflow. */
    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** Stops listing until the next {@link #clear}. */
    public void ignore() {
        size = items.length + 1;
    }

    /** Adds 1 or -1 to the slopes of {@code variables[from..to)}, and lists them. */
    void shift(float[] slope, int[] variables, int from, int to, float step) {
        int offset = size - from;
        if (to + offset <= items.length) {
            for (int p = from; p < to; p++) {
                int k = variables[p];
                slope[k] += step;
                items[p + offset] = k;
            }
            size = to + offset;
        } else {
            for (int p = from; p < to; p++) {
                slope[variables[p]] += step;
            }
            ignore();
        }
    }

    /** Lists {@code variables[from..to)}. */
    void addAll(int[] variables, int from, int to) {
        if (size + to - from <= items.length) {
            System.arraycopy(variables, from, items, size, to - from);
            size += to - from;
        } else {
            ignore();
        }
    }
}
