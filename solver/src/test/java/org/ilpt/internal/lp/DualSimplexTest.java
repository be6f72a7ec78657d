package org.ilpt.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.ModelFiles;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;
import org.ilpt.oracle.Needs;
import org.ilpt.oracle.SmallModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle is duality: values and multipliers, checked from scratch, that prove each other optimal or the LP infeasible. */
class DualSimplexTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void everyAnswerHasItsCertificateAsBoundsChangeAndBasesAreRestored() {
        int optimal = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed * 7919L);
            Problem problem = randomLp(random, seed % 20 == 0 ? 150 : 2 + random.nextInt(25));
            DualSimplex simplex = new DualSimplex(problem, new Rng(seed, 0));
            DualSimplex.Snapshot first = simplex.snapshot();
            for (int change = 0; change < 8; change++) {
                Problem narrowed = change == 0 ? problem : narrow(problem, random);
                for (int j = 0; j < problem.variableCount(); j++) {
                    simplex.setBounds(j, narrowed.lower[j], narrowed.upper[j]);
                }
                if (change == 5) {
                    simplex.restore(first);
                }
                if (seed % 2 == 0) {
                    simplex.perturb(false);
                }
                boolean solved =
                        isOptimalWithCertificate(narrowed, simplex, seed % 2 == 0 ? 1e-6 : 1e-2, "seed " + seed);
                optimal += solved ? 1 : 0;
                infeasible += solved ? 0 : 1;
                first = change == 0 ? simplex.snapshot() : first;
            }
        }
        assertThat(optimal).isGreaterThan(1000);
        assertThat(infeasible).isGreaterThan(200);
    }

    /** Each limit is about 1.5 times the iterations that are needed, so a worse pricing or ratio test fails it. */
    @ParameterizedTest
    @CsvSource({
        "classic/air03, 630",
        "classic/cap6000, 980",
        "classic/d10200, 1200",
        "classic/mitre, 4700",
        "classic/mod010, 1050",
        "classic/seymour, 6300",
        "mixed/danoint, 1700",
        "mixed/n3705, 9800",
        "mixed/rout, 370"
    })
    void aPublicModelsRootLpIsSolvedWithinItsIterations(String name, long mostIterations) {
        Problem problem = Problem.of(ModelFiles.read(Needs.publicFile("data/" + name + ".mps.gz")));
        DualSimplex simplex = new DualSimplex(problem, new Rng(0, 0));

        assertThat(simplex.solve(INFINITY, new Work(5_000_000_000L))).isEqualTo(DualSimplex.Outcome.OPTIMAL);

        assertThat(simplex.iterations()).isLessThanOrEqualTo(mostIterations);
        assertThat(problem.isFeasible(simplex.values())).isTrue();
    }

    @Test
    void anOptimumBeyondTheFirstArtificialBoundIsReached() {
        ModelBuilder model = Model.builder();
        model.addContinuous("x", -1, 0, INFINITY);
        model.addContinuous("y", 0, -INFINITY, INFINITY);
        SmallModels.row(model, -INFINITY, 0, 1, -1);
        SmallModels.row(model, -INFINITY, 3e8, 1, 2);
        DualSimplex simplex = new DualSimplex(Problem.of(model.build()), new Rng(0, 0));
        assertThat(simplex.solve(INFINITY, new Work(1_000_000))).isEqualTo(DualSimplex.Outcome.OPTIMAL);
        assertThat(simplex.values()).containsExactly(new double[] {1e8, 1e8}, within(1e-6));
    }

    private static boolean isOptimalWithCertificate(
            Problem problem, DualSimplex simplex, double tolerance, String what) {
        DualSimplex.Outcome outcome = DualSimplex.Outcome.UNFINISHED;
        for (int pauses = 0; outcome == DualSimplex.Outcome.UNFINISHED && pauses < 10_000; pauses++) {
            outcome = simplex.solve(INFINITY, new Work(5000));
        }
        Lagrangian lagrangian = new Lagrangian(problem);
        if (outcome == DualSimplex.Outcome.INFEASIBLE) {
            lagrangian.combineRay(simplex.ray());
            assertThat(lagrangian.bound()).as(what).isPositive();
            return false;
        }
        assertThat(outcome).as(what).isEqualTo(DualSimplex.Outcome.OPTIMAL);
        double[] values = simplex.values();
        assertThat(problem.nearestPoint(values)).as(what).containsExactly(values, within(1e-6));
        assertThat(problem.isFeasible(values)).as(what).isTrue();
        lagrangian.combineDuals(simplex.duals(), simplex::value);
        double cost = problem.costOf(values);
        assertThat(lagrangian.bound()).as(what).isBetween(cost - tolerance * (1 + Math.abs(cost)), cost + 1e-6);
        return true;
    }

    private static Problem randomLp(Random random, int n) {
        ModelBuilder model = Model.builder();
        double[] planted = new double[n];
        for (int j = 0; j < n; j++) {
            planted[j] = random.nextInt(4);
            model.addContinuous("x" + j, random.nextInt(9) - 4, -random.nextInt(2), 3 + random.nextInt(3));
        }
        for (int i = random.nextInt(2 * n); i > 0; i--) {
            double[] row = new double[n];
            double scale = Math.pow(10, random.nextInt(4) - 1);
            random.ints(2 + random.nextInt(5), 0, n).forEach(j -> row[j] = scale * (random.nextInt(7) - 3));
            double activity =
                    IntStream.range(0, n).mapToDouble(j -> row[j] * planted[j]).sum();
            int kind = random.nextInt(7);
            SmallModels.row(
                    model,
                    kind < 3 ? -INFINITY : activity,
                    kind > 3 ? INFINITY : activity + (kind == 0 ? scale : 0),
                    row);
        }
        return Problem.of(model.build());
    }

    private static Problem narrow(Problem problem, Random random) {
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        random.ints(3, 0, lower.length).forEach(j -> {
            lower[j] = random.nextInt(3);
            upper[j] = lower[j] + random.nextInt(2);
        });
        return problem.withBounds(lower, upper);
    }
}
