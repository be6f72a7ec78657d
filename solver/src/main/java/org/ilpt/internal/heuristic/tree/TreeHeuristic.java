package org.ilpt.internal.heuristic.tree;

import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.problem.Cutoff;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;

/** A {@link TreeSearch} of the whole problem, which takes the pool's incumbent and gives solutions, its bound and its root LP. */
public final class TreeHeuristic implements Heuristic {
    private final TreeSearch search;
    private final Branching branching;

    public TreeHeuristic(Problem problem, Cutoff cutoffs, Branching branching, Rng rng) {
        this.branching = branching;
        search = new TreeSearch(problem, cutoffs, branching, rng);
    }

    @Override
    public boolean isFinished() {
        return search.isExhausted();
    }

    @Override
    public double priority() {
        return branching.priority();
    }

    @Override
    public void run(Turn turn) {
        turn.shared.best().ifPresent(best -> search.setIncumbent(best.values(), best.cost()));
        branching.guideBy(turn.shared);
        search.run(turn.work);
        search.takeSolution().ifPresent(turn::submit);
        turn.raiseBound(search.bound());
        if (search.isExhausted()) {
            turn.noteExhausted();
        }
        branching.root().ifPresent(turn::publish);
    }
}
