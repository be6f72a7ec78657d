package org.ilpt.internal.problem;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ilpt.InputException;

/**
 * Writes bounded integers in bits. A variable is its lower bound plus bits worth 1, 2, 4 and so on, the last of which
 * is worth what remains of its range. So every pattern is within bounds, and a fixed variable has no bits.
 */
public final class BinaryEncoding {
    private static final double WIDEST_BOUND = 0x1p52;
    private static final int MOST_IN_BITS = 1_000_000_000;

    private final Problem source;
    private final int[] firstBit;
    private final Problem binary;

    /** Encodes the problem. A continuous or unbounded variable is refused under the name that {@code names} gives it. */
    public BinaryEncoding(Problem source, IntFunction<String> names) {
        this.source = source;
        int n = source.variableCount();
        firstBit = new int[n + 1];
        boolean allBinary = true;
        for (int j = 0; j < n; j++) {
            if (!source.isInteger(j)) {
                throw new InputException(
                        "variable '" + names.apply(j)
                                + "' is continuous, and the paper's schedules take only those that an equality defines; declare it integer, or use the method auto");
            }
            if (!(source.lower[j] > -WIDEST_BOUND && source.upper[j] < WIDEST_BOUND)) {
                throw new InputException("variable '" + names.apply(j) + "' is unbounded, and the paper's schedules"
                        + " take only bounded integers; give it both bounds, or use the method auto");
            }
            firstBit[j + 1] = firstBit[j] + Long.SIZE - Long.numberOfLeadingZeros(range(j));
            requireFew(firstBit[j + 1], "variables");
            allBinary &= source.lower[j] == 0 && source.upper[j] == 1;
        }
        binary = allBinary ? source : encodeProgram();
    }

    /** Returns the problem over the bits. Its objective differs from the source's by a constant. */
    public Problem binary() {
        return binary;
    }

    /** Returns the source's values for a pattern of bits. */
    public double[] decode(byte[] bits) {
        double[] values = source.lower.clone();
        for (int j = 0; j < values.length; j++) {
            for (int b = firstBit[j]; b < firstBit[j + 1]; b++) {
                values[j] += (double) (bits[b] * worth(j, b));
            }
        }
        return values;
    }

    /** Returns the bits of the nearest whole values within bounds. */
    public byte[] encode(double[] values) {
        byte[] bits = new byte[binary.variableCount()];
        for (int j = 0; j < values.length; j++) {
            long left = Math.round(values[j] - source.lower[j]);
            for (int b = firstBit[j + 1] - 1; b >= firstBit[j]; b--) {
                if (left >= worth(j, b)) {
                    bits[b] = 1;
                    left -= worth(j, b);
                }
            }
        }
        return bits;
    }

    private static void requireFew(long count, String what) {
        if (count > MOST_IN_BITS) {
            throw new InputException("written in bits, the model has more than " + MOST_IN_BITS + " " + what
                    + "; narrow its bounds, or use the method auto");
        }
    }

    private long range(int j) {
        return (long) (source.upper[j] - source.lower[j]);
    }

    private long worth(int j, int bit) {
        long power = 1L << (bit - firstBit[j]);
        return bit + 1 < firstBit[j + 1] ? power : range(j) - (power - 1);
    }

    private Problem encodeProgram() {
        int bits = firstBit[source.variableCount()];
        double[] cost = new double[bits];
        for (int j = 0; j < source.variableCount(); j++) {
            for (int b = firstBit[j]; b < firstBit[j + 1]; b++) {
                cost[b] = source.cost[j] * (double) worth(j, b);
            }
        }
        long entries = Arrays.stream(source.rows.index)
                .mapToLong(j -> firstBit[j + 1] - firstBit[j])
                .sum();
        requireFew(entries, "nonzeros");
        Matrix.Builder rows = new Matrix.Builder(source.rowCount(), (int) entries);
        double[] rowLower = source.rowLower.clone();
        double[] rowUpper = source.rowUpper.clone();
        for (int i = 0; i < source.rowCount(); i++) {
            for (int p = source.rows.start[i]; p < source.rows.start[i + 1]; p++) {
                int j = source.rows.index[p];
                double coefficient = source.rows.value[p];
                rowLower[i] -= coefficient * source.lower[j];
                rowUpper[i] -= coefficient * source.lower[j];
                for (int b = firstBit[j]; b < firstBit[j + 1]; b++) {
                    rows.add(b, coefficient * (double) worth(j, b));
                }
            }
            rows.endLine();
        }
        double[] ones = new double[bits];
        Arrays.fill(ones, 1);
        VariableType[] type = new VariableType[bits];
        Arrays.fill(type, VariableType.INTEGER);
        return new Problem(cost, new double[bits], ones, type, rows.build(), rowLower, rowUpper);
    }
}
