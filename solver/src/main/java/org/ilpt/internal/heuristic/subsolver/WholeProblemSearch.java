package org.ilpt.internal.heuristic.subsolver;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ilpt.Subsolver;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.problem.Problem;

/** A {@link Subsolver}'s search of the whole problem, which takes the pool's incumbent and gives solutions and its bound. */
public final class WholeProblemSearch implements Heuristic {
    /** A floating-point solver drops or misjudges coefficients beyond these sizes, so its bound is then not used. */
    private static final double SMALLEST_TRUSTED = 1e-8;

    private static final double LARGEST_TRUSTED = 1e9;

    /** The same for costs, bounds and sides. */
    private static final double HUGE = 1e15;

    /** While the gap is closing, a turn lasts 0.1 s, since each pause and resumption of a process costs milliseconds. */
    private static final double CLOSING_TURN_SECONDS = 0.1;

    private final SubsolverSearch search;
    private final GapProgress progress;
    private final boolean trusted;

    public WholeProblemSearch(Problem problem, Subsolver.Session session, GapProgress progress) {
        this.progress = progress;
        search = new SubsolverSearch(session);
        search.begin(problem, Double.POSITIVE_INFINITY);
        double largestCost = Arrays.stream(problem.cost).map(Math::abs).max().orElse(0);
        trusted = Arrays.stream(problem.rows.value)
                        .allMatch(a -> Math.abs(a) >= SMALLEST_TRUSTED && Math.abs(a) <= LARGEST_TRUSTED)
                && Arrays.stream(problem.cost)
                        .allMatch(c -> c == 0 || Math.abs(c) >= SMALLEST_TRUSTED * Math.min(1, largestCost))
                && Arrays.stream(problem.rowError).allMatch(error -> error <= Problem.TOLERANCE / 10)
                && Stream.of(problem.cost, problem.lower, problem.upper, problem.rowLower, problem.rowUpper)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(value -> Double.isInfinite(value) || Math.abs(value) <= HUGE);
    }

    @Override
    public boolean isFinished() {
        return search.hasEnded();
    }

    @Override
    public void run(Turn turn) {
        turn.shared.best().ifPresent(best -> search.setIncumbent(best.values(), best.cost()));
        long began = System.nanoTime();
        search.run(turn.work, progress.isClosing() ? CLOSING_TURN_SECONDS : 0).ifPresent(turn::submit);
        progress.note((double) (System.nanoTime() - began) * 1e-9, turn.shared.bestCost() - search.bound());
        search.nodeLp().ifPresent(turn::publishNodeLp);
        if (trusted) {
            turn.raiseBound(search.bound());
        }
    }
}
