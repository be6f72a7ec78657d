package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.harness.experiment.ExperimentFiles;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is past a stated limit is refused in one line, before it is built. */
class ExperimentLimitsTest {
    static final String SCALE = "\nscales: {quick: {steps: 1, instances: 1}}\n";

    @TempDir
    Path folder;

    static String list(int count, IntFunction<String> item) {
        return IntStream.rangeClosed(1, count).mapToObj(item).collect(Collectors.joining(", ", "[", "]"));
    }

    static String grid(int values, String... settings) {
        return Stream.of(settings)
                .map(setting -> setting + ": " + list(values, Integer::toString))
                .collect(Collectors.joining(", ", "method: sa, grid: {", "}"));
    }

    Call dryRun(String text) throws IOException {
        return ilpt(
                "run", Files.writeString(folder.resolve("e.yaml"), text), "--dry-run", "--out", folder.resolve("out"));
    }

    @Test
    void sizeNestingAndAliases() throws IOException {
        dryRun("#" + "x".repeat(1 << 20)).assertRefused("1 MiB at most");
        dryRun("title:\t" + "[".repeat(100_000)).assertRefused("20 levels of nesting");
        dryRun("sets: &a [x]\nseeds: " + list(201, i -> "*a")).assertRefused("200 aliases");
        dryRun("seeds: " + "1".repeat(500_000)).assertRefused("too long for a number");
    }

    @Test
    void aliasesThatAreFewAndMultiplyAreNeverExpanded() throws IOException {
        String laughs = list(60, i -> i == 1 ? "&a1 [x]" : "&a" + i + " " + list(3, copy -> "*a" + (i - 1)));
        dryRun("sets: " + laughs + SCALE).assertRefused("takes one value");
        dryRun("sets: &a [*a]" + SCALE).assertRefused("takes one value");
    }

    @Test
    void gridsAreCountedOverMethodsAndSetsWithoutOverflow() throws IOException {
        // 256 to the 8th is 0 in a long.
        String vast = grid(256, "tau", "lambda", "chains", "flips", "cooling", "ladders", "target", "swap-interval");
        dryRun("sets: [mis-40]\nmethods: [{" + vast + "}]" + SCALE).assertRefused("limit of 100000");
        dryRun("sets: " + list(11, i -> "mis-4" + i) + "\nmethods: [{" + grid(100, "tau", "lambda") + "}]" + SCALE)
                .assertRefused("limit of 100000");
    }

    @Test
    void runsInstancesAndStages() throws IOException {
        dryRun("sets: [mis-40]\nmethods: [sa]\nseeds: [1, 2]\nscales: {quick: {steps: 1, instances: 2147483647}}")
                .assertRefused("more than 1000000 runs");
        dryRun("sets: [mis-40]\nscales: {quick: {instances: 1e30}}").assertRefused("too large");
        dryRun("sets: [mis-999999999]" + SCALE).assertRefused("nonzeros");
        String chain =
                list(21, i -> "{label: m" + i + ", " + grid(1, "tau") + (i == 1 ? "" : ", after: m" + (i - 1)) + "}");
        dryRun("sets: [mis-40]\nmethods: " + chain + SCALE).assertRefused("more than 20 methods");
        ilpt("generate", "mis-999999999", "--out", folder).assertRefused("nonzeros");
        ilpt("generate", "mis-40", "--count", 1_000_001, "--out", folder).assertRefused("1 to 1000000");
    }

    @Test
    void theResolvedFileOfALargeGridIsWithinTheLimits() throws IOException {
        Path file = Files.writeString(
                folder.resolve("e.yaml"),
                "sets: [mis-40]\nmethods: [{" + grid(32, "tau", "lambda", "chains")
                        + "}]\nscales: {quick: {instances: 1, steps: {sa: 5, sa chains=1 lambda=1 tau=2: 7}}}");
        ExperimentSpec experiment = ExperimentFiles.read(file, Optional.empty());
        ExperimentSpec resolved = ExperimentFiles.read(Files.writeString(file, experiment.toYaml()), Optional.empty());
        assertThat(resolved.runs())
                .hasSize(32 * 32 * 32)
                .filteredOn(run -> run.options().steps().orElseThrow() != 5)
                .map(run -> run.label())
                .containsExactly("sa chains=1 lambda=1 tau=2");
    }
}
