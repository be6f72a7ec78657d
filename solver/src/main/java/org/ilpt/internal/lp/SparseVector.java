package org.ilpt.internal.lp;

/** A dense array with a list of the places that may be nonzero. */
final class SparseVector {
    /** Stands for a sum that cancelled, so that its place is not listed twice. */
    private static final double CANCELLED = 1e-100;

    final double[] values;
    final int[] index;
    int size;

    SparseVector(int length) {
        values = new double[length];
        index = new int[length];
    }

    void add(int at, double amount) {
        double old = values[at];
        if (old == 0) {
            index[size++] = at;
        }
        double sum = old + amount;
        values[at] = sum == 0 ? CANCELLED : sum;
    }

    void clear() {
        for (int k = 0; k < size; k++) {
            values[index[k]] = 0;
        }
        size = 0;
    }

    void copy(SparseVector other) {
        clear();
        size = other.size;
        for (int k = 0; k < size; k++) {
            index[k] = other.index[k];
            values[index[k]] = other.values[index[k]];
        }
    }

    double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += values[index[k]] * values[index[k]];
        }
        return sum;
    }
}
