package org.ilpt.internal.heuristic;

import java.util.Arrays;
import java.util.function.Consumer;
import org.ilpt.internal.lp.LinearProgram;
import org.ilpt.internal.presolve.Presolve;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.VariableType;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/**
 * Looks for an improving ray: it minimises c·d over the directions d in [−1, 1]ⁿ that leave no row and no bound. With rational data, a
 * mixed-integer program that has a solution is unbounded exactly if there is one with c·d < 0 (Meyer, 1974).
 */
public final class RaySearch implements Heuristic {
    /** What rounding and the simplex method's tolerance may leave of a zero. */
    private static final double NOISE = 1e-7;

    private final Problem directions;
    private final Rng rng;
    private final Consumer<double[]> taker;
    private Presolved cone;
    private LinearProgram lp;
    private boolean onSupport;
    private boolean finished;

    /** Each candidate ray goes to {@code taker}, which must check it. */
    public RaySearch(Problem problem, Rng rng, Consumer<double[]> taker) {
        this.taker = taker;
        this.rng = rng;
        VariableType[] continuous = new VariableType[problem.variableCount()];
        Arrays.fill(continuous, VariableType.CONTINUOUS);
        directions = new Problem(
                problem.cost,
                limits(problem.lower, -1),
                limits(problem.upper, 1),
                continuous,
                problem.rows,
                limits(problem.rowLower, Double.NEGATIVE_INFINITY),
                limits(problem.rowUpper, Double.POSITIVE_INFINITY));
        cone = Presolve.quick(directions, new Work(Long.MAX_VALUE)).orElseGet(() -> Presolved.barely(directions));
        lp = new LinearProgram(cone.problem(), rng);
    }

    private static double[] limits(double[] bounds, double ifMissing) {
        return Arrays.stream(bounds)
                .map(bound -> Double.isFinite(bound) ? 0 : ifMissing)
                .toArray();
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public void run(Turn turn) {
        run(turn.work);
    }

    /** The presolved LP finds which variables move. The LP of those alone, as they are, then gives a direction with no rounding of presolve. */
    public void run(Work work) {
        while (!finished && lp.run(work)) {
            double[] direction = cone.postsolve(lp.vertex());
            taker.accept(direction);
            finished = onSupport || directions.costOf(direction) >= 0;
            if (!finished) {
                onSupport = true;
                cone = Presolved.barely(directions.withBounds(
                        onSupport(directions.lower, direction), onSupport(directions.upper, direction)));
                lp = new LinearProgram(cone.problem(), rng);
            }
        }
    }

    private static double[] onSupport(double[] bounds, double[] direction) {
        double[] kept = new double[bounds.length];
        Arrays.setAll(kept, j -> Math.abs(direction[j]) < NOISE ? 0 : bounds[j]);
        return kept;
    }
}
