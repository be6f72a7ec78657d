package org.ilpt.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ilpt.AutoPart;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.PdhgHeuristic;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.ZeroObjective;
import org.ilpt.internal.heuristic.structured.CliqueCover;
import org.ilpt.internal.heuristic.tree.ActivityBranching;
import org.ilpt.internal.heuristic.tree.Branching;
import org.ilpt.internal.heuristic.tree.LpBranching;
import org.ilpt.internal.heuristic.tree.PdhgBranching;
import org.ilpt.internal.heuristic.tree.RowBranching;
import org.ilpt.internal.heuristic.tree.TreeHeuristic;
import org.ilpt.internal.heuristic.tree.TreeSearch;
import org.ilpt.internal.problem.Cutoff;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.propagation.Inequalities;
import org.ilpt.internal.search.Rng;

/** A worker's arms that search a tree of the whole problem, and that solve its LP relaxation. */
final class TreeArms {
    /** PDHG and the clique cover get at least this, for the sake of the bound. */
    private static final double BOUND_PRIOR = 0.2;

    private static final long DIVE_WORK = 250_000_000;

    private final Heuristics heuristics;
    private final Rng rng;

    TreeArms(Heuristics heuristics, Rng rng) {
        this.heuristics = heuristics;
        this.rng = rng;
    }

    List<Arm> arms(boolean solvesRootLp) {
        List<Arm> arms = new ArrayList<>();
        if (solvesRootLp) {
            arms.add(new Arm("PDHG", heuristics.setup, this::pdhgPrior, () -> new PdhgHeuristic(heuristics.problem)));
            // With inexact rows, rounding might be all that makes two variables conflict.
            heuristics
                    .graph
                    .filter(graph -> heuristics.problem.hasExactRows())
                    .ifPresent(graph ->
                            arms.add(new Arm("clique cover", 0, shared -> BOUND_PRIOR, () -> new CliqueCover(graph))));
        }
        arms.add(Arm.ofGroup("tree search", heuristics.setup, this::withoutLp));
        if (heuristics.uses(AutoPart.DIVING)) {
            if (solvesRootLp) {
                arms.add(new Arm(
                        "diving", heuristics.setup, this::divingPrior, () -> alone(new LpBranching(DIVE_WORK, 0))));
            }
            arms.add(new Arm("PDHG diving", heuristics.setup, this::pdhgDivingPrior, () -> alone(new PdhgBranching())));
            if (solvesRootLp && heuristics.uses(AutoPart.PRESOLVE)) {
                arms.add(new Arm(
                        "diving, zero objective",
                        heuristics.slowSetup,
                        heuristics.prior(heuristics.problem.hasContinuous() ? 2 : 0.5, 0),
                        () -> ZeroObjective.of(heuristics.problem, this::divingIn)));
            }
        }
        return arms;
    }

    private double pdhgPrior(SharedState shared) {
        boolean needed = heuristics.uses(AutoPart.PRICES) && heuristics.covering;
        return shared.hasExactRelaxation() ? 0 : needed ? 6 : Math.max(BOUND_PRIOR, 4 * heuristics.general);
    }

    private double divingPrior(SharedState shared) {
        return heuristics.prior(2, 1.2).applyAsDouble(shared)
                * (heuristics.problem.variableCount() <= Heuristics.FEW_VARIABLES ? 3 : 1)
                * heuristics.lpFactor(shared);
    }

    private double pdhgDivingPrior(SharedState shared) {
        return shared.relaxation().isPresent() && heuristics.findings.isSimplexSlow()
                ? heuristics.general * (shared.hasExactRelaxation() ? 1 : 5)
                : 0;
    }

    /** The two branchings take turns in one search, and so share its clauses. */
    private Group withoutLp() {
        Branching activity = new ActivityBranching();
        Supplier<TreeSearch> search =
                new Lazy<>(() -> new TreeSearch(heuristics.rows.get(), heuristics.findings.cutoffs, activity, rng));
        List<Arm> members = new ArrayList<>();
        if (heuristics.uses(AutoPart.CONFLICT_SEARCH)) {
            members.add(new Arm(
                    "conflict-driven search",
                    0,
                    heuristics.prior(4, 1.5),
                    () -> TreeHeuristic.sharing(search.get(), activity)));
        }
        if (heuristics.uses(AutoPart.CONSTRUCTION) && !heuristics.isStructured()) {
            members.add(new Arm(
                    "row by row",
                    0,
                    heuristics.prior(4, 0.4),
                    () -> TreeHeuristic.sharing(search.get(), new RowBranching(heuristics.problem))));
        }
        return heuristics.group(members);
    }

    private Heuristic alone(Branching branching) {
        return TreeHeuristic.alone(heuristics.rows.get(), heuristics.findings.cutoffs, branching, rng);
    }

    private Heuristic divingIn(Problem part) {
        return TreeHeuristic.alone(new Inequalities(part), new Cutoff(part), new LpBranching(DIVE_WORK, 0), rng);
    }
}
