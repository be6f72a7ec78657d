package org.ilpt.internal.heuristic.local;

import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.problem.Reduction;
import org.ilpt.internal.search.Incumbents;

/** One run of a local search over its core, with its points and costs translated to the whole problem. */
final class LocalSearchRun {
    private static final int MOST_WORK_BETWEEN_COOLINGS = 50_000;
    private static final int FEWEST_COOLINGS = 1000;
    private static final double LEAVING_SHARE = 0.05;

    /** A run is over just before the budget is, so that its coldest part is not cut off. */
    private static final double LAST_PROGRESS = 0.99;

    /** The best cost known at its start. */
    final double costBefore;

    final Configuration configuration;
    private final Reduction core;
    private final LocalSearch search;
    private final double length;
    private final double firstProgress;
    private long done;
    private double progress;
    private boolean underWay;

    /** Begins a run of {@code length} units of work, or one that lasts to the end of the budget if that comes first. */
    LocalSearchRun(Configuration configuration, Reduction core, LocalSearch search, double length, Turn turn) {
        this.configuration = configuration;
        this.core = core;
        this.search = search;
        this.length = length;
        costBefore = turn.shared.bestCost();
        firstProgress = turn.progress;
    }

    boolean isOver() {
        return progress >= 1;
    }

    void advance(Turn turn) {
        double byBudget =
                firstProgress < LAST_PROGRESS ? (turn.progress - firstProgress) / (LAST_PROGRESS - firstProgress) : 0;
        while (!isOver() && !turn.work.isSpent()) {
            search.cool(Math.min(1, Math.max(progress, byBudget)));
            long chunk = 0;
            while (chunk < Math.min(MOST_WORK_BETWEEN_COOLINGS, length / FEWEST_COOLINGS)) {
                chunk += search.step();
            }
            done += chunk;
            turn.work.add(chunk);
            progress = Math.max((double) done / length, byBudget);
            if (!underWay && progress > LEAVING_SHARE) {
                leaveStart();
            }
        }
        if (turn.audits) {
            search.audit();
        }
    }

    /** A run that has only seen its start would be flattered by it, and give nothing else to a crossover. */
    private void leaveStart() {
        underWay = true;
        if (!configuration.polishes()
                && Double.isFinite(costBefore)
                && bestCost() >= Incumbents.threshold(costBefore)) {
            forgetBest();
        }
    }

    /** Returns the cost of the best solution, or infinity if there is none. */
    double bestCost() {
        return search.point().bestObjective() + core.fixedCost();
    }

    double[] best() {
        return core.expand(search.point().best());
    }

    /** Returns where the search is now, which may violate rows. */
    double[] current() {
        return core.expand(search.point().values());
    }

    int fewestViolated() {
        return search.point().fewestViolated();
    }

    void forgetBest() {
        search.point().forgetBest();
    }
}
