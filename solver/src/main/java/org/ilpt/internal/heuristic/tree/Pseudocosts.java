package org.ilpt.internal.heuristic.tree;

/** The mean rise of the LP's objective for each unit by which a literal of the trail was rounded up (Bénichou et al., 1971). */
final class Pseudocosts {
    private final double[] mean;
    private final int[] count;
    private double overall;
    private int observations;

    Pseudocosts(int variables) {
        mean = new double[2 * variables];
        count = new int[2 * variables];
    }

    void observe(int literal, double risePerUnit) {
        mean[literal] += (risePerUnit - mean[literal]) / ++count[literal];
        overall += (risePerUnit - overall) / ++observations;
    }

    /** Returns the expected rise, which is positive. A literal that was never rounded gets the mean of all. */
    double estimate(int literal, double distance) {
        return overall == 0 ? distance : distance * (count[literal] > 0 ? mean[literal] : overall) + 1e-6 * overall;
    }
}
