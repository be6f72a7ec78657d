package org.ilpt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search, presolve, the proofs and the checker agree with exact arithmetic at every scale. {@code -Dilpt.seeds=N} tries more models. */
class HardNumbersTest {
    private static final int SEEDS = Integer.getInteger("ilpt.seeds", 600);
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int VARIABLES = 4;
    private static final int VALUES = 4;
    private static final List<Set<AutoPart>> WITH_AND_WITHOUT_PRESOLVE = List.of(Set.of(), Set.of(AutoPart.PRESOLVE));

    private static Result solve(Model model, Set<AutoPart> without) {
        return Solver.solve(
                model,
                Options.builder().steps(20_000).threads(1).without(without).build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            min|s|st|s >= 1700000000|gen|s                                   ; 1700000000
            min|s|st|s >= 1700000000.5                                       ; 1700000000.5
            max|x|st|2 x <= 6000000000|gen|x                                 ; 3000000000
            min|x|st|3 x >= -7000000000000|bounds|x free|gen|x               ; -2333333333333
            min|t|st|t - s >= 86400|s + b >= 1700000000|bin|b|gen|s t        ; 1700086399
            max|y|st|y - 1000000 x <= 0|x <= 5000000|gen|x y                 ; 5000000000000
            max|3 x + y|st|x + y <= 9|bounds|x <= 4.999999|gen|x y           ; 17
            max|3 x + y|st|x + y <= 9|x <= 4.999999|gen|x y                  ; 17
            min|x|bounds|1000000.000001 <= x|gen|x                           ; 1000001
            max|x|bounds|x <= 4.9999999|gen|x                                ; 5
            min|a + b + c|st|11111111111.10 a + 22222222222.20 b + 44444444444.40 c = 77777777777.70|bin|a b c ; 3
            min|x|st|1e10 x = 100000000000.00002|gen|x                       ; 10
            max|x|st|1e-8 x <= 1e-7|bounds|x <= 1000|gen|x                   ; 10
            max|x|st|1e-8 x <= 1e-7|bounds|x <= 1000                         ; 10
            max|x|st|0.33333365 x <= 1|gen|x                                 ; 3
            max|x|st|0.3333337 x <= 1|gen|x                                  ; 2
            """)
    void provesTheOptimum(String text, double optimum) {
        Model model = ModelFiles.read(
                new ByteArrayInputStream((text + "|end").replace('|', '\n').getBytes(UTF_8)), "m.lp", warning -> {});
        for (Set<AutoPart> without : WITH_AND_WITHOUT_PRESOLVE) {
            Result result = solve(model, without);

            assertThat(result.status()).as("without %s", without).isEqualTo(Status.OPTIMAL);
            assertThat(result.solution().orElseThrow().objective()).isCloseTo(optimum, within(1e-5));
        }
    }

    @Test
    void aBigMDoesNotLoosenARowAndLargeValuesKeepADecimalOne() {
        ModelBuilder builder = Model.builder();
        int[] pair = {builder.addContinuous("x", 0, 0, 1e15), builder.addBinary("b", 0)};
        builder.addRow("", -INFINITY, 1e15, pair, new double[] {1, 1e15 - 5});
        builder.addRow(
                "",
                0,
                0,
                new int[] {builder.addInteger("y", 0, 0, 1e12), builder.addInteger("z", 0, 0, 1e12)},
                new double[] {0.1, -0.3});
        Model model = builder.build();

        assertThat(Checker.check(model, Solution.of(model, 5, 1, 3e11, 1e11)).feasible())
                .isTrue();
        assertThat(Checker.check(model, Solution.of(model, 5.00001, 1, 3e11 + 1, 1e11))
                        .violations())
                .hasSize(2);
    }

    @Test
    void rowsOfAnyScaleKeepTheirSolutions() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            assertAgrees(random, random.ints(3, -11, 11).toArray(), 0, seed);
        }
    }

    @Test
    void rangesFarFromZeroKeepTheirSolutions() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            long shift = (random.nextBoolean() ? 1 : -1) * (long) Math.pow(10, random.nextInt(6, 13));
            assertAgrees(random, new int[] {0, 0, 0}, shift, seed);
        }
    }

    /** The oracle has small integers x and rows with coefficients up to 99. The model's variables are x + shift, and its row i is multiplied by 10^powers[i] in decimals. */
    private static void assertAgrees(Random random, int[] powers, long shift, int seed) {
        ModelBuilder builder = Model.builder();
        int[] costs = random.ints(VARIABLES, -9, 10).toArray();
        for (int j = 0; j < VARIABLES; j++) {
            boolean byRow = shift != 0 && random.nextBoolean();
            double lower = (double) shift;
            builder.addInteger("x" + j, costs[j], byRow ? -INFINITY : lower, byRow ? INFINITY : lower + VALUES - 1);
            if (byRow) {
                builder.addTerm(builder.addRow("", lower, lower + VALUES - 1), j, 1);
            }
        }
        int planted = random.nextInt((int) Math.pow(VALUES, VARIABLES));
        int[][] rows = new int[powers.length][];
        int[][] sides = new int[powers.length][];
        for (int i = 0; i < rows.length; i++) {
            int[] a = random.ints(VARIABLES, -99, 100).toArray();
            int side = dot(a, planted) + (random.nextInt(4) == 0 ? 1 : 0);
            int kind = random.nextInt(3);
            rows[i] = a;
            sides[i] = new int[] {kind == 0 ? Integer.MIN_VALUE : side, kind == 1 ? Integer.MAX_VALUE : side};
            double scaled = scaled(side + shift * IntStream.of(a).sum(), powers[i]);
            int row = builder.addRow("", kind == 0 ? -INFINITY : scaled, kind == 1 ? INFINITY : scaled);
            for (int j = 0; j < VARIABLES; j++) {
                builder.addTerm(row, j, scaled(a[j], powers[i]));
            }
        }
        long constant = shift * IntStream.of(costs).sum();
        Model model = builder.offset((double) -constant).build();
        double best = INFINITY;
        for (int point = 0; point < Math.pow(VALUES, VARIABLES); point++) {
            int x = point;
            boolean feasible = IntStream.range(0, rows.length)
                    .allMatch(i -> sides[i][0] <= dot(rows[i], x) && dot(rows[i], x) <= sides[i][1]);
            Solution solution = Solution.of(
                    model,
                    IntStream.range(0, VARIABLES)
                            .mapToDouble(j -> (double) (shift + digit(x, j)))
                            .toArray());
            assertThat(Checker.check(model, solution).feasible())
                    .as("seed %d, point %d", seed, x)
                    .isEqualTo(feasible);
            best = feasible ? Math.min(best, dot(costs, x)) : best;
        }
        for (Set<AutoPart> without : WITH_AND_WITHOUT_PRESOLVE) {
            Result result = solve(model, without);

            assertThat(result.solution().map(Solution::objective).orElse(INFINITY))
                    .as("seed %d without %s", seed, without)
                    .isEqualTo(best);
            assertThat(result.status())
                    .as("seed %d without %s", seed, without)
                    .isEqualTo(best < INFINITY ? Status.OPTIMAL : Status.INFEASIBLE);
        }
    }

    private static double scaled(long value, int power) {
        return Double.parseDouble(BigDecimal.valueOf(value, -power).toString());
    }

    private static int digit(int point, int j) {
        return point / (int) Math.pow(VALUES, j) % VALUES;
    }

    private static int dot(int[] a, int point) {
        return IntStream.range(0, a.length).map(j -> a[j] * digit(point, j)).sum();
    }
}
