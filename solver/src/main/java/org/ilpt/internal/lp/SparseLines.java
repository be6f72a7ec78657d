package org.ilpt.internal.lp;

import java.util.Arrays;

/** The rows or columns of a sparse matrix that changes. A line's entries are in no order. */
final class SparseLines {
    final int[][] index;
    final double[][] value;
    final int[] length;

    SparseLines(int lines) {
        index = new int[lines][];
        value = new double[lines][];
        length = new int[lines];
        Arrays.fill(index, new int[0]);
        Arrays.fill(value, new double[0]);
    }

    void clear() {
        Arrays.fill(length, 0);
    }

    void add(int line, int at, double entry) {
        int k = length[line]++;
        if (k == index[line].length) {
            grow(line);
        }
        index[line][k] = at;
        value[line][k] = entry;
    }

    private void grow(int line) {
        index[line] = Arrays.copyOf(index[line], 2 * length[line] + 2);
        value[line] = Arrays.copyOf(value[line], index[line].length);
    }

    /** Returns where a line holds the entry with this index, which must be there. */
    int find(int line, int at) {
        int[] indices = index[line];
        int k = 0;
        while (indices[k] != at) {
            k++;
        }
        return k;
    }

    /** Removes an entry that is there, and returns its value. */
    double remove(int line, int at) {
        int k = find(line, at);
        int last = --length[line];
        double removed = value[line][k];
        index[line][k] = index[line][last];
        value[line][k] = value[line][last];
        return removed;
    }

    double largest(int line) {
        double largest = 0;
        for (int k = 0; k < length[line]; k++) {
            double size = Math.abs(value[line][k]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }
}
