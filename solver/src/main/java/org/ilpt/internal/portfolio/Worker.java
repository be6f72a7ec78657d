package org.ilpt.internal.portfolio;

import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.search.Work;
import org.jspecify.annotations.Nullable;

/** One chain of {@code auto}: its own heuristics, and the bandit that gives them turns. */
final class Worker {
    final Bandit bandit;

    /** The work of all its turns. */
    long work;

    private final boolean countsSteps;
    private @Nullable Arm arm;
    private @Nullable Turn turn;
    private double cost;

    /** A turn costs its nanoseconds, which under a step budget are estimated from its work. */
    Worker(Bandit bandit, boolean countsSteps) {
        this.bandit = bandit;
        this.countsSteps = countsSteps;
    }

    void run(Turn next) {
        long began = System.nanoTime();
        arm = bandit.next(next.shared);
        arm.run(next);
        turn = next;
        long done = Math.max(1, next.work.done());
        work += done;
        long nanos = System.nanoTime() - began;
        arm.seconds += (double) nanos * 1e-9;
        cost = (double) (countsSteps ? Work.NANOS_PER_UNIT * done : nanos);
    }

    /** Shares what the last turn found, unless that has been done. */
    void report(Findings findings, long step) {
        if (arm != null && turn != null) {
            double reward = findings.take(turn, arm.name, step);
            arm.improvements += reward > 0 && findings.shared().hasSolution() ? 1 : 0;
            bandit.report(cost, reward);
            turn = null;
        }
    }
}
