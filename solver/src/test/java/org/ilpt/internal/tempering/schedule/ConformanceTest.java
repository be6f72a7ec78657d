package org.ilpt.internal.tempering.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ilpt.oracle.SmallModels.INFINITY;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.Device;
import org.ilpt.DeviceException;
import org.ilpt.InputException;
import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Penalty;
import org.ilpt.Range;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Solver;
import org.ilpt.internal.problem.BinaryEncoding;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.oracle.Needs;
import org.ilpt.oracle.Samples;
import org.ilpt.oracle.Scratch;
import org.ilpt.oracle.ScratchMlbp;
import org.ilpt.oracle.SmallModels;
import org.ilpt.oracle.Unwatched;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the chains must do on every device, with one item to a chain and with a number that divides nothing. */
@ParameterizedClass(name = "{0} with {1} items")
@CsvSource({"CPU,1", "OPENCL,1", "OPENCL,7", "TORNADO,1", "TORNADO,7"})
class ConformanceTest {
    static final double TAU = 0.8;
    static final double LAMBDA = 1.1;
    static final int SAMPLES = 20_000;

    @Parameter(0)
    Device device;

    @Parameter(1)
    int items;

    @BeforeEach
    void findDevice() {
        Needs.device(device);
    }

    OptionsBuilder options(int groupSize) {
        OptionsBuilder options = Options.builder()
                .method(Method.SA)
                .tau(Range.of(TAU))
                .lambda(Range.of(LAMBDA))
                .ladders(1)
                .device(device);
        return device == Device.CPU ? options.threads(groupSize) : options.groupSize(groupSize);
    }

    OptionsBuilder options() {
        return options(items);
    }

    /** Moves chains from their first points for the options' steps, without cooling, and hands them over. */
    static void run(Model model, OptionsBuilder settings, IntFunction<byte[]> firstPoints, Consumer<Ensemble> reader) {
        Options options = settings.cooling(0).build();
        Budget budget = new Budget(options, options.stopWhen());
        Setup setup = new Setup(
                options,
                new BinaryEncoding(Problem.of(model), model::variableName),
                (chain, rng) -> firstPoints.apply(chain));
        try (Ensemble ensemble = Ensemble.open(setup, budget)) {
            ensemble.beginRound();
            ensemble.runTo(options.steps().orElseThrow());
            reader.accept(ensemble);
        }
    }

    /** Returns how often each state of a six-bit model is reached from these states. */
    static long[] moved(Model model, OptionsBuilder options, int[] states) {
        long[] counts = new long[64];
        run(
                model,
                options.chains(states.length),
                chain -> Samples.bits(states[chain], 6),
                ensemble -> ensemble.chains().forEach(chain -> counts[state(chain.bits(), 0, 1)]++));
        return counts;
    }

    static int state(byte[] bits, int first, int stride) {
        return IntStream.range(0, 6).map(j -> bits[first + j * stride] << j).sum();
    }

    static int[] drawn(double[] target) {
        Random random = new Random(1);
        return IntStream.range(0, SAMPLES)
                .map(sample -> Samples.draw(target, random))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"false,LINEAR,3", "false,SQUARED,2", "true,LINEAR,1", "true,LINEAR,9", "true,SQUARED,3"})
    void stepsLeaveTheTargetInvariant(boolean general, Penalty penalty, int flips) {
        Model model = general ? SmallModels.generalRows() : SmallModels.unitRows();
        double[] target = new Scratch(model, penalty).boltzmann(TAU, LAMBDA);

        long[] counts = moved(model, options().penalty(penalty).flips(flips).steps(4), drawn(target));

        assertThat(Samples.surprise(counts, target, SAMPLES)).isLessThan(Samples.REJECTED);
    }

    @Test
    void stepsAtAnotherTemperatureDoNot() {
        Model model = SmallModels.generalRows();
        double[] target = new Scratch(model, Penalty.LINEAR).boltzmann(TAU, LAMBDA);

        long[] counts = moved(model, options().tau(Range.of(1.5 * TAU)).steps(4), drawn(target));

        assertThat(Samples.surprise(counts, target, SAMPLES)).isGreaterThan(Samples.REJECTED);
    }

    /** Invariance alone would let a kernel stand still. */
    @ParameterizedTest
    @EnumSource(Penalty.class)
    void aStepHasThePapersTransitionProbabilities(Penalty penalty) {
        Model model = SmallModels.generalRows();
        int from = 0b110101;
        double[] expected =
                new ScratchMlbp(new Scratch(model, penalty), TAU, LAMBDA, 3, false, false).transitions(from);

        long[] counts = moved(
                model,
                options().penalty(penalty).steps(1),
                IntStream.generate(() -> from).limit(SAMPLES).toArray());

        assertThat(Samples.surprise(counts, expected, SAMPLES)).isLessThan(Samples.REJECTED);
    }

    /** Independent copies of a small model make a tree of three levels, for which the truth is still known. */
    @Test
    void aDeepTreeReachesTheTarget() {
        Model block = SmallModels.unitRows();
        int copies = 100;
        Model model = SmallModels.copies(block, copies);
        long[] counts = new long[64];

        run(model, options().chains(60).steps(5000), chain -> new byte[6 * copies], ensemble -> {
            for (Replica chain : ensemble.chains()) {
                byte[] bits = chain.bits();
                IntStream.range(0, copies).forEach(copy -> counts[state(bits, copy, copies)]++);
            }
        });

        assertThat(Samples.surprise(counts, new Scratch(block, Penalty.LINEAR).boltzmann(TAU, LAMBDA), 60 * copies))
                .isLessThan(Samples.REJECTED);
    }

    @ParameterizedTest
    @EnumSource(Penalty.class)
    void after100000StepsTheStateEqualsARecomputation(Penalty penalty) {
        Model model = SmallModels.random(new Random(4), 300, 200, 20, true);
        Scratch scratch = new Scratch(model, penalty);

        run(
                model,
                options().penalty(penalty).tau(Range.of(2)).chains(2).steps(100_000),
                chain -> new byte[300],
                ensemble -> {
                    for (Replica chain : ensemble.chains()) {
                        byte[] bits = chain.bits();
                        double[] x = IntStream.range(0, bits.length)
                                .mapToDouble(j -> bits[j])
                                .toArray();
                        chain.audit();
                        assertThat(chain.steps).isEqualTo(100_000);
                        assertThat(chain.accepted).isBetween(10_000L, 99_999L);
                        assertThat(chain.objective()).isCloseTo(scratch.objective(x), within(1e-8));
                        assertThat(chain.violation()).isCloseTo(scratch.violation(x), within(1e-3));
                    }
                });
    }

    /** Every variable is in 70 rows, each longer than the group, so a step has more long rows than the group has room to note. */
    @Test
    void aWideGroupFollowsManyLongRows() {
        assumeTrue(device != Device.CPU && items > 1, "one build for each device is enough");
        Random random = new Random(5);
        ModelBuilder model = SmallModels.binaries(random.doubles(100, -1, 0).toArray());
        for (int row = 0; row < 70; row++) {
            SmallModels.row(model, -INFINITY, 40, random.doubles(100, 0.5, 3).toArray());
        }
        IntFunction<Result> search = size -> Solver.solve(
                model.build(),
                options(size).chains(2).steps(300).checkState(true).build());

        assertThat(search.apply(64).diagnostics().acceptanceRate().orElseThrow())
                .isBetween(0.05, 0.95)
                .isEqualTo(search.apply(1).diagnostics().acceptanceRate().orElseThrow());
    }

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void aSeedGivesTheSameSearchWhateverTheGroupSize(Method method) {
        ModelBuilder block = SmallModels.binaries(-1, -0.5, 0.8, -1.2, 0.3, -0.6);
        SmallModels.row(block, 1, INFINITY, 1, 1);
        SmallModels.row(block, -INFINITY, 1, 0, 1, 0, 1, 0, 1);
        SmallModels.row(block, -INFINITY, 1.3, 0.4, 0, 0.9, 0, 0.3, 0.7);
        Model model = SmallModels.copies(block.build(), 50);
        IntFunction<OptionsBuilder> search =
                size -> (method == Method.PT ? options(size) : options(size).swapInterval(70))
                        .method(method)
                        .tau(Range.of(1))
                        .lambda(Range.of(12))
                        .chains(4)
                        .ladders(2)
                        .steps(1500);

        Result result = Solver.solve(model, search.apply(items).build());

        assertThat(result.solution()).isPresent();
        assertThat(Solver.solve(model, search.apply(1).build()))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*seconds", "diagnostics.deviceUse")
                .isEqualTo(result);
        assertThat(Solver.solve(model, search.apply(items).seed(1).build())
                        .diagnostics()
                        .acceptanceRate())
                .isNotEqualTo(result.diagnostics().acceptanceRate());
    }

    @ParameterizedTest
    @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
    void theIncumbentPassesTheCheckerAndIsTheOptimumOfEnumeration(Method method) {
        ModelBuilder builder = Model.builder();
        builder.addInteger("a", 1.7, -3, 9);
        builder.addInteger("b", -2.3, 0, 6);
        builder.addInteger("c", 0.9, 1, 5);
        SmallModels.row(builder, 0.3, 0.3, 0.1, -0.2, 0.1);
        SmallModels.row(builder, -INFINITY, 11.5, 1, 1.5, -1);

        for (Model model : List.of(builder.build(), SmallModels.copies(SmallModels.unitRows(), 2))) {
            Result result = Solver.solve(
                    model,
                    options()
                            .method(method)
                            .tau(Range.of(2))
                            .lambda(Range.of(20))
                            .steps(1000)
                            .checkState(true)
                            .build());

            Solution solution = result.solution().orElseThrow();
            assertThat(Checker.check(model, solution).feasible()).isTrue();
            assertThat(solution.objective())
                    .isCloseTo(new Scratch(model, Penalty.LINEAR).optimum().orElseThrow(), within(1e-9));
        }
    }

    @Test
    void aStuckChainIsReheated() {
        Model model = SmallModels.copies(SmallModels.unitRows(), 5);
        OptionsBuilder freezing = options().cooling(10).steps(6000);

        double frozen = Solver.solve(model, freezing.build())
                .diagnostics()
                .acceptanceRate()
                .orElseThrow();
        double reheated = Solver.solve(model, freezing.method(Method.SA_REHEAT).build())
                .diagnostics()
                .acceptanceRate()
                .orElseThrow();

        assertThat(reheated).isGreaterThan(1.5 * frozen);
    }

    @Test
    void coolingGoesOnWithinALongSwapInterval() {
        OptionsBuilder options = options()
                .method(Method.TAU_PT)
                .tau(Range.of(10))
                .cooling(12)
                .steps(2000)
                .swapInterval(2000);

        Result result = Solver.solve(SmallModels.copies(SmallModels.unitRows(), 5), options.build());

        assertThat(result.diagnostics().acceptanceOverTime()).last().matches(end -> end.rate() < 0.1);
    }

    /** Each model has two numbers that no one scale of 64 bits holds. */
    @ParameterizedTest
    @CsvSource({"5,1e13,1,1.00001,LINEAR", "5,1e12,0.1,0.2,LINEAR", "1e20,2,1,2,LINEAR", "5,-1e10,1,2,SQUARED"})
    void numbersBeyondTheDeviceAreRefusedAndNeverSolvedWrongly(
            double cost, double big, double small, double side, Penalty penalty) {
        ModelBuilder model = SmallModels.binaries(1, 1, cost);
        SmallModels.row(model, side, INFINITY, small, small, big);
        Options options = options()
                .penalty(penalty)
                .lambda(Range.of(50))
                .flips(1)
                .steps(500)
                .build();

        if (device == Device.CPU) {
            assertThat(Solver.solve(model.build(), options)
                            .solution()
                            .orElseThrow()
                            .objective())
                    .isEqualTo(2);
        } else {
            assertThatThrownBy(() -> Solver.solve(model.build(), options)).hasMessageContaining("orders of magnitude");
        }
    }

    @Test
    void aFaultDuringTheSearchKeepsTheBestSolution() {
        assumeTrue(device != Device.CPU, "only a device can fail so");
        Predicate<Incumbents> failOnceSolved = incumbents -> {
            if (incumbents.best().isPresent()) {
                throw new InputException("the driver was reset");
            }
            return false;
        };

        assertThatThrownBy(() -> Unwatched.sample(
                        SmallModels.unitRows(), options().steps(1000).threads(1).build(), failOnceSolved))
                .hasMessage("the driver was reset")
                .isInstanceOfSatisfying(
                        DeviceException.class, e -> assertThat(e.best()).isPresent());
    }

    @Test
    void thousandsOfChainsSwapWithinTheirOwnLadders() {
        Result result = Solver.solve(
                SmallModels.generalRows(),
                options()
                        .method(Method.LAMBDA_PT)
                        .chains(4)
                        .ladders(750)
                        .swapInterval(5)
                        .steps(20)
                        .build());

        assertThat(result.steps()).isEqualTo(20);
        assertThat(result.diagnostics().swapRates()).hasSize(3).allMatch(rate -> rate > 0.5 && rate < 1);
    }

    @ParameterizedTest
    @CsvSource({"1e-9,1,2,1", "1,1e9,1e6,1e9", "1e-300,1e200,1e300,1", "1e9,1e-9,1e-9,1e-5"})
    void extremeValuesNeitherStallNorCorrupt(double tau, double cost, double lambda, double coefficient) {
        ModelBuilder model =
                SmallModels.binaries(new Random(1).doubles(40, cost / 2, cost).toArray());
        SmallModels.row(model, 1, INFINITY, 1, 1, 1);
        SmallModels.row(model, 2 * coefficient, 5 * coefficient, 0, 0, coefficient, 2 * coefficient, 3 * coefficient);

        Result result = Solver.solve(
                model.build(),
                options()
                        .tau(Range.of(tau))
                        .lambda(Range.of(lambda))
                        .steps(1000)
                        .checkState(true)
                        .build());

        assertThat(result.diagnostics().acceptanceRate().orElseThrow()).isBetween(1e-4, 1.0);
        assertThat(result.solution().orElseThrow().objective()).isBetween(cost / 2, 40 * cost);
    }

    @Test
    void aStopIsSeenWhileThousandsOfChainsAreStarted() {
        Model model = SmallModels.copies(SmallModels.unitRows(), 100);
        OptionsBuilder options = options().chains(2).ladders(2000).steps(10).stopWhen(() -> true);

        run(
                model,
                options,
                chain -> new byte[600],
                ensemble -> assertThat(ensemble.chains()).hasSizeBetween(1, 2000));

        assertThat(Solver.solve(model, options.method(Method.TAU_PT).build()).steps())
                .isZero();
    }

    @Test
    void aStopEndsARoundEarlyAndKeepsAFeasibleStart() {
        Model model = SmallModels.binaries(1, 1, 1).build();
        int[] asked = {0};
        Solution best = Solution.of(model, new double[3]);

        Result result = Unwatched.sample(
                model, options().start(best).chains(1).steps(1_000_000).build(), incumbents -> ++asked[0] > 2);

        assertThat(result.steps()).isBetween(1L, 199L);
        assertThat(result.solution()).contains(best);
    }
}
