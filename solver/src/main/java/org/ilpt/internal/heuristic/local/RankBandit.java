package org.ilpt.internal.heuristic.local;

import java.util.List;
import org.ilpt.internal.search.Rng;

/**
 * Chooses among options for a run by how their runs have ranked. Each is tried once, and then the better ones get the longer runs
 * that follow. Only ranks count, so the scale of the objective does not.
 */
final class RankBandit<T> {
    private static final double EXPLORATION = 0.35;
    /** The merit that an option drifts towards while runs grow longer than its last. */
    private static final double OPTIMISTIC_MERIT = 0.65;

    private final List<T> options;
    private final Rng rng;
    private final double[] merit;
    private final double[] lastChosen;
    private final int[] runs;
    private int handedOut;
    private int current;

    RankBandit(List<T> options, Rng rng) {
        this.options = options;
        this.rng = rng;
        merit = new double[options.size()];
        lastChosen = new double[merit.length];
        runs = new int[merit.length];
    }

    /** Returns the option for the next run, after runs that took {@code work} in all. */
    T next(double work) {
        current = handedOut < merit.length ? handedOut++ : mostPromising(work);
        lastChosen[current] = work;
        return options.get(current);
    }

    private int mostPromising(double work) {
        int best = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < merit.length; c++) {
            double fresh = work > 0 ? lastChosen[c] / work : 1;
            double score = fresh * merit[c] + (1 - fresh) * OPTIMISTIC_MERIT + EXPLORATION * rng.nextDouble();
            if (score > bestScore) {
                best = c;
                bestScore = score;
            }
        }
        return best;
    }

    /** Notes the last run's rank, from 0 for the worst to 1 for the best. */
    void report(double rank) {
        merit[current] += (rank - merit[current]) / Math.min(++runs[current], 2);
    }
}
