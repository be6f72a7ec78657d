package org.ilpt.internal.heuristic.structured;

import java.util.List;
import org.ilpt.internal.heuristic.local.Configuration;
import org.ilpt.internal.heuristic.local.Configuration.Start;
import org.ilpt.internal.heuristic.local.LocalSearchFamily;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.SetRows;

/** The configurations of a search for packings. */
public record PackingFamily(Configuration exploring, Configuration polishing, double growth)
        implements LocalSearchFamily {
    /** An annealing gains most from one long run, and the other searches from many. */
    private static final double LONG_RUNS = 1.5;

    private static final double SHORT_RUNS = 0.3;

    /** Edge weights gain from the very best vertex to remove, so they look at far more than the row weights of a cover do. */
    private static final int REMOVAL_CANDIDATES = 4096;

    public static PackingFamily annealing(ConflictGraph graph) {
        return new PackingFamily(
                new Configuration(
                        Start.BEST,
                        (core, duals, from, rng) -> new PackingAnnealing(graph, from, PackingAnnealing.HOT, rng)),
                new Configuration(
                        Start.NEAR_BEST,
                        (core, duals, from, rng) -> new PackingAnnealing(graph, from, PackingAnnealing.COLD, rng)),
                LONG_RUNS);
    }

    public static PackingFamily swaps(DenseGraph graph) {
        return new PackingFamily(
                new Configuration(
                        Start.BEST, (core, duals, from, rng) -> new SwapSearch(graph, from, SwapSearch.HOT, rng)),
                new Configuration(
                        Start.NEAR_BEST, (core, duals, from, rng) -> new SwapSearch(graph, from, SwapSearch.COLD, rng)),
                LONG_RUNS);
    }

    public static PackingFamily vertexPenalties(DenseGraph graph) {
        Configuration afresh =
                new Configuration(Start.AFRESH, (core, duals, from, rng) -> new PenaltySearch(graph, rng));
        return new PackingFamily(afresh, afresh, SHORT_RUNS);
    }

    /** The variables that are left out cover the edges, so this is the row weighting of covers, much as in NuMVC (Cai et al., 2013). */
    public static PackingFamily edgeWeights(ConflictGraph graph) {
        Matrix edges = graph.edges();
        Matrix edgesOf = edges.transpose(graph.problem.variableCount());
        Configuration afresh = new Configuration(
                Start.AFRESH,
                (core, duals, from, rng) -> new CoverRowWeighting(
                        core, edges, edgesOf, REMOVAL_CANDIDATES, SetRows.uniformPoint(core, true), rng));
        return new PackingFamily(afresh, afresh, SHORT_RUNS);
    }

    @Override
    public List<Configuration> configurations() {
        return List.of(exploring);
    }

    @Override
    public boolean usesDuals() {
        return false;
    }
}
