package org.ilpt.internal.lp;

import java.util.Arrays;

/** Files rows or columns by their number of entries, in doubly linked lists. */
final class CountLists {
    static final int NONE = -1;

    final int[] first;
    final int[] next;
    private final int[] previous;

    CountLists(int size) {
        first = new int[size + 1];
        next = new int[size];
        previous = new int[size];
    }

    void clear() {
        Arrays.fill(first, NONE);
    }

    void add(int line, int count) {
        next[line] = first[count];
        previous[line] = NONE - count;
        if (first[count] != NONE) {
            previous[first[count]] = line;
        }
        first[count] = line;
    }

    /** The first line of a list holds its count, negated, where the others hold the line before them. */
    void remove(int line) {
        if (previous[line] < 0) {
            first[NONE - previous[line]] = next[line];
        } else {
            next[previous[line]] = next[line];
        }
        if (next[line] != NONE) {
            previous[next[line]] = previous[line];
        }
    }
}
