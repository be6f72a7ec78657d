package org.ilpt.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ilpt.AutoPart;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.ZeroObjective;
import org.ilpt.internal.heuristic.local.AnnealingFamily;
import org.ilpt.internal.heuristic.local.LocalSearchFamily;
import org.ilpt.internal.heuristic.local.Multistart;
import org.ilpt.internal.heuristic.local.WeightingSearch;
import org.ilpt.internal.heuristic.structured.ConflictGraph;
import org.ilpt.internal.heuristic.structured.CoveringFamily;
import org.ilpt.internal.heuristic.structured.DenseGraph;
import org.ilpt.internal.heuristic.structured.PackingFamily;
import org.ilpt.internal.heuristic.structured.PartitioningFamily;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;

/** The arms of the local searches: those for a pure packing or covering, or else the general ones. */
final class LocalSearchArms {
    private static final double STRUCTURED_PRIOR = 12;

    private final Heuristics heuristics;
    private final Problem problem;
    private final Optional<double[]> start;
    private final double[] from;
    private final boolean partitioning;
    private final Optional<DenseGraph> dense;

    LocalSearchArms(Heuristics heuristics, Optional<double[]> start) {
        this.heuristics = heuristics;
        this.start = start;
        problem = heuristics.problem;
        from = start.orElseGet(problem::nearestToZero);
        partitioning = heuristics.uses(AutoPart.STRUCTURE) && PartitioningFamily.suits(problem);
        dense = heuristics.graph.flatMap(DenseGraph::of);
    }

    /** The first always applies. */
    List<Arm> arms(Rng rng) {
        List<Arm> arms = new ArrayList<>();
        if (heuristics.covering) {
            LocalSearchFamily family = new CoveringFamily(heuristics.uses(AutoPart.SOFT_COVER));
            arms.add(multistart("covering", shared -> STRUCTURED_PRIOR, family, rng));
        } else {
            heuristics.graph.ifPresentOrElse(graph -> addPacking(arms, graph, rng), () -> addGeneral(arms, rng));
        }
        if (usesCompoundMoves() && heuristics.uses(AutoPart.PRESOLVE)) {
            arms.add(new Arm(
                    "weighting, zero objective",
                    heuristics.slowSetup,
                    heuristics.prior(4, 0),
                    () -> ZeroObjective.ifSmaller(
                            problem, part -> new WeightingSearch(part, part.nearestToZero(), true, rng))));
        }
        return arms;
    }

    private void addPacking(List<Arm> arms, ConflictGraph graph, Rng rng) {
        LocalSearchFamily first = dense.map(PackingFamily::swaps).orElseGet(() -> PackingFamily.annealing(graph));
        arms.add(multistart("packing", shared -> STRUCTURED_PRIOR, first, rng));
        if (!heuristics.uses(AutoPart.WEIGHTING)) {
            return;
        }
        if (dense.isPresent()) {
            arms.add(secondPacking("packing, vertex penalties", () -> PackingFamily.vertexPenalties(dense.get()), rng));
        } else if (graph.suitsEdgeWeights()) {
            arms.add(secondPacking("packing, edge weights", () -> PackingFamily.edgeWeights(graph), rng));
        }
    }

    private Arm secondPacking(String name, Supplier<LocalSearchFamily> family, Rng rng) {
        return new Arm(
                name,
                heuristics.setup,
                shared -> 1,
                () -> new Multistart(problem, family.get(), Optional.empty(), heuristics.without, rng));
    }

    private void addGeneral(List<Arm> arms, Rng rng) {
        if (heuristics.uses(AutoPart.ANNEALING)) {
            double share = problem.hasContinuous() ? 1 : 3;
            arms.add(multistart(
                    "annealing", heuristics.prior(share, share), new AnnealingFamily(heuristics.without), rng));
        }
        if (heuristics.uses(AutoPart.WEIGHTING)) {
            arms.add(weighting("weighting, tabu", 1, false, rng));
        }
        if (usesCompoundMoves()) {
            arms.add(weighting("weighting, compound", 2, true, rng));
        }
        if (partitioning) {
            arms.add(multistart(
                    "partitioning", shared -> shared.relaxation().isPresent() ? 2 : 0, new PartitioningFamily(), rng));
        }
    }

    private boolean usesCompoundMoves() {
        return heuristics.uses(AutoPart.WEIGHTING) && heuristics.uses(AutoPart.REPAIRS);
    }

    private Arm multistart(String name, ToDoubleFunction<SharedState> prior, LocalSearchFamily family, Rng rng) {
        return new Arm(
                name, heuristics.setup, prior, () -> new Multistart(problem, family, start, heuristics.without, rng));
    }

    private Arm weighting(String name, double share, boolean compound, Rng rng) {
        return new Arm(
                name,
                heuristics.setup,
                heuristics.prior(share, share),
                () -> new WeightingSearch(problem, from, compound, rng));
    }
}
