package org.ilpt.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ilpt.AutoPart;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.structured.ConflictGraph;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SetRows;
import org.ilpt.internal.propagation.Inequalities;
import org.ilpt.internal.search.Rng;

/**
 * What decides which heuristics suit a problem, and their priors. A prior is an arm's share of a worker's time before any rewards,
 * relative to the others'. The arms come from {@link LocalSearchArms}, {@link TreeArms} and {@link NeighbourhoodArms}.
 */
final class Heuristics {
    /** Up to this many variables a proof is likely, so the general heuristics keep their whole priors, and branch and bound gets more. */
    static final double FEW_VARIABLES = 100;

    /** Beside a search for the problem's own structure, the general heuristics keep this share of their priors. */
    private static final double GENERAL_SHARE = 0.002;

    /** A presolved subproblem costs about this many times as much to set up as a local search. */
    private static final double SLOW_START = 8;

    private static final double SETUP_NANOS_PER_SIZE = 30;

    final Problem problem;
    final Findings findings;
    final Set<AutoPart> without;

    /** The problem's graph, if it is a pure packing. */
    final Optional<ConflictGraph> graph;

    /** Whether it is a pure covering, and no packing. */
    final boolean covering;

    /** The factor on the prior of every heuristic that is not for the problem's own structure. */
    final double general;

    /** The nanoseconds that it takes to set up a local search, and a presolved subproblem. */
    final double setup;

    final double slowSetup;

    /** Every tree search of every worker reads this one copy of the rows. */
    final Supplier<Inequalities> rows;

    private final LocalSearchArms localSearches;
    private final boolean manyContinuous;

    Heuristics(Problem problem, Findings findings, Set<AutoPart> without, Optional<double[]> start) {
        this.problem = problem;
        this.findings = findings;
        this.without = without;
        rows = new Lazy<>(() -> new Inequalities(problem));
        setup = SETUP_NANOS_PER_SIZE * (double) problem.size();
        slowSetup = SLOW_START * setup;
        graph = uses(AutoPart.STRUCTURE) ? ConflictGraph.of(problem) : Optional.empty();
        covering = uses(AutoPart.STRUCTURE) && graph.isEmpty() && SetRows.areCovering(problem);
        manyContinuous = IntStream.range(0, problem.variableCount())
                        .filter(j -> !problem.isInteger(j))
                        .count()
                > problem.variableCount() / 10;
        general =
                isStructured() ? Math.min(1, GENERAL_SHARE + Math.pow(FEW_VARIABLES / problem.variableCount(), 3)) : 1;
        localSearches = new LocalSearchArms(this, start);
    }

    /** Returns new arms for a worker. The first always applies. Only the first worker solves the root's LP, which the others then share. */
    List<Arm> arms(boolean first, Rng rng) {
        List<Arm> arms = new ArrayList<>(localSearches.arms(rng));
        arms.addAll(new TreeArms(this, rng).arms(first));
        if (uses(AutoPart.LNS)) {
            arms.add(Arm.ofGroup("LNS", slowSetup, () -> new NeighbourhoodArms(this, rng).withTrees()));
        }
        arms.forEach(Arm::evictable);
        return arms;
    }

    /** Tells whether the problem is a pure packing or covering, which has searches of its own. */
    boolean isStructured() {
        return covering || graph.isPresent();
    }

    Group group(List<Arm> members) {
        return new Group(problem, members, uses(AutoPart.BANDIT));
    }

    /** LPs deserve more time where many variables are continuous, and the nearer the relaxation is to the best solution. */
    double lpFactor(SharedState shared) {
        double gap = findings.gap(shared);
        double tightness = shared.hasExactRelaxation() && gap >= 0 ? 0.6 + 2.5 * Math.exp(-gap / 0.15) : 1;
        return manyContinuous ? 0.5 + tightness : tightness;
    }

    /** Returns the prior of a general heuristic. */
    ToDoubleFunction<SharedState> prior(double withoutSolution, double withSolution) {
        return shared -> general * (shared.hasSolution() ? withSolution : withoutSolution);
    }

    boolean uses(AutoPart part) {
        return !without.contains(part);
    }
}
