package org.ilpt.internal.portfolio;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ilpt.internal.lp.ContinuousLp;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.RowActivity;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/** Moves a point's continuous variables to an optimal vertex of the LP that its integers leave, with no tolerance used up and no rounding of presolve. */
final class Polish {
    /** On a larger LP the simplex method is given up, so that a time limit holds. */
    private static final long MOST_WORK = 25_000_000;

    private Polish() {}

    /** Returns the vertex, if the LP has one that satisfies the rows. */
    static Optional<double[]> vertex(Problem problem, double[] point) {
        ContinuousLp lp = new ContinuousLp(problem, point, new Rng(0, 0));
        if (!lp.run(new Work(MOST_WORK)) || !Double.isFinite(lp.bound(problem))) {
            return Optional.empty();
        }
        return Optional.of(lp.vertex()).filter(vertex -> !needsTolerance(problem, vertex));
    }

    /** Tells whether a point misses a row with a continuous variable by more than rounding explains. */
    static boolean needsTolerance(Problem problem, double[] point) {
        RowActivity activity = new RowActivity(problem.withBounds(point, point));
        return IntStream.range(0, problem.rowCount()).anyMatch(i -> {
            activity.load(i);
            return activity.room() < -Problem.NEGLIGIBLE
                    && Arrays.stream(problem.rows.index, problem.rows.start[i], problem.rows.start[i + 1])
                            .anyMatch(j -> !problem.isInteger(j));
        });
    }
}
