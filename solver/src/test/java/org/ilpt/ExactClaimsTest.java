package org.ilpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ilpt.oracle.SmallModels.INFINITY;
import static org.ilpt.oracle.SmallModels.row;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ilpt.oracle.Claims;
import org.ilpt.oracle.ExactAnswer;
import org.ilpt.oracle.Needs;
import org.ilpt.oracle.StructuredPrograms;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No deduction may exclude a point that satisfies the model exactly in the file's decimals. */
class ExactClaimsTest {
    /** The models of each kind. {@code -Dilpt.models=10000} is the long run. */
    private static final int MODELS = Integer.getInteger("ilpt.models", 300);

    private static Options options(boolean presolve, long steps) {
        return Options.builder()
                .steps(steps)
                .threads(1)
                .without(presolve ? Set.of() : Set.of(AutoPart.PRESOLVE))
                .build();
    }

    /** Some models of the kinds with a lower share cancel more digits than a double has, and so allow no proof. */
    @ParameterizedTest
    @CsvSource({
        "TIGHT_ROWS,0.98",
        "CANCELLING_CHAIN,0.88",
        "LARGE_VALUES,0.97",
        "FIXED_CHARGE,1",
        "DISJUNCTIVE_SCHEDULE,0.94",
        "NETWORK,0.99",
        "HUGE_BOUNDS,0.99"
    })
    void noClaimIsFalseAndNearlyEveryModelIsSettled(StructuredPrograms.Kind kind, double leastShare) {
        int settled = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Model model = StructuredPrograms.of(kind, seed);
            ExactAnswer exact = ExactAnswer.of(model);
            Result result = Claims.solveWatched(model, options(true, 3000), exact);
            assertThat(Claims.falsehood(model, result, exact))
                    .as("seed %d", seed)
                    .isEmpty();
            settled += result.status() == exact.status() ? 1 : 0;
            if (seed % 4 == 0) {
                Result bare = Claims.solveWatched(model, options(false, 3000), exact);
                assertThat(Claims.falsehood(model, bare, exact))
                        .as("seed %d without presolve", seed)
                        .isEmpty();
            }
        }
        assertThat(settled).isGreaterThanOrEqualTo((int) (leastShare * MODELS));
    }

    @Test
    void theExactOracleAgreesWithEnumeration() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 7919L);
            int[] c = random.ints(8, -9, 10).toArray();
            ModelBuilder model = Model.builder();
            model.addInteger("x", c[0], -4, 4);
            model.addInteger("y", c[1], -4, 4);
            row(model, -INFINITY, c[2] / 10.0, c[3] / 10.0, c[4] / 10.0);
            row(model, c[5], c[5] + 2, c[6], c[7]);
            double best = INFINITY;
            for (int x = -4; x <= 4; x++) {
                for (int y = -4; y <= 4; y++) {
                    boolean feasible = c[3] * x + c[4] * y <= c[2] && Math.abs(c[6] * x + c[7] * y - c[5] - 1) <= 1;
                    best = feasible ? Math.min(best, c[0] * x + c[1] * y) : best;
                }
            }
            assertThat(ExactAnswer.of(model.build()).cost()).isEqualTo(best);
        }
    }

    /** In doubles, (2500000.09 − 2500000) / 0.03 is just below 3. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBoundFromACancellingDifferenceLosesNoInteger(boolean presolve) {
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        model.addContinuous("rent", 0, 2_500_000, 2_500_000);
        model.addContinuous("tonnes", 0, 0, INFINITY);
        model.addInteger("bags", 1, 0, INFINITY);
        row(model, -INFINITY, 2_500_000.09, 1, 0.03, 0);
        row(model, -INFINITY, 0, 0, -4000, 1);

        assertOptimal(Solver.solve(model.build(), options(presolve, 5000)), 12_000);
    }

    /** The row's tolerance would allow y = 2.0001, and so six more units. */
    @Test
    void aProvedOptimumUsesNoTolerance() {
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        model.addContinuous("x", 0, 5, 5);
        model.addContinuous("y", 0, 0, 7);
        model.addInteger("units", 1, 0, INFINITY);
        row(model, 10_000.018, 10_000.018, 2000, 0.009, 0);
        row(model, 0, INFINITY, 0, 70_000, -1);

        assertOptimal(Solver.solve(model.build(), options(true, 5000)), 140_000);
    }

    @Test
    void integersThatCancelAreMergedAndComeBackWithinTheirBounds() {
        ModelBuilder model = Model.builder();
        model.addInteger("bought", 7, 3, INFINITY);
        model.addInteger("sold", -7, 20, INFINITY);
        model.addContinuous("penalty", 5, 0, 30);
        row(model, 23, INFINITY, 7, -7, 1);
        Solution start = Solution.of(model.build(), 103, 100, 2);

        assertOptimal(Solver.solve(model.build(), options(true, 5000)), 28);
        assertOptimal(
                Solver.solve(
                        model.build(),
                        options(true, 5000).toBuilder().start(start).build()),
                28);
    }

    private static void assertOptimal(Result result, double optimum) {
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().objective())
                .isCloseTo(optimum, within(1e-9 * Math.max(1, Math.abs(optimum))));
    }

    @TestFactory
    Stream<DynamicTest> eachSampleFileGetsItsAnswer() throws IOException {
        Path table = Needs.publicFile("answers/expected.tsv");
        return Files.readAllLines(table).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].endsWith(".lp"))
                .map(row -> dynamicTest(row[0] + " " + row[1], () -> {
                    Model model = ModelFiles.read(table.resolveSibling(row[0]));
                    Result result = Solver.solve(model, options(!row[1].contains("without presolve"), 20_000));
                    if (row[2].equals("unbounded")) {
                        assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
                    } else if (row[2].equals("optimal")) {
                        assertOptimal(result, Double.parseDouble(row[3]));
                    } else {
                        double cost = model.sense().sign() * Double.parseDouble(row[3]);
                        assertThat(result.solution()).isPresent();
                        assertThat(Claims.falsehood(
                                        model, result, new ExactAnswer(Status.OPTIMAL, cost, new double[1])))
                                .isEmpty();
                    }
                }));
    }
}
