package org.ilpt.internal.heuristic;

import java.util.Optional;
import org.ilpt.internal.presolve.Presolved;

/** Runs a search of the original problem among those of the presolved one, and translates the best solution and the bound. */
public final class WithoutPresolve implements Heuristic {
    private final Presolved presolved;
    private final Heuristic search;
    private SharedState known = SharedState.NOTHING_KNOWN;

    public WithoutPresolve(Presolved presolved, Heuristic search) {
        this.presolved = presolved;
        this.search = search;
    }

    @Override
    public boolean isFinished() {
        return search.isFinished();
    }

    @Override
    public void run(Turn turn) {
        turn.shared
                .best()
                .filter(best -> best.cost() + presolved.offset() < known.bestCost())
                .map(best -> new Candidate(presolved.postsolve(best.values()), best.cost() + presolved.offset()))
                .ifPresent(best -> known = new SharedState(
                        SolutionPool.EMPTY.with(best), Optional.empty(), Optional.empty(), known.bound()));
        Turn inner = new Turn(known, turn.work.left(), turn.progress, turn.audits);
        search.run(inner);
        turn.work.add(inner.work.done());
        inner.solutions().forEach(turn::submitOriginal);
        inner.nodeLp().map(presolved::ofOriginal).ifPresent(turn::publishNodeLp);
        turn.raiseBound(inner.bound() - presolved.offset() - presolved.costError());
    }
}
