package org.ilpt.internal.heuristic.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Penalty;
import org.ilpt.internal.problem.Cutoff;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.propagation.Inequalities;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;
import org.ilpt.oracle.KnownOptima;
import org.ilpt.oracle.RandomPrograms;
import org.ilpt.oracle.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TreeSearchTest {
    static List<Function<Problem, Branching>> branchings() {
        return List.of(
                problem -> new ActivityBranching(),
                RowBranching::new,
                problem -> new PdhgBranching(),
                problem -> new LpBranching(1_000_000, 0),
                problem -> new LpBranching(1, 3));
    }

    /** Runs in short stretches, so that it pauses everywhere, and holds its bound against the optimum at each pause. */
    private static double solve(Problem problem, Function<Problem, Branching> branching, double optimum, String what) {
        TreeSearch search =
                new TreeSearch(new Inequalities(problem), new Cutoff(problem), branching.apply(problem), new Rng(0, 0));
        double best = Double.POSITIVE_INFINITY;
        for (int pauses = 0; !search.isExhausted() && pauses < 1_000_000; pauses++) {
            search.run(new Work(500));
            best = search.takeSolution()
                    .filter(problem::isFeasible)
                    .map(problem::costOf)
                    .orElse(best);
            assertThat(search.bound() <= optimum + 1e-9).as(what).isTrue();
        }
        assertThat(search.bound()).as(what).isEqualTo(best);
        return best;
    }

    @ParameterizedTest
    @MethodSource("branchings")
    void provesTheOptimumThatEnumerationFinds(Function<Problem, Branching> branching) {
        for (int seed = 0; seed < 1500; seed++) {
            Model model = RandomPrograms.next(new Random(seed * 7919L));
            Problem problem = Problem.of(model);
            double optimum = new Scratch(model, Penalty.LINEAR)
                    .optimum().stream()
                            .map(z -> model.sense().sign() * (z - model.offset()))
                            .findFirst()
                            .orElse(Double.POSITIVE_INFINITY);
            if (!problem.hasEmptyRange()) {
                assertThat(solve(problem, branching, optimum, "seed " + seed))
                        .as("seed %d", seed)
                        .isCloseTo(optimum, within(1e-9));
            }
        }
    }

    /** Every leaf needs an LP, and dynamic programming gives the optimum. */
    @ParameterizedTest
    @MethodSource("branchings")
    void provesLotSizingProblems(Function<Problem, Branching> branching) {
        for (int seed = 0; seed < 10; seed++) {
            KnownOptima.Case known = KnownOptima.lotSizing(new Random(seed), 7);
            Problem problem = Problem.of(known.model());
            TreeSearch search = new TreeSearch(
                    new Inequalities(problem), new Cutoff(problem), branching.apply(problem), new Rng(0, 0));

            search.run(new Work(1_000_000_000));

            assertThat(search.isExhausted()).isTrue();
            assertThat(search.bound()).as("seed %d", seed).isCloseTo(known.optimum(), within(1e-5 * known.optimum()));
        }
    }

    /** They change places at any moment, not just between descents. */
    @Test
    void branchingsThatShareASearchProveTheOptimum() {
        for (int seed = 0; seed < 30; seed++) {
            KnownOptima.Case known = seed % 2 == 0
                    ? KnownOptima.knapsack(new Random(seed), 14)
                    : KnownOptima.lotSizing(new Random(seed), 7);
            Problem problem = Problem.of(known.model());
            List<Branching> branchings =
                    branchings().stream().map(make -> make.apply(problem)).toList();
            TreeSearch search =
                    new TreeSearch(new Inequalities(problem), new Cutoff(problem), branchings.get(0), new Rng(0, 0));
            Random random = new Random(seed);
            for (int turn = 0; !search.isExhausted() && turn < 100_000; turn++) {
                Work work = new Work(1 + random.nextInt(20_000));
                search.switchTo(branchings.get(random.nextInt(branchings.size())), work);
                search.run(work);
            }

            assertThat(known.model().sense().sign() * search.bound())
                    .as("seed %d", seed)
                    .isCloseTo(known.optimum(), within(1e-5 * Math.abs(known.optimum())));
        }
    }

    /** These take thousands of conflicts, so clauses are minimised and forgotten. Dynamic programming gives the optimum. */
    @ParameterizedTest
    @MethodSource("branchings")
    void provesEqualityKnapsacksOverGeneralIntegers(Function<Problem, Branching> branching) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed * 7919L);
            int side = 900 + random.nextInt(300);
            double[] cheapest = new double[side + 1];
            Arrays.fill(cheapest, 1, side + 1, Double.POSITIVE_INFINITY);
            ModelBuilder model = Model.builder();
            model.addRow("", side, side);
            for (int j = 0; j < 9; j++) {
                int weight = 40 + random.nextInt(200);
                int cost = weight + random.nextInt(20);
                model.addTerm(0, model.addInteger("x" + j, cost, 0, 3), weight);
                for (int copy = 0; copy < 3; copy++) {
                    for (int load = side; load >= weight; load--) {
                        cheapest[load] = Math.min(cheapest[load], cheapest[load - weight] + cost);
                    }
                }
            }
            assertThat(solve(Problem.of(model.build()), branching, cheapest[side], "seed " + seed))
                    .isEqualTo(cheapest[side]);
        }
    }
}
