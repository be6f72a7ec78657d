package org.ilpt.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.ilpt.Subsolver;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.WithoutPresolve;
import org.ilpt.internal.heuristic.subsolver.GapProgress;
import org.ilpt.internal.heuristic.subsolver.SubsolverSearch;
import org.ilpt.internal.heuristic.subsolver.WholeProblemSearch;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;

/** The arms of the {@link Subsolver}s, with their priors and their places among the workers. */
final class SubsolverArms {
    /** A subsolver's first turn waits until its share has earned this, as it may have to start a process. */
    private static final double START_NANOS = 1e8;

    /** A full search keeps at least this share of its prior, as cutting planes prove some large packings and coverings at once. */
    private static final double PROOF_SHARE = 0.4;

    /** On a problem up to this size, a full search that is closing its gap has nearly all of its worker. */
    private static final long LARGEST_QUICK_ROOT = 100_000;

    /** A subsolver's neighbourhoods have this times the priors of those that ilpt solves itself. */
    private static final double SUB_MIP_FACTOR = 0.7;

    private final Heuristics heuristics;
    private final Findings findings;
    private final Problem problem;
    private final boolean mixed;

    SubsolverArms(Heuristics heuristics, Findings findings) {
        this.heuristics = heuristics;
        this.findings = findings;
        problem = heuristics.problem;
        mixed = problem.hasContinuous();
    }

    /**
     * Returns the arms of the worker numbered {@code worker}. Worker 0 solves the LP, so it gets none unless it is alone. The odd
     * workers solve sub-MIPs. The full searches go to the workers 1, 2, 4, 6 and so on, and to worker 1 once those run out.
     */
    List<Arm> arms(List<Subsolver> subsolvers, int worker, int workers, Rng rng) {
        List<Arm> arms = new ArrayList<>();
        int fullSearches = 0;
        for (Subsolver subsolver : subsolvers) {
            int wanted = switch (subsolver.role()) {
                case SUB_MIPS -> worker % 2 == 1 ? worker : 1;
                case FULL_SEARCH -> Math.max(1, 2 * fullSearches++);
                case FIRST_SOLUTION -> 3;
            };
            if (worker == (wanted < workers ? wanted : 1 % workers)) {
                arms.add(arm(subsolver, workers, rng).deferring());
            }
        }
        return arms;
    }

    private Arm arm(Subsolver subsolver, int workers, Rng rng) {
        String name = subsolver.name();
        double setup = START_NANOS + heuristics.slowSetup;
        GapProgress progress = new GapProgress();
        boolean mayTakeOver = workers > 1 && !heuristics.isStructured() && problem.size() <= LARGEST_QUICK_ROOT;
        return switch (subsolver.role()) {
            case SUB_MIPS -> Arm.ofGroup(name, setup, () -> subMips(subsolver, rng));
            case FULL_SEARCH ->
                new Arm(name, setup, this::fullSearchPrior, () -> fullSearch(subsolver, progress))
                        .takingOverWhile(() -> mayTakeOver && progress.isClosing());
            case FIRST_SOLUTION ->
                new Arm(
                        name,
                        setup,
                        shared -> shared.hasSolution() || mixed ? 0 : 10 * heuristics.general,
                        () -> new WholeProblemSearch(problem, subsolver.open(), progress));
        };
    }

    Group subMips(Subsolver subsolver, Rng rng) {
        return new NeighbourhoodArms(heuristics, rng)
                .with(subsolver.name(), () -> new SubsolverSearch(subsolver.open()), SUB_MIP_FACTOR);
    }

    /** Substituting continuous variables hides the flow structure that a solver's cutting planes need, so it gets such a model as read. */
    private Heuristic fullSearch(Subsolver subsolver, GapProgress progress) {
        return mixed
                ? new WithoutPresolve(
                        findings.presolved, new WholeProblemSearch(findings.original, subsolver.open(), progress))
                : new WholeProblemSearch(problem, subsolver.open(), progress);
    }

    /** The full search gets the more, the nearer a proof is. Its own bound counts, so cutting planes that close the gap earn it time. */
    private double fullSearchPrior(SharedState shared) {
        if (!shared.hasSolution()) {
            return heuristics.general * (mixed ? 10 : 2);
        }
        double gap = findings.gap(shared);
        return Math.max(PROOF_SHARE, heuristics.general) * (3 + (gap >= 0 ? 20 * Math.exp(-gap / 0.03) : 0));
    }
}
