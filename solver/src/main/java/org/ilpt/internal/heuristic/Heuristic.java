package org.ilpt.internal.heuristic;

/** A search that runs in turns, and goes on each time from where it paused. One thread runs it at a time. */
public interface Heuristic {
    /** Searches until the turn's work is spent, or a little longer, and gives the turn what it finds. */
    void run(Turn turn);

    /** Returns the factor by which its prior share of the time should now be raised. */
    default double priority() {
        return 1;
    }

    /** Tells whether further turns would be of no use. */
    default boolean isFinished() {
        return false;
    }
}
