package org.ilpt.baselines.learning;

/** The count, mean, standard deviation and range of some numbers. Each is 0 while there are none. */
final class Moments {
    /** A deviation below this share of the mean is rounding. */
    private static final double ROUNDING = 1e-6;

    private long count;
    private double mean;
    private double squares;
    private double min;
    private double max;

    /** Welford's update. */
    void add(double value) {
        min = count == 0 ? value : Math.min(min, value);
        max = count == 0 ? value : Math.max(max, value);
        double before = value - mean;
        mean += before / ++count;
        squares += before * (value - mean);
    }

    long count() {
        return count;
    }

    double sum() {
        return mean * count;
    }

    double mean() {
        return mean;
    }

    /** Returns that of the population, which divides by the count. */
    double deviation() {
        return count == 0 ? 0 : Math.sqrt(squares / count);
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    /** Returns the factor that gives the numbers a deviation of 1, or 1 if they are all the same. */
    double standardisingFactor() {
        return deviation() > ROUNDING * (Math.abs(mean) + ROUNDING) ? 1 / deviation() : 1;
    }
}
