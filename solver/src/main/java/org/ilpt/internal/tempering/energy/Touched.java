package org.ilpt.internal.tempering.energy;

/**
 * The variables whose deltas some flips have changed, with repeats, and the changes that unit rows made. Past its capacity it only
 * notes that it overflowed: one sweep over all variables is then cheaper than following the list.
 */
public final class Touched {
    /** The variables, of which the first {@link #size} count. */
    public final int[] items;

    private final float[] steps;
    private int size;

    Touched(int capacity) {
        items = new int[capacity];
        steps = new float[capacity];
    }

    /** Returns how many variables are listed, or more than {@link #items} holds after an overflow. */
    public int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    /** Stops listing until the next {@link #clear}. */
    void ignore() {
        size = items.length + 1;
    }

    /** Adds 1 or -1 to a variable's delta, and lists it. */
    void shift(float[] delta, int variable, float step) {
        delta[variable] += step;
        if (size < items.length) {
            steps[size] = step;
            items[size++] = variable;
        } else {
            ignore();
        }
    }

    /** Adds 1 or -1 to the deltas of {@code variables[from..to)}, and lists them. */
    void shift(float[] delta, int[] variables, int from, int to, float step) {
        int offset = size - from;
        if (to + offset <= items.length) {
            for (int p = from; p < to; p++) {
                int k = variables[p];
                delta[k] += step;
                items[p + offset] = k;
                steps[p + offset] = step;
            }
            size = to + offset;
        } else {
            for (int p = from; p < to; p++) {
                delta[variables[p]] += step;
            }
            ignore();
        }
    }

    /** Does the same for all of them but {@code self}, which must be among them. */
    void shiftOthers(float[] delta, int[] variables, int from, int to, int self, float step) {
        int last = to - 1;
        int offset = size - from;
        if (last + offset <= items.length) {
            // The last variable takes the place of self. A branch to skip self could not be predicted.
            int selfToLast = self ^ variables[last];
            for (int p = from; p < last; p++) {
                int k = variables[p];
                k ^= selfToLast & (((k ^ self) - 1) >> 31);
                delta[k] += step;
                items[p + offset] = k;
                steps[p + offset] = step;
            }
            size = last + offset;
        } else {
            shift(delta, variables, from, to, step);
            delta[self] -= step;
        }
    }

    /** Takes back the listed shifts. The list must not have overflowed, nor hold entries of {@link #addAll}. */
    void unshift(float[] delta) {
        for (int k = 0; k < size; k++) {
            delta[items[k]] -= steps[k];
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
