package org.ilpt.internal.heuristic.lns;

import java.util.Optional;
import org.ilpt.internal.heuristic.tree.ActivityBranching;
import org.ilpt.internal.heuristic.tree.Branching;
import org.ilpt.internal.heuristic.tree.LpBranching;
import org.ilpt.internal.heuristic.tree.RowBranching;
import org.ilpt.internal.heuristic.tree.TreeSearch;
import org.ilpt.internal.problem.Cutoff;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/** Gives each subproblem to a new {@link TreeSearch}. */
public final class TreeSubproblems implements SubproblemSolver {
    private static final double FIRST_SHARE = 0.08;

    private final boolean solvesLps;
    private final Rng rng;

    /** The search under way. One that has ended is dropped, to save memory. */
    private Optional<TreeSearch> search = Optional.empty();

    private Work allowance = new Work(0);
    private boolean exhausted;

    /** The searches are LP-based branch and bound, or else conflict-driven or row by row. */
    public TreeSubproblems(boolean solvesLps, Rng rng) {
        this.solvesLps = solvesLps;
        this.rng = rng;
    }

    @Override
    public double firstShare() {
        return FIRST_SHARE;
    }

    @Override
    public void begin(Problem part, double workLimit) {
        Branching branching = solvesLps
                ? new LpBranching((long) (workLimit / 3), rng.nextInt(4))
                : rng.nextInt(2) == 0 ? new ActivityBranching() : new RowBranching(part);
        search = Optional.of(new TreeSearch(part, new Cutoff(part), branching, rng));
        allowance = new Work((long) (workLimit + NeighbourhoodSearch.WORK_PER_SIZE * (double) part.size()));
    }

    @Override
    public void setIncumbent(double[] point, double cost) {
        search.orElseThrow().setIncumbent(point, cost);
    }

    @Override
    public Optional<double[]> run(Work work) {
        TreeSearch tree = search.orElseThrow();
        Work allowed = new Work(Math.min(work.left(), allowance.left()));
        tree.run(allowed);
        work.add(allowed.done());
        allowance.add(allowed.done());
        exhausted = tree.isExhausted();
        search = exhausted || allowance.isSpent() ? Optional.empty() : search;
        return tree.takeSolution();
    }

    @Override
    public boolean hasEnded() {
        return search.isEmpty();
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    @Override
    public double workDone() {
        return (double) allowance.done();
    }
}
