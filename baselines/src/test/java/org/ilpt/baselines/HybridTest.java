package org.ilpt.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.ilpt.AutoPart;
import org.ilpt.HeuristicStatistics;
import org.ilpt.Incumbent;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Status;
import org.ilpt.baselines.hybrid.ScipSubsolverEngine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches end on what they find, and the timeout only turns a hang into a failure. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public class HybridTest {
    /** What is left can prove nothing. */
    public static final Set<AutoPart> TREES = Set.of(
            AutoPart.PRESOLVE,
            AutoPart.CONFLICT_SEARCH,
            AutoPart.CONSTRUCTION,
            AutoPart.DIVING,
            AutoPart.LNS,
            AutoPart.STRUCTURE);

    @AfterEach
    void noProcessIsLeft() {
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    private static OptionsBuilder endless(int threads) {
        return Options.builder().timeLimit(600).threads(threads);
    }

    private static Stream<ProcessHandle> scipChildren() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(ScipSubsolverEngine.class.getName()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void scipProvesWhatEnumerationFinds(int threads) {
        Model model = Models.small(2);

        Result result = Hybrid.solve(model, endless(threads).without(TREES).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().objective())
                .isCloseTo(Models.optimum(model).orElseThrow(), within(1e-7));
        assertThat(result.diagnostics().heuristics())
                .extracting(HeuristicStatistics::name)
                .containsAnyOf("SCIP, full search", "CP-SAT");
    }

    @Test
    void provesInfeasibility() {
        ModelBuilder oddCycle = Model.builder();
        for (int j = 0; j < 5; j++) {
            oddCycle.addBinary("x" + j, 1);
        }
        for (int j = 0; j < 5; j++) {
            oddCycle.addTerm(oddCycle.addRow("", 1, 1), j, 1).addTerm(j, (j + 1) % 5, 1);
        }

        assertThat(Hybrid.solve(oddCycle.build(), endless(2).without(TREES).build())
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }

    /** Two lines that are nearly parallel meet in one point, far from where local search and PDHG begin. */
    @Test
    void solvesAModelOfContinuousVariables() {
        ModelBuilder builder = Model.builder();
        int x = builder.addContinuous("x", 1, -1e6, 1e6);
        int y = builder.addContinuous("y", 1, -1e6, 1e6);
        builder.addRow("", 1, 1, new int[] {x, y}, new double[] {1, 1});
        builder.addRow("", 2, 2, new int[] {x, y}, new double[] {1, 1.00001});

        Result result = Hybrid.solve(builder.build(), endless(2).without(TREES).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().value(y)).isCloseTo(1e5, within(1.0));
    }

    @Test
    void goesOnAfterACrashAndSaysSo() {
        List<String> warnings = new ArrayList<>();
        AtomicBoolean killed = new AtomicBoolean();
        Thread caller = Thread.currentThread();

        Result result = Hybrid.solve(
                Models.hard(),
                endless(2)
                        .warningListener(warning -> {
                            assertThat(Thread.currentThread()).isSameAs(caller);
                            warnings.add(warning);
                        })
                        .stopWhen(() -> {
                            if (!killed.get()) {
                                scipChildren().findAny().ifPresent(child -> killed.set(child.destroyForcibly()));
                            }
                            return !warnings.isEmpty();
                        })
                        .build());

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("SCIP")
                .contains("exit code 137")
                .endsWith("the search goes on");
    }

    @Test
    void aListenersExceptionEndsTheChildren() {
        RuntimeException failure = new IllegalArgumentException();
        Options options = endless(2)
                .stopWhen(() -> {
                    if (scipChildren().findAny().isPresent()) {
                        throw failure;
                    }
                    return false;
                })
                .build();

        assertThatThrownBy(() -> Hybrid.solve(Models.hard(), options)).isSameAs(failure);
    }

    @Test
    void refusesAStepBudget() {
        assertThatThrownBy(() -> Hybrid.solve(
                        Models.small(0), Options.builder().steps(100).build()))
                .isInstanceOf(InputException.class)
                .hasMessage("hybrid counts no steps; give it a time limit in seconds");
    }

    @Test
    void theControlHasTheBetterOfTwoResultsAtEachMoment() {
        ModelBuilder builder = Model.builder();
        builder.addInteger("x", 1, 0, 9);
        Model model = builder.build();
        Result a = Result.of(
                Status.FEASIBLE,
                Optional.of(Solution.of(model, 5)),
                OptionalDouble.of(1),
                10,
                List.of(new Incumbent(1, 0, 9), new Incumbent(3, 0, 5)));
        Result b = Result.of(
                Status.FEASIBLE,
                Optional.of(Solution.of(model, 4)),
                OptionalDouble.of(2),
                10,
                List.of(new Incumbent(2, 0, 7), new Incumbent(4, 0, 6), new Incumbent(5, 0, 4)));

        Result both = SideBySide.better(model, a, b);

        assertThat(both.incumbents()).extracting(Incumbent::objective).containsExactly(9.0, 7.0, 5.0, 4.0);
        assertThat(both.solution()).isEqualTo(b.solution());
        assertThat(both.bound()).hasValue(2);
        assertThat(both.status()).isEqualTo(Status.FEASIBLE);
        Result refuted = Result.of(Status.OPTIMAL, a.solution(), 10, a.incumbents());
        assertThat(SideBySide.better(model, refuted, b).status()).isEqualTo(Status.FEASIBLE);
    }
}
