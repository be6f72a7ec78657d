package org.ilpt.internal.heuristic.local;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ilpt.AutoPart;

/** The configurations of {@link Annealing}. */
public record AnnealingFamily(Set<AutoPart> without) implements LocalSearchFamily {
    @Override
    public List<Configuration> configurations() {
        return Stream.concat(
                        AnnealingParameters.exploring().stream()
                                .map(parameters -> of(parameters, Configuration.Start.EITHER)),
                        Stream.of(polishing()))
                .toList();
    }

    @Override
    public Configuration polishing() {
        return of(AnnealingParameters.polishing(), Configuration.Start.NEAR_BEST);
    }

    @Override
    public double growth() {
        return 0.15;
    }

    private Configuration of(AnnealingParameters parameters, Configuration.Start start) {
        return new Configuration(
                start, (core, duals, from, rng) -> new Annealing(core, duals, from, parameters.without(without), rng));
    }
}
