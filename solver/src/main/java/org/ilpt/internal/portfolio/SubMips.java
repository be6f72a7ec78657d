package org.ilpt.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import org.ilpt.Subsolver;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.heuristic.lns.ElasticRepair;
import org.ilpt.internal.heuristic.lns.Neighbourhood;
import org.ilpt.internal.heuristic.lns.NeighbourhoodSearch;
import org.ilpt.internal.heuristic.subsolver.SubsolverSearch;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive large neighbourhood search (Ropke and Pisinger, 2006) by a {@link Subsolver}. Its session holds one subproblem at a time, so a
 * bandit of its own picks the next neighbourhood whenever one has ended. It needs a solution, or a point to repair.
 */
final class SubMips implements Heuristic {
    private final Problem problem;
    private final SubsolverSearch search;
    private final Rng rng;
    private final List<Arm> arms = new ArrayList<>();
    private final Arm repair;
    private final Arm polish;
    private final Bandit bandit;
    private @Nullable Arm current;
    private double polishedCost = Double.POSITIVE_INFINITY;
    private double nanos;
    private boolean improved;

    SubMips(Problem problem, Subsolver.Session session, Rng rng) {
        this.problem = problem;
        this.rng = rng;
        search = new SubsolverSearch(session);
        boolean mixed = problem.hasContinuous();
        repair = new Arm(
                "repair",
                0,
                shared -> shared.leastViolated().isPresent() ? 1 : 0,
                () -> new ElasticRepair(problem, search, rng));
        polish = new Arm(
                Neighbourhood.POLISH.label,
                0,
                shared -> mixed && shared.bestCost() < Incumbents.threshold(polishedCost) ? 0.5 : 0,
                () -> new NeighbourhoodSearch(problem, Neighbourhood.POLISH, search, rng));
        arms.add(polish);
        add(Neighbourhood.RINS, 1);
        add(Neighbourhood.GRAPH, 1);
        add(Neighbourhood.MUTATION, 1);
        add(Neighbourhood.CROSSOVER, 0.7);
        add(Neighbourhood.GRAPH_OF_ALL, mixed ? 0.7 : 0);
        arms.add(repair);
        bandit = new Bandit(arms, true);
    }

    private void add(Neighbourhood neighbourhood, double share) {
        arms.add(new Arm(
                neighbourhood.label,
                0,
                shared -> neighbourhood.applies(shared) ? share : 0,
                () -> new NeighbourhoodSearch(problem, neighbourhood, search, rng)));
    }

    @Override
    public boolean isFinished() {
        return search.hasRefused();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void run(Turn turn) {
        long began = System.nanoTime();
        if (current == null || (current == repair && turn.shared.hasSolution())) {
            current = bandit.next(turn.shared);
            polishedCost = current == polish ? turn.shared.bestCost() : polishedCost;
            nanos = 0;
            improved = false;
        }
        current.run(turn);
        nanos += (double) (System.nanoTime() - began);
        for (double[] solution : turn.solutions()) {
            double cost = problem.costOf(solution);
            improved |= cost < Incumbents.threshold(turn.shared.bestCost());
            polishedCost = Math.min(polishedCost, cost);
        }
        if (search.hasEnded()) {
            bandit.report(nanos, improved ? 1 : 0);
            current = null;
        }
    }
}
