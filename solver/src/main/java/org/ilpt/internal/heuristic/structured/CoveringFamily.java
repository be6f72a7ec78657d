package org.ilpt.internal.heuristic.structured;

import java.util.List;
import org.ilpt.internal.heuristic.local.Configuration;
import org.ilpt.internal.heuristic.local.LocalSearchFamily;
import org.ilpt.internal.problem.SetRows;

/** The configurations of {@link CoverRowWeighting}, and of {@link CoverAnnealing} if it anneals. */
public record CoveringFamily(boolean anneals) implements LocalSearchFamily {
    @Override
    public List<Configuration> configurations() {
        Configuration afresh = new Configuration(
                Configuration.Start.BEST,
                (core, duals, from, rng) -> new CoverRowWeighting(core, SetRows.uniformPoint(core, true), rng));
        Configuration annealed = new Configuration(
                Configuration.Start.BEST, (core, duals, from, rng) -> new CoverAnnealing(core, from, rng));
        return anneals ? List.of(afresh, polishing(), annealed) : List.of(afresh, polishing());
    }

    @Override
    public Configuration polishing() {
        return new Configuration(
                Configuration.Start.NEAR_BEST, (core, duals, from, rng) -> new CoverRowWeighting(core, from, rng));
    }

    @Override
    public double growth() {
        return 0.3;
    }
}
