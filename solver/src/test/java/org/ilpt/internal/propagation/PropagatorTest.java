package org.ilpt.internal.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Work;
import org.junit.jupiter.api.Test;

/** Runs random searches with restarts, and holds each state against a recomputation from scratch or against enumeration. */
class PropagatorTest {
    /** Random decisions, with a clause learned from each conflict. */
    private static final class Search {
        final Propagator propagator;
        final Trail trail;
        final List<Clause> learned = new ArrayList<>();
        private final int variables;

        Search(Problem problem) {
            propagator = new Propagator(problem);
            trail = propagator.trail;
            variables = problem.variableCount();
        }

        /** Shows {@code check} each state without a conflict. Returns false once it has proved that there is no solution. */
        boolean run(int steps, Random random, Consumer<Search> check) {
            for (int step = 0; step < steps; step++) {
                Reason conflict = propagator.propagate(new Work(Long.MAX_VALUE));
                if (conflict == null) {
                    check.accept(this);
                    decideOrBacktrack(random);
                } else if (propagator.learn(conflict, j -> {}, level -> {})) {
                    learned.add((Clause) trail.reason[trail.size - 1]);
                } else {
                    return false;
                }
            }
            return true;
        }

        private void decideOrBacktrack(Random random) {
            int[] free =
                    IntStream.range(0, variables).filter(j -> !trail.isFixed(j)).toArray();
            if (free.length == 0 || random.nextInt(30) == 0) {
                propagator.backtrack(random.nextInt(Math.max(1, trail.depth())));
            } else {
                int literal = 2 * free[random.nextInt(free.length)] + random.nextInt(2);
                propagator.decide(literal, trail.bound(literal) + 1);
            }
        }
    }

    /** The invariant of two watched literals: after propagation, a clause is satisfied or has two literals that are not false. */
    @Test
    void noLearnedClauseIsLeftUnitOrFalse() {
        int clauses = 0;
        int deleted = 0;
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            Search search = new Search(seed == 0 ? threeSat(random, 120) : knapsacks(random, 25, 22));
            search.run(seed == 0 ? 9000 : 1500, random, state -> {
                for (Clause clause : state.learned) {
                    if (!clause.deleted && !isSatisfiedOrOpen(clause, state.trail)) {
                        throw new AssertionError("a clause was not propagated");
                    }
                }
            });
            clauses += search.learned.size();
            deleted += (int)
                    search.learned.stream().filter(clause -> clause.deleted).count();
        }
        assertThat(clauses).isGreaterThan(2000);
        assertThat(deleted)
                .as("clauses that a reduction of the database removed")
                .isPositive();
    }

    @Test
    void everyRowIsAtItsFixpointAndItsSlackIsCurrent() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Problem problem = knapsacks(random, 12, 9);
            new Search(problem).run(200, random, state -> {
                Matrix rows = problem.rows;
                for (int i = 0; i < problem.rowCount(); i++) {
                    double slack = problem.rowUpper[i];
                    double largestRange = 0;
                    for (int p = rows.start[i]; p < rows.start[i + 1]; p++) {
                        double atLower = rows.value[p] * state.trail.lower(rows.index[p]);
                        double atUpper = rows.value[p] * state.trail.upper(rows.index[p]);
                        slack -= Math.min(atLower, atUpper);
                        largestRange = Math.max(largestRange, Math.abs(atUpper - atLower));
                    }
                    assertThat(state.propagator.slack(i, false))
                            .isEqualTo(slack)
                            .isGreaterThanOrEqualTo(largestRange);
                }
            });
        }
    }

    @Test
    void learnedClausesKeepEverySolutionAndOnlyInfeasibleProblemsAreRefuted() {
        int refuted = 0;
        int tested = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            Problem problem = knapsacks(random, 7, 9);
            List<double[]> solutions = solutions(problem);
            Search search = new Search(problem);

            boolean open = search.run(400, random, state -> {});

            assertThat(open).as("seed " + seed).isEqualTo(!solutions.isEmpty());
            refuted += open ? 0 : 1;
            for (Clause clause : search.learned) {
                assertThat(solutions).as("seed " + seed).allMatch(solution -> holds(clause, solution));
                tested += open ? 1 : 0;
            }
        }
        assertThat(refuted).isGreaterThan(10);
        assertThat(tested).isGreaterThan(100);
    }

    private static boolean isSatisfiedOrOpen(Clause clause, Trail trail) {
        int notFalse = 0;
        for (int k = 0; k < clause.literals.length && notFalse < 2; k++) {
            if (trail.bound(clause.literals[k]) >= clause.values[k]) {
                return true;
            }
            notFalse += -trail.bound(clause.literals[k] ^ 1) >= clause.values[k] ? 1 : 0;
        }
        return notFalse == 2;
    }

    private static boolean holds(Clause clause, double[] point) {
        return IntStream.range(0, clause.literals.length)
                .anyMatch(k ->
                        (clause.literals[k] % 2 == 0 ? 1 : -1) * point[clause.literals[k] / 2] >= clause.values[k]);
    }

    private static List<double[]> solutions(Problem problem) {
        int n = problem.variableCount();
        return IntStream.range(0, (int) Math.pow(3, n))
                .mapToObj(code -> IntStream.range(0, n)
                        .mapToDouble(j -> code / (int) Math.pow(3, j) % 3)
                        .toArray())
                .filter(problem::isFeasible)
                .toList();
    }

    /** Returns rows a·x ≤ b over x in {0, 1, 2}, each of which about half of all points satisfy. */
    private static Problem knapsacks(Random random, int variables, int rows) {
        ModelBuilder model = Model.builder();
        IntStream.range(0, variables).forEach(j -> model.addInteger("x" + j, 0, 0, 2));
        for (int i = 0; i < rows; i++) {
            int[] members = random.ints(0, variables).distinct().limit(5).toArray();
            double[] a = random.ints(5, 1, 6)
                    .mapToDouble(size -> random.nextBoolean() ? size : -size)
                    .toArray();
            model.addRow("", Double.NEGATIVE_INFINITY, a[0] + a[1] + a[2] + a[3] + a[4] - 1, members, a);
        }
        return Problem.of(model.build());
    }

    /** Returns random 3-SAT at the threshold of satisfiability, where conflicts are many. */
    private static Problem threeSat(Random random, int variables) {
        ModelBuilder model = Model.builder();
        IntStream.range(0, variables).forEach(j -> model.addBinary("x" + j, 0));
        for (int i = 0; i < 4.26 * variables; i++) {
            double[] a = random.ints(3, 0, 2).mapToDouble(bit -> 2 * bit - 1).toArray();
            model.addRow(
                    "",
                    Double.NEGATIVE_INFINITY,
                    (a[0] + a[1] + a[2] + 1) / 2,
                    random.ints(0, variables).distinct().limit(3).toArray(),
                    a);
        }
        return Problem.of(model.build());
    }
}
