package org.ilpt.internal.heuristic.local;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import org.ilpt.internal.search.Incumbents;

/** Ranks a run among the last few, by its fewest violated rows and then by its least cost. */
final class RecentRuns {
    private static final int REMEMBERED = 12;
    /** The ranks of a run that stays near the best solution, with and without an improvement. */
    private static final double IMPROVED = 0.7;

    private static final double UNIMPROVED = 0.3;

    private record Outcome(int violatedRows, double cost) {}

    private static final Comparator<Outcome> BETTER_FIRST =
            Comparator.comparingInt(Outcome::violatedRows).thenComparingDouble(Outcome::cost);

    private final Deque<Outcome> recent = new ArrayDeque<>();

    /** Adds a run that is over, and returns about the share of the others that it has beaten. */
    double rank(LocalSearchRun run) {
        if (run.configuration.polishes()) {
            return run.bestCost() < Incumbents.threshold(run.costBefore) ? IMPROVED : UNIMPROVED;
        }
        Outcome outcome = new Outcome(run.fewestViolated(), run.bestCost());
        double beaten = recent.stream()
                .mapToDouble(other -> (1 + Integer.signum(BETTER_FIRST.compare(other, outcome))) / 2.0)
                .sum();
        recent.addLast(outcome);
        double rank = (beaten + 0.5) / recent.size();
        if (recent.size() > REMEMBERED) {
            recent.removeFirst();
        }
        return rank;
    }
}
