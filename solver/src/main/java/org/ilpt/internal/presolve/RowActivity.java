package org.ilpt.internal.presolve;

import org.ilpt.internal.problem.Problem;

/** The least and the most activity that the bounds allow one row at a time, and the bounds that the row then implies. */
final class RowActivity {
    /** A term beyond this counts as infinite, since taking it out of a sum again would leave its rounding behind. */
    private static final double LARGEST_TERM = 1e12;

    /** The sum of the sizes of the finite terms. */
    double size;

    private final Problem problem;
    private int row;
    private double least;
    private double most;
    private int leastInfinite;
    private int mostInfinite;

    RowActivity(Problem problem) {
        this.problem = problem;
    }

    /** Returns the violation to allow for in a sum of terms of this total size: the checker's, and rounding. */
    static double margin(double size) {
        return 1e-6 + 1e-13 * size;
    }

    void load(int i) {
        row = i;
        least = 0;
        most = 0;
        size = 0;
        leastInfinite = 0;
        mostInfinite = 0;
        for (int p = problem.rows.start[i]; p < problem.rows.start[i + 1]; p++) {
            double low = leastTerm(p);
            double high = mostTerm(p);
            if (isFinite(low)) {
                least += low;
                size += Math.abs(low);
            } else {
                leastInfinite++;
            }
            if (isFinite(high)) {
                most += high;
                size += Math.abs(high);
            } else {
                mostInfinite++;
            }
        }
    }

    /** Returns the lower bound that the row implies for an entry's variable, if it may be violated by so much. */
    double impliedLower(int entry, double violation) {
        double a = problem.rows.value[entry];
        return (a > 0 ? leastAllowed(entry, violation) : mostAllowed(entry, violation)) / a;
    }

    /** Returns the upper bound likewise. */
    double impliedUpper(int entry, double violation) {
        double a = problem.rows.value[entry];
        return (a > 0 ? mostAllowed(entry, violation) : leastAllowed(entry, violation)) / a;
    }

    private double leastAllowed(int entry, double violation) {
        double own = mostTerm(entry);
        return mostInfinite > (isFinite(own) ? 0 : 1)
                ? Double.NEGATIVE_INFINITY
                : problem.rowLower[row] - violation - (isFinite(own) ? most - own : most);
    }

    private double mostAllowed(int entry, double violation) {
        double own = leastTerm(entry);
        return leastInfinite > (isFinite(own) ? 0 : 1)
                ? Double.POSITIVE_INFINITY
                : problem.rowUpper[row] + violation - (isFinite(own) ? least - own : least);
    }

    private double leastTerm(int entry) {
        double a = problem.rows.value[entry];
        return a * (a > 0 ? problem.lower : problem.upper)[problem.rows.index[entry]];
    }

    private double mostTerm(int entry) {
        double a = problem.rows.value[entry];
        return a * (a > 0 ? problem.upper : problem.lower)[problem.rows.index[entry]];
    }

    private static boolean isFinite(double term) {
        return Math.abs(term) <= LARGEST_TERM;
    }
}
