package org.ilpt.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ilpt.baselines.Models.INFINITY;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.Incumbent;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Sense;
import org.ilpt.Solution;
import org.ilpt.Solver;
import org.ilpt.Status;
import org.ilpt.baselines.learning.LearnedMethod;
import org.ilpt.baselines.learning.Samples;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every baseline must do. One that is unavailable here is skipped, with its reason. */
class BaselineTest {
    /** One baseline for each solver. The others differ from SCIP in their heuristics alone. */
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @EnumSource(names = {"SCIP", "CP_SAT", "GUROBI"})
    @interface EachSolver {}

    private static Result solve(Baseline baseline, Model model) {
        return solve(
                baseline, model, Options.builder().timeLimit(600).threads(1).build());
    }

    private static Result solve(Baseline baseline, Model model, Options options) {
        baseline.unavailable().ifPresent(Assumptions::abort);
        return baseline.solve(model, options);
    }

    static Stream<Arguments> baselinesAndSeeds() {
        return Stream.of(Baseline.values())
                .flatMap(baseline -> IntStream.range(
                                0,
                                baseline.isLns()
                                                || EnumSet.range(Baseline.DINS, Baseline.RENS)
                                                        .contains(baseline)
                                        ? 2
                                        : 6)
                        .mapToObj(seed -> Arguments.of(baseline, seed)));
    }

    @ParameterizedTest
    @MethodSource("baselinesAndSeeds")
    void agreesWithEnumeration(Baseline baseline, int seed, @TempDir Path folder) {
        Model model = Models.small(seed);
        List<Incumbent> heard = new ArrayList<>();
        Thread caller = Thread.currentThread();
        Options options = Options.builder()
                .timeLimit(Double.MAX_VALUE)
                .seed(-seed * 1_000_000_000_000L)
                .threads(1 + seed / 2)
                .policy(Samples.untrainedPolicy(
                        baseline == Baseline.CL_LNS ? LearnedMethod.CL_LNS : LearnedMethod.IL_LNS, folder))
                .listener(incumbent -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    heard.add(incumbent);
                })
                .build();

        Result result = solve(baseline, model, options);

        double objective = result.solution().orElseThrow().objective();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(objective).isCloseTo(Models.optimum(model).orElseThrow(), within(1e-7));
        assertThat(result.incumbents()).isEqualTo(heard);
        assertThat(heard.get(heard.size() - 1).objective()).isEqualTo(objective);
        assertThat(heard).extracting(Incumbent::seconds).isSorted().allMatch(time -> time <= result.seconds());
        assertThat(heard).map(each -> -model.sense().sign() * each.objective()).isSorted();
    }

    /** Every decent packing is within OR-Tools' default gap of 1e-4, because one fixed item dwarfs the rest. */
    @EachSolver
    void closesTheGapEntirely(Baseline baseline) {
        Random random = new Random(3);
        ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
        builder.addInteger("large", 1e8, 1, 1);
        for (int i = 0; i < 3; i++) {
            builder.addRow("", -INFINITY, 350);
        }
        for (int j = 1; j <= 16; j++) {
            builder.addBinary("x" + j, 50 + random.nextInt(20));
            for (int i = 0; i < 3; i++) {
                builder.addTerm(i, j, 1 + random.nextInt(99));
            }
        }
        Model model = builder.build();

        Result result = solve(baseline, model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().objective())
                .isEqualTo(Models.optimum(model).orElseThrow());
    }

    @EachSolver
    void provesInfeasibility(Baseline baseline) {
        ModelBuilder oddCycle = Model.builder();
        for (int j = 0; j < 5; j++) {
            oddCycle.addBinary("x" + j, 1);
        }
        for (int j = 0; j < 5; j++) {
            oddCycle.addTerm(oddCycle.addRow("", 1, 1), j, 1).addTerm(j, (j + 1) % 5, 1);
        }
        ModelBuilder crossed = Model.builder();
        crossed.addInteger("x", 1, 3, 2);
        ModelBuilder noInteger = Model.builder();
        noInteger.addInteger("x", 1, 0.2, 0.8);
        ModelBuilder emptyRow = Model.builder();
        emptyRow.addRow("", 1, 2);

        assertThat(Models.optimum(oddCycle.build())).isEmpty();
        assertThat(List.of(oddCycle, crossed, noInteger, emptyRow)).allSatisfy(model -> {
            Result result = solve(baseline, model.build());
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.solution()).isEmpty();
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"SCIP", "GUROBI"})
    void takesContinuousVariables(Baseline baseline) {
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        int y = model.addContinuous("y", 1, -INFINITY, INFINITY);
        int x = model.addInteger("x", 3, 0, INFINITY);
        model.addTerm(model.addRow("", -INFINITY, 7.5), x, 2).addTerm(0, y, 1);
        model.addTerm(model.addRow("", 0.25, INFINITY), y, 1);

        Result result = solve(baseline, model.build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().values()).containsExactly(new double[] {1.5, 3}, within(1e-9));
    }

    @EachSolver
    void solvesTheEmptyModel(Baseline baseline) {
        Result result = solve(baseline, Model.builder().offset(7).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().objective()).isEqualTo(7);
    }

    @ParameterizedTest
    @EnumSource
    void refusesAStepBudget(Baseline baseline) {
        Options steps = Options.builder().steps(100).build();

        assertThatThrownBy(() -> baseline.solve(Models.small(0), steps))
                .isInstanceOf(InputException.class)
                .hasMessage(baseline.id() + " counts no steps; give it a time limit in seconds");
    }

    @ParameterizedTest
    @EnumSource(names = {"SCIP", "CP_SAT", "GUROBI", "RANDOM_LNS", "LB_RELAX"})
    void endsAtTheTimeLimitAndNoSooner(Baseline baseline) {
        Result result = solve(
                baseline,
                Models.hard(),
                Options.builder().timeLimit(0.5).threads(1).build());

        assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
        assertThat(result.seconds()).isGreaterThan(0.4);
        assertThat(result.incumbents()).allMatch(incumbent -> incumbent.seconds() <= 0.5);
    }

    @ParameterizedTest
    @EnumSource(names = {"SCIP", "CP_SAT", "GUROBI", "RANDOM_LNS"})
    void searchesOnFromAStart(Baseline baseline) {
        Model model = Models.hard();
        Solution start = Solver.solve(model, Options.builder().steps(300).build())
                .solution()
                .orElseThrow();
        List<Double> heard = new ArrayList<>();

        solve(
                baseline,
                model,
                Options.builder()
                        .timeLimit(600)
                        .threads(1)
                        .start(start)
                        .listener(found -> heard.add(found.objective()))
                        .stopWhen(() -> heard.size() > 1)
                        .build());

        assertThat(heard.get(0)).isEqualTo(start.objective());
        assertThat(heard.get(1)).isGreaterThan(start.objective());
    }

    @EachSolver
    void anInfeasibleOrPartialStartDoesNoHarm(Baseline baseline) {
        Model model = Models.small(1);
        double[] outside = new double[model.variableCount()];
        Arrays.setAll(outside, j -> j % 3 == 0 ? Double.NaN : 7.5);

        Result result = solve(
                baseline,
                model,
                Options.builder()
                        .timeLimit(600)
                        .threads(1)
                        .start(Solution.of(model, outside))
                        .build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().objective())
                .isCloseTo(Models.optimum(model).orElseThrow(), within(1e-7));
    }

    @EachSolver
    void stopsAtTheGapWithAValidBound(Baseline baseline) {
        Model model = Models.hard();
        double known = Solver.solve(model, Options.builder().steps(100_000).build())
                .solution()
                .orElseThrow()
                .objective();

        Result result = solve(
                baseline,
                model,
                Options.builder().timeLimit(600).threads(2).gap(0.1).build());

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.gap().orElseThrow()).isPositive().isLessThanOrEqualTo(0.1);
        assertThat(result.bound().orElseThrow()).isGreaterThan(known);
    }

    /** Its first search ends unfinished, and SCIP then frees the open nodes as if it had cut them off. */
    @Test
    void theBoundOfLnsStaysAboveTheSolutionsOfLaterSteps() {
        Result result = solve(
                Baseline.RANDOM_LNS,
                Models.hard(),
                Options.builder().timeLimit(2).threads(1).build());

        assertThat(result.gap().orElse(1)).isGreaterThan(1e-4);
    }

    @EachSolver
    void theSeedSteersTheSearch(Baseline baseline) {
        assertThat(firstIncumbents(baseline, 1))
                .isEqualTo(firstIncumbents(baseline, 1))
                .isNotEqualTo(firstIncumbents(baseline, 2));
    }

    private static List<Double> firstIncumbents(Baseline baseline, long seed) {
        int count = baseline == Baseline.CP_SAT ? 4 : 7;
        List<Double> heard = new ArrayList<>();
        Options options = Options.builder()
                .timeLimit(600)
                .threads(1)
                .seed(seed)
                .listener(incumbent -> heard.add(incumbent.objective()))
                .stopWhen(() -> heard.size() >= count)
                .build();
        solve(baseline, Models.hard(), options);
        return heard.subList(0, count);
    }
}
