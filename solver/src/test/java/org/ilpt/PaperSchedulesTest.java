package org.ilpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ilpt.oracle.SmallModels.INFINITY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.ilpt.oracle.Scratch;
import org.ilpt.oracle.SmallModels;
import org.ilpt.oracle.Unwatched;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PaperSchedulesTest {
    static List<Method> schedules() {
        return List.of(Method.SA, Method.SA_REHEAT, Method.TAU_PT, Method.LAMBDA_PT);
    }

    private static OptionsBuilder annealing() {
        return Options.builder().method(Method.SA).threads(1).steps(1000).checkState(true);
    }

    @ParameterizedTest
    @MethodSource("schedules")
    void findsTheOptimumThatEnumerationFinds(Method method) {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Model model = SmallModels.random(random, 1 + random.nextInt(8), random.nextInt(5), 4, true);
            Result result = Solver.solve(
                    model,
                    annealing()
                            .method(method)
                            .tau(Range.of(4))
                            .flips(1 + seed % 5)
                            .build());
            var optimum = new Scratch(model, Penalty.LINEAR).optimum();
            assertThat(result.status()).isEqualTo(optimum.isPresent() ? Status.FEASIBLE : Status.UNKNOWN);
            optimum.ifPresent(best -> assertThat(objective(result)).isCloseTo(best, within(1e-9)));
        }
    }

    @ParameterizedTest
    @MethodSource("schedules")
    void aStepBudgetGivesTheSameSearchOnAnyNumberOfThreads(Method method) {
        Model model = SmallModels.random(new Random(4), 600, 150, 4, false);
        var options = annealing()
                .method(method)
                .steps(2345)
                .swapInterval(70)
                .cooling(2)
                .seed(9);
        Result one = Solver.solve(model, options.build());
        assertThat(one.solution()).isPresent();
        assertThat(one.steps()).isEqualTo(2345);
        for (int threads : new int[] {2, 7}) {
            assertThat(Solver.solve(model, options.threads(threads).build()))
                    .usingRecursiveComparison()
                    .ignoringFields("seconds", "incumbents.seconds", "diagnostics.acceptanceOverTime.seconds")
                    .isEqualTo(one);
        }
        assertThat(Solver.solve(model, options.seed(10).build()).solution()).isNotEqualTo(one.solution());
    }

    @Test
    void recordsItsIncumbentsAndRates() {
        Model model = SmallModels.random(new Random(4), 600, 150, 4, false);
        List<Incumbent> heard = new ArrayList<>();
        Result result = Solver.solve(
                model,
                annealing()
                        .method(Method.TAU_PT)
                        .steps(4000)
                        .listener(heard::add)
                        .build());
        assertThat(result.incumbents())
                .hasSameSizeAs(heard)
                .hasSizeGreaterThan(1)
                .isSortedAccordingTo(Comparator.comparingDouble(Incumbent::seconds))
                .isSortedAccordingTo(
                        Comparator.comparingDouble(i -> -model.sense().sign() * i.objective()));
        assertThat(heard.get(heard.size() - 1).objective()).isCloseTo(objective(result), within(1e-9));
        assertThat(result.diagnostics().acceptanceRate().orElseThrow()).isStrictlyBetween(0.0, 1.0);
        assertThat(result.diagnostics().swapRates()).hasSize(14).allMatch(rate -> rate >= 0 && rate <= 1);
    }

    @Test
    void theAcceptanceOverTimeIsThatOfSearchesThatEndEarlier() {
        Model model = SmallModels.binaries(new Random(2).doubles(40).toArray()).build();
        List<Acceptance> stretches = Solver.solve(model, annealing().steps(4321).build())
                .diagnostics()
                .acceptanceOverTime();

        assertThat(stretches).hasSizeBetween(10, 51).last().returns(4321L, Acceptance::step);
        double accepted = 0;
        long step = 0;
        for (Acceptance stretch : stretches) {
            accepted += stretch.rate() * (double) (stretch.step() - step);
            step = stretch.step();
            Result shorter = Solver.solve(model, annealing().steps(step).build());
            assertThat(accepted / (double) step)
                    .isCloseTo(shorter.diagnostics().acceptanceRate().orElseThrow(), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-9,1,2", "1,1e9,1e6", "1e-9,1e9,1e10", "1,1,1e6", "1e-300,1e200,1e300", "1e9,1e-9,1e-9"})
    void extremeValuesGiveNoNaNOverflowOrStall(double tau, double cost, double lambda) {
        ModelBuilder model =
                SmallModels.binaries(new Random(1).doubles(40, cost / 2, cost).toArray());
        SmallModels.row(model, 1, INFINITY, 1, 1, 1);
        SmallModels.row(model, 2, 5, 0, 0, 1, 2, 3);
        for (Proposal proposal : Proposal.values()) {
            for (Method method : schedules()) {
                var options = annealing()
                        .method(method)
                        .proposal(proposal)
                        .tau(Range.of(tau))
                        .lambda(Range.of(lambda));
                Result result = Solver.solve(model.build(), options.build());
                assertThat(result.steps()).isEqualTo(1000);
                assertThat(result.diagnostics().acceptanceRate().orElseThrow()).isBetween(1e-4, 1.0);
                assertThat(objective(result)).isBetween(cost / 2, 40 * cost);
            }
        }
    }

    @Test
    void manyFlipsDoNotUnderflowTheRatio() {
        Model model = SmallModels.binaries(new double[2000]).build();
        Result result =
                Solver.solve(model, annealing().flips(501).chains(1).steps(50).build());
        assertThat(result.diagnostics().acceptanceRate()).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource({"2,5", "4,5", "3,1", "3,2", "3,3", "2,2"})
    void everyStateIsReachedWhateverTheNumberOfFlips(int flips, int variables) {
        for (int ones = 0; ones <= variables; ones++) {
            ModelBuilder builder = SmallModels.binaries(new double[variables]);
            SmallModels.row(
                    builder,
                    ones,
                    ones,
                    new Random(0).doubles(variables).map(d -> 1).toArray());
            Model model = builder.build();
            var options = annealing().flips(flips).chains(1).tau(Range.of(10));
            assertThat(Solver.solve(
                                    model,
                                    options.start(Solution.of(model, new double[variables]))
                                            .build())
                            .solution())
                    .isPresent();
        }
    }

    @ParameterizedTest
    @EnumSource(Penalty.class)
    void boundedIntegersGoThroughBits(Penalty penalty) {
        ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE).offset(7);
        builder.addInteger("a", 3, -2.5, 3);
        builder.addInteger("fixed", 1, 4, 4);
        builder.addInteger("b", -2, -6, 6);
        SmallModels.row(builder, 3, 5, 2, 1, 3);
        Model model = builder.build();
        Result result = Solver.solve(
                model,
                annealing()
                        .penalty(penalty)
                        .tau(Range.of(20))
                        .lambda(Range.of(1))
                        .build());
        assertThat(objective(result))
                .isEqualTo(new Scratch(model, penalty).optimum().orElseThrow());
        assertThat(result.incumbents()).allMatch(incumbent -> incumbent.objective() <= objective(result));
    }

    @Test
    void refusesContinuousAndUnboundedVariablesByName() {
        ModelBuilder continuous = SmallModels.binaries(1);
        continuous.addContinuous("flow", 1, 0, 1);
        SmallModels.row(continuous, 0.5, INFINITY, 0.7, 1);
        ModelBuilder unbounded = SmallModels.binaries(1);
        unbounded.addInteger("trucks", 1, 0, INFINITY);
        assertThatThrownBy(() -> Solver.solve(continuous.build(), annealing().build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'flow' is continuous");
        assertThatThrownBy(() -> Solver.solve(unbounded.build(), annealing().build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'trucks' is unbounded");
    }

    @Test
    void aModelWithNothingToChooseIsDecided() {
        ModelBuilder model = Model.builder().offset(2);
        assertThat(Solver.solve(model.build(), annealing().build()).status()).isEqualTo(Status.OPTIMAL);
        model.addInteger("none", 1, 0.2, 0.8);
        assertThat(Solver.solve(model.build(), annealing().build()).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void stopsWhenAskedAndKeepsAFeasibleStart() {
        Model model = SmallModels.binaries(1, 1).build();
        Solution start = Solution.of(model, 1, 0);
        Result result = Solver.solve(
                model, annealing().start(start).stopWhen(() -> true).build());
        assertThat(result.steps()).isZero();
        assertThat(result.solution()).hasValue(start);
    }

    @Test
    void aStopIsSeenWithinARound() {
        AtomicInteger asked = new AtomicInteger();
        var options = annealing().chains(1).build();
        assertThat(Unwatched.sample(SmallModels.unitRows(), options, incumbents -> asked.incrementAndGet() > 2)
                        .steps())
                .isEqualTo(50);
    }

    private static double objective(Result result) {
        return result.solution().orElseThrow().objective();
    }
}
