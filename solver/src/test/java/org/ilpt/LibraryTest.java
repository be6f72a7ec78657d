package org.ilpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ilpt.oracle.SmallModels.INFINITY;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ilpt.oracle.RandomPrograms;
import org.ilpt.oracle.SmallModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a program that embeds the solver relies on. The timeout only turns a hang into a failure. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LibraryTest {
    /** A packing that is too large for a proof, so a search of it ends only when told to. */
    private static final Model PACKING = RandomPrograms.sets(new Random(3), 2000, 4000, 0);

    private static OptionsBuilder endless(Method method) {
        return Options.builder().method(method).steps(Long.MAX_VALUE / 2000).threads(2);
    }

    @ParameterizedTest
    @EnumSource
    void anotherThreadCancelsByAFlag(Method method) {
        AtomicBoolean cancelled = new AtomicBoolean();
        CompletableFuture<Solution> first = new CompletableFuture<>();
        Options options = endless(method)
                .solutionListener(first::complete)
                .stopWhen(cancelled::get)
                .build();

        CompletableFuture<Result> search = CompletableFuture.supplyAsync(() -> Solver.solve(PACKING, options));
        double known = first.join().objective();
        cancelled.set(true);

        assertThat(search.join().solution().orElseThrow().objective()).isLessThanOrEqualTo(known);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "TAU_PT"})
    void anotherThreadCancelsByAnInterruptWhichStaysSet(Method method) {
        CompletableFuture<Solution> first = new CompletableFuture<>();
        Thread caller = Thread.currentThread();
        CompletableFuture<Void> cancelling = first.thenRunAsync(caller::interrupt);

        Result result = Solver.solve(
                PACKING, endless(method).solutionListener(first::complete).build());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(cancelling.join()).isNull();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SA"})
    void listenersHearEveryImprovementOnTheCallersThread(Method method) {
        List<Incumbent> heard = new ArrayList<>();
        List<Solution> solutions = new ArrayList<>();
        Set<Thread> threads = new HashSet<>();

        Result result = Solver.solve(
                PACKING,
                Options.builder()
                        .method(method)
                        .steps(20_000)
                        .listener(heard::add)
                        .solutionListener(solution -> {
                            solutions.add(solution);
                            threads.add(Thread.currentThread());
                        })
                        .build());

        assertThat(heard).hasSizeGreaterThan(1).isEqualTo(result.incumbents());
        assertThat(threads).containsExactly(Thread.currentThread());
        assertThat(solutions)
                .allMatch(solution -> Checker.check(PACKING, solution).feasible())
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Solution::objective).reversed())
                .endsWith(result.solution().orElseThrow());
    }

    @Test
    void searchesAtOnceGiveWhatEachGivesAlone() throws Exception {
        List<Callable<Solution>> searches = new ArrayList<>();
        for (Method method : Method.values()) {
            Options options = Options.builder()
                    .method(method)
                    .steps(2000)
                    .seed(searches.size())
                    .threads(2)
                    .build();
            searches.add(() -> Solver.solve(PACKING, options).solution().orElseThrow());
        }
        List<Solution> alone = new ArrayList<>();
        for (Callable<Solution> search : searches) {
            alone.add(search.call());
        }
        searches.addAll(List.copyOf(searches));

        ExecutorService pool = Executors.newFixedThreadPool(searches.size());
        try {
            List<Future<Solution>> together = pool.invokeAll(searches);
            for (int k = 0; k < together.size(); k++) {
                assertThat(together.get(k).get()).isEqualTo(alone.get(k % alone.size()));
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void printsNothingAndLeavesNoThread() throws InterruptedException {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        PrintStream err = System.err;
        try (PrintStream trap = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
            System.setOut(trap);
            System.setErr(trap);
            for (Method method : Method.values()) {
                Solver.solve(
                        PACKING,
                        Options.builder().method(method).steps(500).threads(3).build());
            }
        } finally {
            System.setOut(out);
            System.setErr(err);
        }

        assertThat(printed.size()).isZero();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("ilpt-")) {
                thread.join();
            }
        }
    }

    @Test
    void repeatedTermsMayNotAddUpToInfinity() {
        ModelBuilder builder = SmallModels.binaries(1);
        builder.addRow("r", 0, 0, new int[] {0, 0}, new double[] {1e308, 1e308});
        assertThatThrownBy(builder::build).isInstanceOf(InputException.class).hasMessageContaining("scale the row");
    }

    @Test
    void aRowIsAddedWholeOrNotAtAll() {
        ModelBuilder builder = SmallModels.binaries(-1, -2);
        int[] both = {0, 1};
        assertThatThrownBy(() -> builder.addRow("r", 0, 0, both, new double[] {1}))
                .hasMessageContaining("one coefficient per variable");
        assertThatThrownBy(() -> builder.addRow("r", 0, 0, both, new double[] {1, Double.NaN}))
                .hasMessageContaining("finite");
        builder.addRow("r", -INFINITY, 4, both, new double[] {2, 3});

        assertThat(builder.build().rowCount()).isOne();
        assertThat(Solver.solve(builder.build()).solution().orElseThrow().values())
                .containsExactly(0, 1);
    }

    @Test
    void findsAVariableByItsName() {
        ModelBuilder builder = Model.builder();
        List.of("a", "b[1]", "a").forEach(name -> builder.addBinary(name, 0));
        Model model = builder.build();

        assertThat(model.variable("a")).isZero();
        assertThat(model.variable("b[1]")).isOne();
        assertThatThrownBy(() -> model.variable("A")).hasMessageContaining("no variable 'A'");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SA"})
    void aContinuousVariableThatIsFixedOrThatAnEqualityDefinesIsTaken(Method method) {
        Options options = Options.builder().method(method).steps(500).build();
        ModelBuilder builder = SmallModels.binaries(-1);
        builder.addContinuous("by bounds", 10, 2, 2);
        int one = builder.addContinuous("by a row", 100, 0, INFINITY);
        builder.addTerm(builder.addRow("", -1, -1), one, -1);
        assertThat(Solver.solve(builder.build(), options)
                        .solution()
                        .orElseThrow()
                        .objective())
                .isEqualTo(119);

        int half = builder.addContinuous("half", 1, 0, 1);
        builder.addRow("", 0.75, 0.75, new int[] {0, half}, new double[] {0.25, 1});
        assertThat(Solver.solve(builder.build(), options)
                        .solution()
                        .orElseThrow()
                        .values())
                .containsExactly(1, 2, 1, 0.5);
    }

    @Test
    void aHugeCoverHasASolutionBeforePresolve() {
        ModelBuilder builder = Model.builder();
        Collections.nCopies(2000, "x").forEach(name -> builder.addBinary(name, 1));
        for (int i = 0; i < 1000; i++) {
            builder.addRow("", 1, INFINITY);
            for (int j = 0; j < 2000; j++) {
                builder.addTerm(i, j, 1);
            }
        }

        Result result = Solver.solve(builder.build(), Options.builder().steps(1).build());

        assertThat(result.incumbents()).extracting(Incumbent::objective).startsWith(2000.0);
    }
}
