package org.ilpt.internal.heuristic.structured;

import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.internal.heuristic.local.Configuration;
import org.ilpt.internal.heuristic.local.LocalSearchFamily;
import org.ilpt.internal.problem.Problem;

/** The one configuration of {@link PartitionAnnealing}, which needs dual values. */
public record PartitioningFamily() implements LocalSearchFamily {
    /** Tells whether the problem has set-partitioning rows and no others, and every variable is in one. */
    public static boolean suits(Problem problem) {
        return problem.rowCount() > 0
                && IntStream.range(0, problem.rowCount()).allMatch(problem::isSetPartitioning)
                && IntStream.range(0, problem.variableCount())
                        .allMatch(j -> problem.columns().length(j) > 0);
    }

    @Override
    public List<Configuration> configurations() {
        return List.of(polishing());
    }

    @Override
    public Configuration polishing() {
        return new Configuration(Configuration.Start.NEAR_BEST, PartitionAnnealing::new);
    }

    @Override
    public boolean usesCores() {
        return false;
    }

    @Override
    public double growth() {
        return 0.3;
    }
}
