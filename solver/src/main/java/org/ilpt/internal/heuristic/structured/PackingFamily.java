package org.ilpt.internal.heuristic.structured;

import java.util.List;
import org.ilpt.internal.heuristic.local.Configuration;
import org.ilpt.internal.heuristic.local.LocalSearchFamily;

/** The configurations of {@link PackingAnnealing}, which gains most from one long run. */
public record PackingFamily(ConflictGraph graph) implements LocalSearchFamily {
    @Override
    public List<Configuration> configurations() {
        return List.of(from(PackingAnnealing.HOT, Configuration.Start.BEST));
    }

    @Override
    public Configuration polishing() {
        return from(PackingAnnealing.COLD, Configuration.Start.NEAR_BEST);
    }

    @Override
    public double growth() {
        return 1.5;
    }

    @Override
    public boolean usesDuals() {
        return false;
    }

    private Configuration from(double firstTau, Configuration.Start start) {
        return new Configuration(start, (core, duals, from, rng) -> new PackingAnnealing(graph, from, firstTau, rng));
    }
}
