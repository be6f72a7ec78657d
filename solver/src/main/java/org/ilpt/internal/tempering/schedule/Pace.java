package org.ilpt.internal.tempering.schedule;

/** Keeps launches short enough for a time limit, an interruption and a display's watchdog, as none can be cut off. */
final class Pace {
    private static final double LONGEST_SECONDS = 0.05;
    private static final int FASTEST_GROWTH = 8;

    private long steps = 1;

    /** Returns the steps of the next launch, when this many are left in the round. */
    int next(long left) {
        return (int) Math.min(steps, left);
    }

    /** Notes how long a launch took. A short one at the end of a round says nothing against longer ones. */
    void note(int done, double seconds) {
        double fitting = done * LONGEST_SECONDS / seconds;
        if (seconds > LONGEST_SECONDS || done == steps) {
            steps = (long) Math.max(1, Math.min(fitting, (double) done * FASTEST_GROWTH));
        }
    }
}
