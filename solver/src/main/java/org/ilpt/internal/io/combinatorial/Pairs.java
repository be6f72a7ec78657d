package org.ilpt.internal.io.combinatorial;

import java.util.Arrays;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Lines;

/** A list of pairs of whole numbers from 0 up: the ends of edges, or the rows and columns of a 0-1 matrix. */
final class Pairs {
    private final Lines lines;
    private final String things;
    private long[] keys = new long[1 << 8];
    private int size;

    /** Starts a list of things, such as {@code edges}, within the limit of the lines' nonzeros. */
    Pairs(Lines lines, String things) {
        this.lines = lines;
        this.things = things;
    }

    void add(int first, int second) {
        if (size == lines.limits.terms()) {
            throw lines.error(Limits.tooMany(size, things));
        } else if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        keys[size++] = (long) first << Integer.SIZE | second;
    }

    /** Sorts the pairs by their first and then their second number, and drops repeats. */
    void sortDistinct() {
        Arrays.sort(keys, 0, size);
        int kept = 0;
        for (int k = 0; k < size; k++) {
            if (kept == 0 || keys[k] != keys[kept - 1]) {
                keys[kept++] = keys[k];
            }
        }
        size = kept;
    }

    int size() {
        return size;
    }

    int first(int k) {
        return (int) (keys[k] >>> Integer.SIZE);
    }

    int second(int k) {
        return (int) keys[k];
    }
}
