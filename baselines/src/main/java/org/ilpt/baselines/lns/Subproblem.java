package org.ilpt.baselines.lns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Solution;

/** What is left of a model when all but some integer variables are fixed at a solution's values. Continuous ones stay free. */
final class Subproblem {
    /** What "no worse" allows, as in CL-LNS. */
    private static final double OBJECTIVE_SLACK = 1e-8;

    private final Solution around;

    /** The whole model's index of each variable that is free. */
    private final int[] free;

    private final Model model;

    /** The added row Σ coefficient(j) · (x_j - around_j) ≤ limit, over the free variables. */
    private record ChangeLimit(IntToDoubleFunction coefficient, double limit) {}

    Subproblem(Model whole, Solution around, int[] freedIntegers) {
        this(whole, around, freedIntegers, List.of());
    }

    private Subproblem(Model whole, Solution around, int[] freedIntegers, List<ChangeLimit> added) {
        this.around = around;
        BitSet freed = new BitSet();
        IntStream.of(freedIntegers).forEach(freed::set);
        free = IntStream.range(0, whole.variableCount())
                .filter(j -> freed.get(j) || !whole.isInteger(j))
                .toArray();
        int[] position = new int[whole.variableCount()];
        Arrays.fill(position, -1);
        ModelBuilder builder = Model.builder().sense(whole.sense());
        for (int j : free) {
            position[j] = whole.isInteger(j)
                    ? builder.addInteger("x" + j, whole.cost(j), whole.lower(j), whole.upper(j))
                    : builder.addContinuous("x" + j, whole.cost(j), whole.lower(j), whole.upper(j));
        }
        for (int i = 0; i < whole.rowCount(); i++) {
            addRow(whole, i, position, builder);
        }
        for (ChangeLimit row : added) {
            IntToDoubleFunction a = row.coefficient();
            int[] terms =
                    IntStream.of(free).filter(j -> a.applyAsDouble(j) != 0).toArray();
            builder.addRow(
                    "",
                    Double.NEGATIVE_INFINITY,
                    row.limit()
                            + IntStream.of(terms)
                                    .mapToDouble(j -> a.applyAsDouble(j) * around.value(j))
                                    .sum(),
                    IntStream.of(terms).map(j -> position[j]).toArray(),
                    IntStream.of(terms).mapToDouble(a).toArray());
        }
        model = builder.build();
    }

    /**
     * Returns the subproblem of local branching, in which the freed variables stay within a distance of the solution. That is Σ (x -
     * lower) over the integer variables at their lower bound, plus Σ (upper - x) over those at their upper bound. For
     * binary variables it is the Hamming distance.
     */
    static Subproblem withinDistance(Model whole, Solution around, int[] freedIntegers, int radius) {
        return new Subproblem(
                whole,
                around,
                freedIntegers,
                List.of(new ChangeLimit(j -> whole.isInteger(j) ? direction(whole, around, j) : 0, radius)));
    }

    /** Returns the subproblem with the row "objective no worse than the solution's". */
    static Subproblem noWorse(Model whole, Solution around, int[] freedIntegers) {
        return new Subproblem(
                whole,
                around,
                freedIntegers,
                List.of(new ChangeLimit(j -> whole.sense().sign() * whole.cost(j), OBJECTIVE_SLACK)));
    }

    /** Returns an integer variable's coefficient in that distance. */
    static int direction(Model whole, Solution around, int j) {
        return around.value(j) - whole.lower(j) < 0.5 ? 1 : whole.upper(j) - around.value(j) < 0.5 ? -1 : 0;
    }

    /** Adds a row, unless it has no free variable or holds wherever they lie within their bounds. */
    private void addRow(Model whole, int i, int[] position, ModelBuilder builder) {
        double fixed = 0;
        double least = 0;
        double most = 0;
        boolean hasFree = false;
        for (int k = whole.rowStart(i); k < whole.rowEnd(i); k++) {
            int j = whole.entryVariable(k);
            double a = whole.entryCoefficient(k);
            if (position[j] < 0) {
                fixed += a * around.value(j);
            } else {
                hasFree = true;
                least += a * (a > 0 ? whole.lower(j) : whole.upper(j));
                most += a * (a > 0 ? whole.upper(j) : whole.lower(j));
            }
        }
        double lower = whole.rowLower(i) - fixed;
        double upper = whole.rowUpper(i) - fixed;
        if (!hasFree || (lower <= least && most <= upper)) {
            return;
        }
        int row = builder.addRow("", lower, upper);
        for (int k = whole.rowStart(i); k < whole.rowEnd(i); k++) {
            if (position[whole.entryVariable(k)] >= 0) {
                builder.addTerm(row, position[whole.entryVariable(k)], whole.entryCoefficient(k));
            }
        }
    }

    /** Returns it as a model, whose objective leaves out the fixed variables and the offset. */
    Model model() {
        return model;
    }

    /** Returns the free variables' values in the solution that it was built around. */
    double[] start() {
        return IntStream.of(free).mapToDouble(around::value).toArray();
    }

    /** Returns the whole model's values, given the free variables'. */
    double[] lift(double[] values) {
        double[] all = around.values();
        for (int k = 0; k < free.length; k++) {
            all[free[k]] = values[k];
        }
        return all;
    }
}
