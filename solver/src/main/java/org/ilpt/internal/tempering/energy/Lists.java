package org.ilpt.internal.tempering.energy;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Lists of ints in one array. List k is {@code items[start[k]..start[k + 1])}. */
public final class Lists {
    public final int[] start;
    public final int[] items;
    final int longest;

    private Lists(int[] start, int[] items) {
        this.start = start;
        this.items = items;
        longest = IntStream.range(0, count())
                .map(k -> start[k + 1] - start[k])
                .max()
                .orElse(0);
    }

    public int count() {
        return start.length - 1;
    }

    /** Collects items for any list in any order. Each list keeps the order of its own items. */
    static final class Builder {
        private int[] listOf = new int[16];
        private int[] item = new int[16];
        private int size;

        void add(int list, int value) {
            if (size == item.length) {
                listOf = Arrays.copyOf(listOf, 2 * size);
                item = Arrays.copyOf(item, 2 * size);
            }
            listOf[size] = list;
            item[size++] = value;
        }

        Lists build(int lists) {
            int[] start = new int[lists + 1];
            for (int k = 0; k < size; k++) {
                start[listOf[k]]++;
            }
            for (int k = 0; k < lists; k++) {
                start[k + 1] += start[k];
            }
            int[] items = new int[size];
            for (int k = size - 1; k >= 0; k--) {
                items[--start[listOf[k]]] = item[k];
            }
            return new Lists(start, items);
        }
    }
}
