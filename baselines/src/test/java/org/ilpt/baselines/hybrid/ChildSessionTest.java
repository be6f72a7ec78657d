package org.ilpt.baselines.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.ilpt.AutoPart;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Solver;
import org.ilpt.Subsolver;
import org.ilpt.baselines.AutoAgainstScipTest;
import org.ilpt.baselines.HybridTest;
import org.ilpt.baselines.Models;
import org.ilpt.baselines.RandomMixedModels;
import org.ilpt.baselines.scip.OrTools;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The timeout only turns a hang into a failure. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ChildSessionTest {
    private static final int MODELS = Integer.getInteger("ilpt.models", 300);

    private final List<String> warnings = new ArrayList<>();

    @AfterEach
    void noProcessIsLeft() {
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    private static ChildSession session(Class<?> main, List<String> warnings) {
        return new ChildSession("it", List.of(main.getName()), model -> true, 0, warnings::add);
    }

    private static void runUntil(Subsolver.Session session, Predicate<Solution> found) {
        Subsolver.Report report;
        do {
            report = session.run(0.02);
            assertThat(report.ended()).isFalse();
        } while (report.solutions().stream().noneMatch(found));
    }

    private static Subsolver.Report runToEnd(Subsolver.Session session) {
        List<Solution> found = new ArrayList<>();
        Subsolver.Report report;
        do {
            report = session.run(0.02);
            found.addAll(report.solutions());
        } while (!report.ended());
        return new Subsolver.Report(found, report.bound(), true);
    }

    /** One child serves all the models, where the hybrid would start one for each. Only it can prove anything. */
    @Test
    void everyProofAndBoundAgreesWithScipOnTheModelAsGiven() {
        Loader.loadNativeLibraries();
        OrTools loaded = OrTools.bind("libscip.so.10.0", "libortools.so.9");
        try (ChildSession session = session(ScipSubsolverEngine.class, warnings)) {
            for (int seed = 0; seed < MODELS; seed++) {
                Model model = RandomMixedModels.next(new Random(seed * 104_729L));
                Set<AutoPart> without = seed % 10 == 0
                        ? HybridTest.TREES
                        : Set.of(AutoPart.CONFLICT_SEARCH, AutoPart.CONSTRUCTION, AutoPart.DIVING);
                AutoAgainstScipTest.assertAgrees(
                        model,
                        AutoAgainstScipTest.optimum(loaded, model),
                        Options.builder().timeLimit(60).without(without).subsolvers(List.of(new Shared(session))),
                        "seed " + seed);
            }
        }
        assertThat(warnings).isEmpty();
    }

    private record Shared(Session open) implements Subsolver {
        @Override
        public String name() {
            return "SCIP";
        }

        @Override
        public Role role() {
            return Role.FULL_SEARCH;
        }
    }

    @Test
    void aFullSearchGivesFractionalPointsThatSatisfyTheRows() {
        Model model = Models.hard();
        try (ChildSession session = session(ScipSubsolverEngine.class, warnings)) {
            session.begin(model, OptionalDouble.empty());
            while (session.relaxation().isEmpty()) {
                assertThat(session.run(0.02).ended()).isFalse();
            }

            Solution relaxed = session.relaxation().orElseThrow();
            assertThat(Checker.check(model, relaxed).violations())
                    .isNotEmpty()
                    .allMatch(violation -> violation.name().startsWith("x"));
        }
    }

    @Test
    void aCutoffLeavesOnlyBetterSolutions() {
        Model model = Models.small(0);
        double optimum = Models.optimum(model).orElseThrow();
        Solution infeasible = Solution.of(model, new double[] {9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9});
        try (ChildSession session = session(ScipSubsolverEngine.class, warnings)) {
            for (double cutoff : new double[] {optimum + 0.01, optimum - 0.01}) {
                session.begin(model, OptionalDouble.empty());
                session.setIncumbent(infeasible, cutoff);
                Subsolver.Report report = runToEnd(session);

                assertThat(report.bound()).isEqualTo(Double.POSITIVE_INFINITY);
                assertThat(report.solutions().stream().anyMatch(found -> found.objective() < cutoff))
                        .isEqualTo(cutoff > optimum);
            }
        }
    }

    @Test
    void aSolutionReachesTheRunningSearch() {
        Model model = Models.hard();
        Result good = Solver.solve(model, Options.builder().steps(100_000).build());
        Solution given = good.solution().orElseThrow();
        try (ChildSession session = session(ScipSubsolverEngine.class, warnings)) {
            session.begin(model, OptionalDouble.empty());
            runUntil(session, any -> true);
            // SCIP takes the point alone, as it maximises here and the cutoff is no lower than its primal bound.
            session.setIncumbent(given, Double.MAX_VALUE);
            runUntil(session, given::equals);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aModelThatWasGivenUpLeavesNoTraceInTheNext() {
        try (ChildSession session = session(ScipSubsolverEngine.class, warnings)) {
            session.begin(Models.hard(), OptionalDouble.of(0.2));
            session.begin(Models.small(2), OptionalDouble.empty());

            assertThat(runToEnd(session).solutions())
                    .last()
                    .satisfies(best -> assertThat(best.objective())
                            .isCloseTo(Models.optimum(Models.small(2)).orElseThrow(), within(1e-6)));
        }
    }

    @Test
    void theChildIsStoppedBetweenTurns() throws IOException {
        try (ChildSession session = session(ScipSubsolverEngine.class, warnings)) {
            session.begin(Models.hard(), OptionalDouble.empty());
            runUntil(session, any -> true);

            long child = ProcessHandle.current()
                    .children()
                    .filter(each -> each.info().command().orElse("").endsWith("java"))
                    .findAny()
                    .orElseThrow()
                    .pid();
            while (!Files.readString(Path.of("/proc/" + child + "/status")).contains("T (stopped)")) {
                LockSupport.parkNanos(1_000_000);
            }
            assertThat(session.run(0.02).ended()).isFalse();
        }
    }

    @Test
    void aStalledChildIsEndedWithAWarning() {
        try (ChildSession session = session(Sleeper.class, warnings)) {
            session.begin(Models.small(0), OptionalDouble.empty());

            assertThat(runToEnd(session).bound()).isEqualTo(Double.NEGATIVE_INFINITY);
            assertThat(warnings).containsExactly("it failed: it stalled; the search goes on");
        }
    }

    @Test
    void aChildThatKeepsFailingIsGivenUp() {
        try (ChildSession session = session(String.class, warnings)) {
            int begun = 0;
            while (session.begin(Models.small(0), OptionalDouble.of(1))) {
                runToEnd(session);
                begun++;
            }
            assertThat(begun).isEqualTo(3);
            assertThat(warnings).hasSize(3).allMatch(warning -> warning.contains("ended early"));
        }
    }

    static final class Sleeper {
        private Sleeper() {}

        public static void main(String[] args) throws InterruptedException {
            Thread.sleep(Long.MAX_VALUE);
        }
    }
}
