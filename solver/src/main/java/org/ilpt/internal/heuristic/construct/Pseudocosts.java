package org.ilpt.internal.heuristic.construct;

/** The mean rise of the LP's objective for each unit by which a term of the trail was rounded up (Bénichou et al., 1971). */
final class Pseudocosts {
    private final double[] mean;
    private final int[] count;
    private double overall;
    private int observations;

    Pseudocosts(int variables) {
        mean = new double[2 * variables];
        count = new int[2 * variables];
    }

    void observe(int term, double risePerUnit) {
        mean[term] += (risePerUnit - mean[term]) / ++count[term];
        overall += (risePerUnit - overall) / ++observations;
    }

    /** Returns the expected rise, which is positive. A term that was never rounded gets the mean of all. */
    double estimate(int term, double distance) {
        return overall == 0 ? distance : distance * (count[term] > 0 ? mean[term] : overall) + 1e-6 * overall;
    }
}
