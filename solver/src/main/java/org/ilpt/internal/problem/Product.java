package org.ilpt.internal.problem;

import java.util.Arrays;

/** A product of literals: it is 1 if some binary variables are all 1 and some others all 0, and else 0. Nobody writes to the arrays. */
@SuppressWarnings("ArrayRecordComponent")
public record Product(int[] ones, int[] zeros) {
    public double valueAt(double[] values) {
        return Arrays.stream(ones).allMatch(j -> values[j] > 0.5)
                        && Arrays.stream(zeros).allMatch(j -> values[j] <= 0.5)
                ? 1
                : 0;
    }
}
