package org.ilpt.baselines.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Status;
import org.ilpt.baselines.Baseline;
import org.ilpt.baselines.BaselineException;
import org.ilpt.baselines.Models;
import org.ilpt.baselines.scip.NativeCache;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a run ends, it leaves no process and no file. The timeout only turns a hang into a failure. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ChildProcessTest {
    private static final String TMPDIR = "java.io.tmpdir";

    private final String usualTemporaryFolder = System.getProperty(TMPDIR);
    private final String usualCache = System.getProperty(NativeCache.PROPERTY, "");

    @TempDir
    Path temporary;

    @BeforeEach
    void useOwnTemporaryFolder() {
        System.setProperty(TMPDIR, temporary.toString());
    }

    @AfterEach
    void nothingIsLeft() {
        System.setProperty(TMPDIR, usualTemporaryFolder);
        System.setProperty(NativeCache.PROPERTY, usualCache);
        assertThat(ProcessHandle.current().children()).isEmpty();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aSolverThatIgnoresTheLimitIsKilledAndItsSolutionKept() {
        Result result = solve(endless().timeLimit(2).listener(incumbent -> signalChild("STOP")));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.incumbents()).isNotEmpty().allMatch(incumbent -> incumbent.seconds() <= 2);
    }

    @Test
    void aStopWhileLibrariesAreUnpackedGivesNoSolution() {
        System.clearProperty(NativeCache.PROPERTY);
        Result result = solve(endless().stopWhen(() -> temporary.toFile().list().length > 0));

        assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void anInterruptKeepsTheSolutionAndTheFlag() {
        Result result =
                solve(endless().listener(incumbent -> Thread.currentThread().interrupt()));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aSignalToBothProcessesIsAStopAndNoCrash() {
        AtomicBoolean signalled = new AtomicBoolean();
        Result result = solve(endless()
                .listener(incumbent -> {
                    if (!signalled.getAndSet(true)) {
                        signalChild("TERM");
                    }
                })
                .stopWhen(() -> signalled.get()
                        && ProcessHandle.current().children().findAny().isEmpty()));

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void aListenersExceptionEndsTheRun() {
        RuntimeException failure = new IllegalArgumentException();

        assertThatThrownBy(() -> solve(endless().listener(incumbent -> {
                    throw failure;
                })))
                .isSameAs(failure);
    }

    @ParameterizedTest
    @CsvSource({"KILL, exit code 137", "SEGV, SIGSEGV"})
    void aCrashGivesOneLine(String signal, String cause) {
        AtomicBoolean signalled = new AtomicBoolean();
        OptionsBuilder options = endless().listener(incumbent -> {
            if (!signalled.getAndSet(true)) {
                signalChild(signal);
            }
        });

        assertThatThrownBy(() -> solve(options))
                .isInstanceOf(BaselineException.class)
                .message()
                .hasLineCount(1)
                .contains("scip failed", cause);
        assertThat(Path.of("").toAbsolutePath()).isDirectoryNotContaining("glob:**/hs_err*");
    }

    @Test
    void anUnusableTemporaryFolderIsNamed() {
        System.setProperty(TMPDIR, temporary.resolve("absent").toString());

        assertThatThrownBy(() -> solve(endless()))
                .isInstanceOf(BaselineException.class)
                .hasMessageContainingAll("absent", TMPDIR);
    }

    @Test
    void childrenThatStartTogetherLeaveOneCopyOfTheLibrariesWhichTheNextLoads(@TempDir Path cache) {
        System.setProperty(NativeCache.PROPERTY, cache.toString());
        CompletableFuture<String> other = CompletableFuture.supplyAsync(ChildProcessTest::loadedLibrary);
        assertThat(List.of(loadedLibrary(), other.join())).anyMatch(path -> path.contains(temporary.toString()));

        assertThat(cache.toFile().list()).hasSize(1);
        assertThat(loadedLibrary()).contains(cache.toString());
    }

    @Test
    void aCacheThatCannotBeWrittenIsDoneWithout(@TempDir Path folder) throws IOException {
        System.setProperty(
                NativeCache.PROPERTY, Files.createFile(folder.resolve("a file")).toString());

        assertThat(loadedLibrary()).contains(temporary.toString());
    }

    @Test
    void theChildDiesWithItsParent() throws Exception {
        Process parent = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-D" + TMPDIR + "=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Parent.class.getName())
                .start();
        assertThat(parent.inputReader().readLine()).isEqualTo("searching");
        ProcessHandle child = parent.children().findFirst().orElseThrow();

        parent.destroyForcibly().waitFor();

        while (isRunning(child)) {
            Thread.sleep(20);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLicenceIsHandedBackAtTheLimitAndOnASignalAndNothingLaterCounts(boolean signal, @TempDir Path folder)
            throws InterruptedException {
        Path receipt = folder.resolve("handed back");
        Job job = new Job(Models.hard(), 0.01, 0, 1);

        try (ChildProcess child = ChildProcess.start(
                        "licensed", List.of(Licensed.class.getName(), receipt.toString()), job)
                .holdingLicence()) {
            if (signal) {
                List<Message> heard = new ArrayList<>();
                assertThat(child.follow(heard::add, () -> !heard.isEmpty())).isTrue();
                signalChild("TERM");
                ProcessHandle.current()
                        .children()
                        .forEach(process -> process.onExit().join());
            }
            IncumbentValidator validator = new IncumbentValidator(
                    job.model(), job.timeLimit(), Options.builder().build());

            assertThat(new Supervisor(child, validator, () -> signal).run().status())
                    .isEqualTo(Status.UNKNOWN);
            assertThat(receipt).exists();
        }
    }

    /** A solver that overruns its limit, and takes a while to hand its licence back. */
    static final class Licensed implements Engine {
        private final CompletableFuture<ParentChannel> searching = new CompletableFuture<>();
        private final Path receipt;

        private Licensed(Path receipt) {
            this.receipt = receipt;
        }

        public static void main(String[] args) {
            ChildLoop.run(folder -> new Licensed(Path.of(args[0])));
        }

        @Override
        public Outcome solve(Job job, ParentChannel progress) {
            searching.complete(progress);
            progress.start();
            return new CompletableFuture<Outcome>().join();
        }

        @Override
        public void release() {
            searching.join().finish(Outcome.INFEASIBLE);
            try {
                Thread.sleep(300);
                Files.writeString(receipt, "");
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    static final class Parent {
        private Parent() {}

        public static void main(String[] args) {
            solve(endless().timeLimit(300).listener(incumbent -> System.out.println("searching")));
        }
    }

    private static OptionsBuilder endless() {
        return Options.builder().timeLimit(1e6);
    }

    private static Result solve(OptionsBuilder options) {
        return Baseline.SCIP.solve(Models.hard(), options.build());
    }

    /** Runs SCIP to its first solution, and returns where the children then had its library from. */
    private static String loadedLibrary() {
        StringBuilder mappings = new StringBuilder();
        solve(endless()
                .listener(incumbent -> ProcessHandle.current().children().forEach(child -> {
                    try (Stream<String> lines = Files.lines(Path.of("/proc/" + child.pid() + "/maps"))) {
                        lines.filter(line -> line.contains("libscip")).forEach(mappings::append);
                    } catch (IOException | UncheckedIOException e) {
                        // Another run's child has just ended.
                    }
                }))
                .stopWhen(() -> !mappings.isEmpty()));
        return mappings.toString();
    }

    /** An orphan that has ended stays listed until something reaps it. */
    private static boolean isRunning(ProcessHandle process) throws IOException {
        try {
            return process.isAlive()
                    && !Files.readString(Path.of("/proc/" + process.pid() + "/status"))
                            .contains("(zombie)");
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static void signalChild(String signal) {
        for (ProcessHandle child : ProcessHandle.current().children().toList()) {
            try {
                new ProcessBuilder("sh", "-c", "kill -" + signal + " " + child.pid())
                        .start()
                        .onExit()
                        .join();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
