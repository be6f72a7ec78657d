package org.ilpt.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.csv.CSVRecord;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.SolutionFiles;
import org.ilpt.Status;
import org.ilpt.Verdict;
import org.ilpt.generators.InstanceSet;
import org.ilpt.generators.Split;
import org.ilpt.harness.Tables;
import org.ilpt.harness.experiment.ExperimentFiles;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.text.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunnerTest {
    static final String SIX_RUNS = """
            sets: [mis-40]
            methods: [{label: A, method: sa, settings: {lambda: 2}}, {label: B, method: tau-pt}]
            scales: {quick: {steps: 500, instances: 3}}
            """;

    @TempDir
    Path folder;

    final StringWriter err = new StringWriter();
    final Queue<String> searches = new ConcurrentLinkedQueue<>();
    final CheckedSearch noted = (algorithm, model, options) -> {
        searches.add(isWarmUp(options) ? "warm-up " + algorithm.id() : algorithm.id() + " " + model.name());
        return algorithm.solve(model, options);
    };

    /** The recorded runs of these tests have no time limit. */
    static boolean isWarmUp(Options options) {
        return options.timeLimit().isPresent();
    }

    Path out() {
        return folder.resolve("out");
    }

    Runner runner(String experiment, int slots) throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), experiment);
        return new Runner(
                ExperimentFiles.read(file, Optional.empty()),
                new ResultsFolder(out()),
                new Slots(slots),
                new Log(new PrintWriter(err), false));
    }

    /** Runs the experiment, and returns the recorded searches that this took. */
    List<String> run(String experiment) throws IOException {
        searches.clear();
        assertThat(runner(experiment, 2).run(noted, () -> false))
                .as(err::toString)
                .isZero();
        return recorded();
    }

    List<String> recorded() {
        return searches.stream().filter(search -> !search.startsWith("warm-up")).toList();
    }

    List<CSVRecord> rows(String file) throws IOException {
        return Tables.rows(out().resolve(file));
    }

    @Test
    void everyRowAgreesWithItsStoredSolutionAndTrace() throws IOException {
        run(SIX_RUNS);

        assertThat(rows("runs.csv")).hasSize(6);
        for (CSVRecord row : rows("runs.csv")) {
            long index = Long.parseLong(row.get("instance").substring("test-".length()));
            Model model = InstanceSet.named("mis-40").generate(Split.TEST, index);
            Path file = out().resolve("solutions/" + row.get("key") + ".sol");
            Verdict verdict = Checker.check(model, SolutionFiles.read(model, file));
            assertThat(verdict.feasible()).isTrue();
            assertThat(Double.valueOf(row.get("objective"))).isEqualTo(verdict.objective());
            assertThat(rows("traces/" + row.get("key") + ".csv"))
                    .last()
                    .returns(row.get("objective"), last -> last.get("objective"));
            assertThat(row.toMap()).containsEntry("sense", "max").containsEntry("step_limit", "500");
        }
    }

    @Test
    void eachConfigurationWarmsUpBeforeTheFirstRun() throws IOException {
        run(SIX_RUNS);

        assertThat(searches).hasSize(8).startsWith("warm-up sa", "warm-up tau-pt");
    }

    @Test
    void aSecondCallRunsOnlyWhatIsNew() throws IOException {
        run(SIX_RUNS);

        assertThat(run(SIX_RUNS)).isEmpty();
        assertThat(run(SIX_RUNS.replace("label: A", "label: C"))).isEmpty();
        assertThat(rows("runs.csv")).map(row -> row.get("label")).containsOnly("C", "B");
        assertThat(run(SIX_RUNS.replace("instances: 3", "instances: 4")))
                .containsExactlyInAnyOrder("sa mis-40-test-3", "tau-pt mis-40-test-3");
        assertThat(run(SIX_RUNS.replace("lambda: 2", "lambda: 3"))).hasSize(3).allMatch(s -> s.startsWith("sa "));
        assertThat(rows("plan.csv")).hasSize(6);
        assertThat(rows("runs.csv")).hasSize(11);
    }

    @Test
    void aDamagedRecordIsRunAgain() throws IOException {
        run(SIX_RUNS);
        List<Path> records = rows("plan.csv").stream()
                .map(row -> out().resolve("runs/" + row.get("key") + ".json"))
                .toList();
        Files.writeString(records.get(0), "{\"run\": {");
        Files.writeString(records.get(1), Files.readString(records.get(1)).replace("\"max\"", "null"));
        Files.writeString(records.get(2), "");

        assertThat(run(SIX_RUNS)).hasSize(3).allMatch(search -> search.startsWith("sa "));
    }

    @Test
    void aRunThatWasCutShortIsNotRecorded() throws IOException {
        runner(SIX_RUNS, 1).run(noted, () -> recorded().size() >= 3);

        assertThat(rows("runs.csv")).hasSize(2);
        assertThat(run(SIX_RUNS)).hasSize(4);
    }

    @Test
    void aWrongAnswerFailsItsRunAloneAndIsRetried() throws IOException {
        CheckedSearch cheating = (algorithm, model, options) -> {
            if (!algorithm.id().equals("sa") || !model.name().endsWith("-1")) {
                return algorithm.solve(model, options);
            }
            double[] ones = new double[model.variableCount()];
            Arrays.fill(ones, 1);
            return Result.of(Status.FEASIBLE, Optional.of(Solution.of(model, ones)), 1, List.of());
        };

        assertThat(runner(SIX_RUNS, 2).run(cheating, () -> false)).isEqualTo(1);

        assertThat(err.toString()).contains("A on mis-40 test-1, seed 0 failed: the checker refuses");
        assertThat(rows("runs.csv")).hasSize(5);
        assertThat(out().resolve("failures")).isNotEmptyDirectory();
        assertThat(run(SIX_RUNS)).containsExactly("sa mis-40-test-1");
        assertThat(out().resolve("failures")).isEmptyDirectory();
    }

    @Test
    void aRunThatRunsOutOfMemorySaysHowToGetMore() throws IOException {
        CheckedSearch greedy = (algorithm, model, options) -> {
            throw new IllegalStateException(new OutOfMemoryError("Java heap space"));
        };
        assertThat(runner(SIX_RUNS, 2).run(greedy, () -> false)).isEqualTo(6);
        assertThat(err.toString())
                .contains("failed: out of memory", "ILPT_JAVA_OPTS=-Xmx")
                .doesNotContain("\tat ");
    }

    @Test
    void aRunThatLackedMemoryBesideAnotherIsTriedAgainAlone() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        CheckedSearch crowded = (algorithm, model, options) -> {
            if (!isWarmUp(options) && calls.getAndIncrement() == 0) {
                throw new OutOfMemoryError();
            }
            return algorithm.solve(model, options);
        };

        assertThat(runner(SIX_RUNS, 2).run(crowded, () -> false)).isZero();
        assertThat(rows("runs.csv")).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ilpt_version | steps: 10        | from another version
            commit       | steps: 10        | from another version
            cpu          | time-limit: 0.01 | on another processor
            jdk          | time-limit: 0.01 | on another processor or JDK
            cpu          | steps: 10        |
            """)
    void resumingWarnsOfRunsThatAreUnfairToCompare(String key, String budget, String warning) throws IOException {
        String experiment = "sets: [mis-40]\nmethods: [sa]\nscales: {quick: {instances: 1, " + budget + "}}";
        runner(experiment, 1)
                .run(
                        (algorithm, model, options) -> algorithm.solve(
                                model, options.toBuilder().steps(1).build()),
                        () -> false);
        run(experiment);
        assertThat(err.toString()).doesNotContain("warning");
        Path record = out().resolve("runs/" + rows("plan.csv").get(0).get("key") + ".json");
        Files.writeString(record, Files.readString(record).replaceFirst("(\"" + key + "\" : \"[^\"]*)", "$1 2"));
        run(experiment);
        if (warning == null) {
            assertThat(err.toString()).doesNotContain("warning");
        } else {
            assertThat(err.toString())
                    .containsOnlyOnce("keeping 1 finished run")
                    .contains(warning);
        }
    }

    @Test
    void aFileThatChangedAfterPlanningIsNotRunUnderItsOldKey() throws IOException {
        InstanceSet set = InstanceSet.named("mis-40");
        ModelFiles.write(set.generate(Split.TEST, 0), folder.resolve("m.lp"));
        Runner runner = runner(SIX_RUNS.replace("mis-40", "{name: mine, files: m.lp}"), 1);
        ModelFiles.write(set.generate(Split.TEST, 1), folder.resolve("m.lp"));

        assertThat(runner.run(noted, () -> false)).isEqualTo(2);
        assertThat(err.toString()).contains("the instance changed");
    }

    @Test
    void twoRunnersShareOneFolderAndRepeatNothing() throws IOException {
        Runner first = runner(SIX_RUNS, 1);
        Runner second = runner(SIX_RUNS, 1);
        CheckedSearch inPairs = inPairs(new AtomicInteger());

        CompletableFuture<Integer> other = CompletableFuture.supplyAsync(() -> first.run(inPairs, () -> false));

        assertThat(second.run(inPairs, () -> false)).isZero();
        assertThat(other.join()).isZero();
        assertThat(recorded()).hasSize(6).doesNotHaveDuplicates();
        assertThat(rows("runs.csv")).hasSize(6);
    }

    @Test
    void asManyRunsAsSlotsGoSideBySide() throws IOException {
        AtomicInteger most = new AtomicInteger();

        assertThat(runner(SIX_RUNS, 2).run(inPairs(most), () -> false)).isZero();
        assertThat(most).hasValue(2);
    }

    /** Returns a search that fails unless another is under way, and notes the most that ever were. */
    CheckedSearch inPairs(AtomicInteger most) {
        CyclicBarrier pair = new CyclicBarrier(2);
        AtomicInteger now = new AtomicInteger();
        return (algorithm, model, options) -> {
            most.accumulateAndGet(now.incrementAndGet(), Math::max);
            try {
                if (!isWarmUp(options)) {
                    pair.await(60, TimeUnit.SECONDS);
                }
                return noted.unchecked(algorithm, model, options);
            } catch (Exception e) {
                throw new IllegalStateException(e);
            } finally {
                now.decrementAndGet();
            }
        };
    }

    @Test
    void usersTextStaysTextInTheCsvFiles() throws IOException {
        run("""
                sets: [mis-40]
                methods:
                  - {label: "=1+1", method: sa}
                  - {label: "'quoted", method: sa-reheat}
                  - {label: "a,\\"b\\"\\n../c", method: tau-pt}
                  - {label: "@x", method: lambda-pt}
                seeds: [-3]
                scales: {quick: {steps: 10, instances: 1}}
                """);

        for (String file : List.of("plan.csv", "runs.csv")) {
            assertThat(rows(file))
                    .allMatch(row -> row.get("seed").equals("-3"))
                    .map(row -> row.get("label"))
                    .containsExactly("'=1+1", "''quoted", "a,\"b\"\n../c", "'@x");
        }
    }
}
