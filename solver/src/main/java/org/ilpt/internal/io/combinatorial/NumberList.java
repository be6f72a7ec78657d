package org.ilpt.internal.io.combinatorial;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Lines;

/** A file of numbers alone, held whole so that several layouts can be tried on it. */
final class NumberList {
    private double[] values = new double[1 << 8];
    private int size;

    /** For each line that has numbers, the index of its first, and its number in the file. */
    private final int[] lineStart;

    private final long[] lineNumber;

    NumberList(Lines lines) {
        // A cover has a cost for each column and a length for each row or column, besides its nonzeros.
        long most = lines.limits.terms() + 2L * lines.limits.names();
        IntStream.Builder starts = IntStream.builder();
        LongStream.Builder numbers = LongStream.builder();
        Fields fields = new Fields(lines, Fields.COMMENTS, "");
        while (fields.nextLine()) {
            starts.add(size);
            numbers.add(lines.number());
            while (fields.hasMore()) {
                if (size == most) {
                    throw lines.error(Limits.tooMany(lines.limits.terms(), "nonzeros"));
                } else if (size == values.length) {
                    values = Arrays.copyOf(values, 2 * size);
                }
                values[size++] = fields.number("a number");
            }
        }
        lineStart = starts.build().toArray();
        lineNumber = numbers.build().toArray();
    }

    int size() {
        return size;
    }

    double get(int index) {
        return values[index];
    }

    /** Returns the line of the number at an index, or the last line with numbers if the index is past the end. */
    long lineOf(int index) {
        int found = Arrays.binarySearch(lineStart, index);
        return size == 0 ? 1 : lineNumber[found < 0 ? ~found - 1 : found];
    }

    /** Tells whether there are several lines, the first with at most {@code width} numbers and each other with just that many. */
    boolean hasLinesOf(int width) {
        return lineStart.length > 1
                && lineStart[1] <= width
                && IntStream.range(1, lineStart.length)
                        .allMatch(k -> (k + 1 < lineStart.length ? lineStart[k + 1] : size) - lineStart[k] == width);
    }
}
