package org.ilpt.internal.tempering.proposal;

/**
 * Draws an index in proportion to its weight, through levels of sums over 16 children each.
 *
 * <p>Sums follow their leaves by differences, which costs one addition a level but leaves rounding behind. That is a
 * few units in the last place of the largest total since the last {@link #resum}, for each update. The tree is resummed
 * before the total comes within sight of that, so a probability is right to about one part in 10^8.
 */
public final class SumTree {
    private static final int SHIFT = 4;
    private static final int FAN = 1 << SHIFT;
    private static final double TRUSTED_SHARE = 0x1p-16;
    private static final int TRUSTED_UPDATES = 1 << 20;
    private static final int CHANGE_COST_IN_ADDITIONS = 4;

    /** The weights, padded with zeros. After writing here, call {@link #resum}, {@link #add} or {@link #repair}. */
    final float[] leaves;

    /** The levels above the leaves, lowest first. The last has one block of 16. */
    private final double[][] sums;

    private final double[] rest = new double[4];
    private double total;
    private double peak;
    private int updates;

    SumTree(int size) {
        leaves = new float[padded(size)];
        int levels = 1;
        while ((long) FAN << (SHIFT * levels) < size) {
            levels++;
        }
        sums = new double[levels][];
        for (int level = 0, below = leaves.length; level < levels; below = sums[level++].length) {
            sums[level] = new double[padded(below / FAN)];
        }
    }

    double total() {
        return total;
    }

    /** Tells whether a sum this small, reached by differences from the total, is still far above their rounding. */
    boolean resolves(double sum) {
        return sum > TRUSTED_SHARE * (peak > total ? peak : total);
    }

    /** Recomputes every sum from the leaves. */
    void resum() {
        double[] lowest = sums[0];
        for (int block = 0; block < leaves.length / FAN; block++) {
            lowest[block] = sum(leaves, block * FAN);
        }
        for (int level = 1; level < sums.length; level++) {
            resumLevel(level);
        }
        total = sum(sums[sums.length - 1], 0);
        peak = 0;
        updates = 0;
    }

    /** Follows {@code count} changes that were made to the leaves. */
    void add(int[] indices, double[] changes, int count) {
        for (int level = 0; level < sums.length; level++) {
            if (level > 0 && count * CHANGE_COST_IN_ADDITIONS > sums[level - 1].length) {
                resumLevel(level);
            } else {
                addToLevel(sums[level], SHIFT * (level + 1), indices, changes, count);
            }
        }
        updates += count;
        double before = total;
        total = sum(sums[sums.length - 1], 0);
        double larger = before > total ? before : total;
        peak = larger > peak ? larger : peak;
        resumIfBlurred();
    }

    /** Sets one leaf and recomputes the sums above it from their children, which adds no rounding of its old weight. */
    void repair(int index, float weight) {
        leaves[index] = weight;
        int block = index >> SHIFT;
        sums[0][block] = sum(leaves, block * FAN);
        for (int level = 1; level < sums.length; level++) {
            block >>= SHIFT;
            sums[level][block] = sum(sums[level - 1], block * FAN);
        }
        total = sum(sums[sums.length - 1], 0);
        resumIfBlurred();
    }

    /**
     * Returns the index whose stretch of the total holds {@code share} of it. At the very end of a block, rounding can
     * give -1 or an index of no weight; draw again then.
     */
    int find(double share) {
        double left = share * total;
        int node = 0;
        // Each block is searched as four quarters of four, without a branch, since no branch here could be predicted.
        for (int level = sums.length - 1; level >= 0; level--) {
            double[] a = sums[level];
            int p = node * FAN;
            if (p >= a.length) {
                return -1;
            }
            int quarter = pick(left, quarter(a, p), quarter(a, p + 4), quarter(a, p + 8));
            p += 4 * quarter;
            int child = pick(rest[quarter], a[p], a[p + 1], a[p + 2]);
            left = rest[child];
            node = p + child;
        }
        float[] a = leaves;
        int p = node * FAN;
        if (p >= a.length) {
            return -1;
        }
        int quarter = pick(left, quarter(a, p), quarter(a, p + 4), quarter(a, p + 8));
        p += 4 * quarter;
        return p + pick(rest[quarter], a[p], a[p + 1], a[p + 2]);
    }

    /** Returns which of four stretches holds the point, given the first three, and notes its offset in each. */
    private int pick(double point, double first, double second, double third) {
        double a = point - first;
        double b = a - second;
        double c = b - third;
        rest[0] = point;
        rest[1] = a;
        rest[2] = b;
        rest[3] = c;
        return 3 - isNegative(a) - isNegative(b) - isNegative(c);
    }

    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** Returns the largest gap between a sum and its recomputation, as a share of the total. */
    double drift() {
        SumTree fresh = new SumTree(leaves.length);
        System.arraycopy(leaves, 0, fresh.leaves, 0, leaves.length);
        fresh.resum();
        double gap = Math.abs(total - fresh.total);
        for (int level = 0; level < sums.length; level++) {
            for (int k = 0; k < sums[level].length; k++) {
                gap = Math.max(gap, Math.abs(sums[level][k] - fresh.sums[level][k]));
            }
        }
        return gap / fresh.total;
    }

    private void resumLevel(int level) {
        double[] below = sums[level - 1];
        for (int block = 0; block < below.length / FAN; block++) {
            sums[level][block] = sum(below, block * FAN);
        }
    }

    private static void addToLevel(double[] sum, int shift, int[] indices, double[] changes, int count) {
        for (int k = 0; k < count; k++) {
            sum[indices[k] >> shift] += changes[k];
        }
    }

    private void resumIfBlurred() {
        if (total < TRUSTED_SHARE * peak || updates > TRUSTED_UPDATES) {
            resum();
        }
    }

    private static int padded(int size) {
        return (size + FAN - 1) / FAN * FAN;
    }

    private static double sum(float[] a, int p) {
        return (quarter(a, p) + quarter(a, p + 4)) + (quarter(a, p + 8) + quarter(a, p + 12));
    }

    private static double sum(double[] a, int p) {
        return (quarter(a, p) + quarter(a, p + 4)) + (quarter(a, p + 8) + quarter(a, p + 12));
    }

    private static double quarter(float[] a, int p) {
        return ((double) a[p] + a[p + 1]) + ((double) a[p + 2] + a[p + 3]);
    }

    private static double quarter(double[] a, int p) {
        return (a[p] + a[p + 1]) + (a[p + 2] + a[p + 3]);
    }
}
