package org.ilpt.internal.heuristic.local;

/** One run of a local search, which cools from its start to a standstill. */
public interface LocalSearch {
    /** Tells the search how much of its run has passed, from 0 to 1. It is called before the first step. */
    void cool(double progress);

    /** Searches a little, and returns the work that this took, counted in matrix entries read. */
    long step();

    /** Returns the search's point, which also knows the best feasible point so far. */
    Point point();

    /** Throws {@link IllegalStateException} if what the search keeps incrementally differs from a recomputation. */
    void audit();
}
