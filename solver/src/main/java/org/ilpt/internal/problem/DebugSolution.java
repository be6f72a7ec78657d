package org.ilpt.internal.problem;

import java.util.Optional;

/**
 * A point that satisfies a problem exactly, against which a debug run checks every deduction, as HiGHS and SCIP do with theirs. A
 * deduction that excludes it throws {@link IllegalStateException} there and then. Its values are the nearest doubles.
 */
public final class DebugSolution {
    private final double[] values;

    public DebugSolution(double[] values) {
        this.values = values;
    }

    /** Tells whether sign · x_j ≥ bound, to the precision of the two numbers. */
    public boolean meets(int j, int sign, double bound) {
        return sign * values[j] >= bound - Sum.errorOf(bound) - Math.ulp(values[j]);
    }

    public Sum cost(Problem problem) {
        Sum cost = new Sum();
        for (int j = 0; j < values.length; j++) {
            cost.add(problem.cost[j], values[j]);
        }
        return cost;
    }

    /** Returns the point with each variable that a dual reduction has fixed moved to its value. */
    public DebugSolution withinBounds(Problem problem) {
        double[] moved = values.clone();
        for (int j = 0; j < moved.length; j++) {
            moved[j] = problem.lower[j] == problem.upper[j] ? problem.lower[j] : moved[j];
        }
        return new DebugSolution(moved);
    }

    /** Returns the point of the problem that keeps only these variables. */
    DebugSolution select(int[] variables) {
        return new DebugSolution(Reduction.pick(values, variables));
    }

    /** Returns the first bound, type or row of the problem that the point violates. */
    public Optional<String> violation(Problem problem) {
        for (int j = 0; j < values.length; j++) {
            if (!meets(j, 1, problem.lower[j])
                    || !meets(j, -1, -problem.upper[j])
                    || (problem.isInteger(j) && values[j] != Math.rint(values[j]))) {
                return Optional.of("variable " + j + " is " + values[j] + ", not " + problem.type[j] + " in ["
                        + problem.lower[j] + ", " + problem.upper[j] + "]");
            }
        }
        RowActivity activity = new RowActivity(problem.withBounds(values, values));
        for (int i = 0; i < problem.rowCount(); i++) {
            activity.load(i);
            double room = activity.room();
            if (room < 0) {
                return Optional.of("row " + i + " is violated by " + -room);
            }
        }
        return Optional.empty();
    }

    /** Throws, with the name of the deduction, unless the point is a solution of the problem. */
    public void require(Problem problem, String deduction) {
        violation(problem).ifPresent(how -> {
            throw excludedBy(deduction + ": " + how);
        });
    }

    public static IllegalStateException excludedBy(String deduction) {
        return new IllegalStateException("the debug solution is excluded by " + deduction);
    }
}
