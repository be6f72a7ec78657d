package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.ilpt.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** After a real fault, the same command ends with every run once. The timeout only keeps a hang from blocking the build. */
@Timeout(300)
class RecoveryTest {
    static final String SAMPLERS = """
            sets: [mis-200]
            methods: [sa, tau-pt]
            report: {show: table}
            scales: {quick: {steps: 4000, instances: 12}}
            """;

    @TempDir
    Path folder;

    Path out() {
        return folder.resolve("out");
    }

    Path experiment(String text) throws IOException {
        return Files.writeString(folder.resolve("e.yaml"), text);
    }

    Map<Path, FileTime> records() throws IOException {
        Map<Path, FileTime> records = new HashMap<>();
        try (Stream<Path> files =
                Files.isDirectory(out().resolve("runs")) ? Files.list(out().resolve("runs")) : Stream.of()) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                records.put(file, Files.getLastModifiedTime(file));
            }
        }
        return records;
    }

    static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(2);
        }
    }

    /** Resumes, and checks that the finished runs were left alone and that the plan's are all there once. */
    void assertResumes(Path file) throws IOException {
        Map<Path, FileTime> before = records();

        Call again = ilpt("run", file, "--out", out());

        List<String> plan = Tables.column(out().resolve("plan.csv"), "key");
        assertThat(again.status()).as(again.err()).isZero();
        assertThat(again.err()).contains(", " + (plan.size() - before.size()) + " to do");
        assertThat(records()).containsAllEntriesOf(before).hasSameSizeAs(plan);
        assertThat(Tables.column(out().resolve("runs.csv"), "key")).isEqualTo(plan);
    }

    @Test
    void afterAKillTheResultsAreThoseOfAnUnbrokenRun() throws Exception {
        Path file = experiment(SAMPLERS);
        Process process = new ProcessBuilder(Call.inOwnProcess("run", file, "--out", out(), "--jobs", 1))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            await(() -> records().size() >= 3 || !process.isAlive());
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(records()).as(Files.readString(folder.resolve("log"))).hasSizeBetween(3, 23);
        assertThat(ilpt("report", out()).out()).contains("missing");

        assertResumes(file);

        ilpt("run", file, "--out", folder.resolve("unbroken"));
        assertThat(Tables.column(out().resolve("runs.csv"), "objective"))
                .isEqualTo(Tables.column(folder.resolve("unbroken/runs.csv"), "objective"));
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "/dev/full stands in for the disk")
    void aFullDiskStopsTheRunsWithOneLine() throws IOException {
        Path file = experiment(SAMPLERS.replace("instances: 12", "instances: 3"));
        ilpt("run", file, "--out", folder.resolve("keys"));
        String third = Tables.column(folder.resolve("keys/plan.csv"), "key").get(1);
        Path full = Files.createSymbolicLink(
                Files.createDirectories(out().resolve("traces")).resolve(third + ".csv"), Path.of("/dev/full"));

        Call run = ilpt("run", file, "--out", out(), "--jobs", 1);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines().filter(line -> line.startsWith("ilpt: ")))
                .singleElement()
                .asString()
                .contains("free space", "the same command resumes");
        assertThat(records()).hasSize(2);
        Files.delete(full);
        assertResumes(file);
    }

    @Test
    void aModelThatIsTooLargeForTheHeapFailsItsOwnRunsAlone() throws Exception {
        Path file =
                experiment(SAMPLERS.replace("mis-200", "mis-200, mvc-100000").replace("instances: 12", "instances: 1"));
        List<String> command = new ArrayList<>(Call.inOwnProcess("run", file, "--out", out()));
        command.add(1, "-Xmx96m");
        Path log = folder.resolve("log");

        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();

        assertThat(log)
                .content()
                .contains("sa on mvc-100000 test-0, seed 0 failed: out of memory", "-Xmx", "0/1, 1 failed")
                .doesNotContain("\tat ");
        assertThat(status).isEqualTo(1);
        assertThat(Tables.column(out().resolve("runs.csv"), "set")).containsExactly("mis-200", "mis-200");
        assertThat(Tables.column(out().resolve("failures.csv"), "kind")).containsExactly("memory", "memory");

        // With sizes, the folder says that a larger heap has read it.
        Path listing = out().resolve("instances.csv");
        Files.writeString(listing, Files.readString(listing).replace("test-0,,,,", "test-0,min,1,1,1"));
        status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        assertThat(log).content().contains("test-0 of mvc-100000 was read for this folder before");
        assertThat(status).isEqualTo(2);
    }

    @Test
    void aCrashedBaselineIsRecordedAndRetried() throws Exception {
        Path file = experiment("""
                sets: [mis-40]
                methods: [scip, sa]
                report: {show: table}
                scales: {quick: {time-limit: 0.2, instances: 1}}
                """);
        CompletableFuture<Call> run =
                CompletableFuture.supplyAsync(() -> ilpt("run", file, "--out", out(), "--jobs", 1));
        await(() -> run.isDone()
                || ProcessHandle.current()
                        .children()
                        .filter(child -> child.info().commandLine().orElse("").contains("org.ilpt.baselines.Child"))
                        .anyMatch(ProcessHandle::destroyForcibly));

        assertThat(run.join().status()).isEqualTo(1);
        assertThat(Tables.column(out().resolve("runs.csv"), "method")).containsExactly("sa");
        String cause = Tables.column(out().resolve("failures.csv"), "cause").get(0);
        assertThat(cause).containsIgnoringCase("scip");
        assertThat(run.join().err()).contains(cause);
        assertResumes(file);
        assertThat(out().resolve("failures")).isEmptyDirectory();
    }
}
