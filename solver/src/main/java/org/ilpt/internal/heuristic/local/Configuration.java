package org.ilpt.internal.heuristic.local;

import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;

/** One way to run a local search. */
public record Configuration(Start start, Factory factory) {

    /** Where a run starts. */
    public enum Start {
        /** At the best solution, where it stays near, so that it cannot end worse. */
        NEAR_BEST,
        /** At the best solution, which it leaves behind. */
        BEST,
        /** There, or at the rounded relaxation. */
        EITHER,
        /** At a point of the search's own, whatever the best solution is. */
        AFRESH
    }

    /** Makes the local search. */
    public interface Factory {
        LocalSearch make(Problem core, double[] duals, double[] from, Rng rng);
    }

    boolean polishes() {
        return start == Start.NEAR_BEST;
    }
}
