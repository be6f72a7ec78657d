package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ilpt.harness.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The runs of another results folder, as rows of an experiment. */
class StoredRowsTest {
    @TempDir
    Path folder;

    Path out;

    @BeforeEach
    void runTheOldExperiment() throws IOException {
        out = folder.resolve("new");
        Call old = run(
                "old",
                "title: Old\nsets: [mis-40]\nmethods: [sa, {label: PT, method: tau-pt}]\nscales: {quick: {steps: 2000, instances: 3}}");
        assertThat(old.status()).as(old.err()).isZero();
    }

    Call run(String name, String experiment) throws IOException {
        return ilpt(
                "run",
                Files.writeString(
                        folder.resolve(name + ".yaml"), experiment + "\nreport: {show: [table, summary, speed]}"),
                "--out",
                folder.resolve(name));
    }

    List<String> column(String file, String name) throws IOException {
        return Tables.column(folder.resolve(file), name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"old", "packed", "unhashed"})
    void runsAreMatchedByContentAndMarkedWithTheirBudgetAndMachine(String source) throws IOException {
        ilpt("pack", folder.resolve("old"), "--out", folder.resolve("packed"));
        ilpt("pack", folder.resolve("old"), "--out", folder.resolve("unhashed"));
        Path listing = folder.resolve("unhashed/instances.csv");
        Files.writeString(listing, Files.readString(listing).replace("hash", "other"));
        ilpt("generate", "mis-40", "--seed", 1, "--count", 2, "--out", folder.resolve("lp"));

        Call run = run(
                "new",
                "sets: [{name: files, files: lp}]\nscales: {quick: {steps: 5}}\nmethods: [sa, {label: Long, stored: {folder: "
                        + source + ", label: sa}}]");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(column("new/stored.csv", "objective"))
                .isEqualTo(column("old/runs.csv", "objective").subList(1, 3));
        assertThat(column("new/runs.csv", "label")).containsExactly("sa", "sa");
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains(
                        "Long (stored)",
                        "Stored, and not run here: Long, from Old (quick scale); 2,000 steps, 1 thread; "
                                + column("old/runs.csv", "cpu").get(0))
                .doesNotContain("No trace");
        // Whether it wins within the other's time depends on the clock. Its final values win nothing.
        assertThat(column("new/report/summary.csv", "wins")).containsExactly("", "");
    }

    @Test
    void theSameRunOfAnotherVersionIsARivalAndTheReportNeedsNoOtherFolder() throws IOException {
        run("new", "sets: [mis-40]\nscales: {quick: {steps: 2000, instances: 3}}\nmethods: [sa, {stored: old}]");
        assertThat(ilpt("run", out.resolve("experiment.yaml"), "--out", out).err())
                .contains("3 runs, 0 to do");
        Files.move(folder.resolve("old"), folder.resolve("gone"));
        Path packed = folder.resolve("packed");

        assertThat(ilpt("pack", out, "--out", packed).status()).isZero();
        assertThat(ilpt("report", packed).status()).isZero();

        assertThat(column("packed/report/summary.csv", "label"))
                .containsExactly("sa", "sa (stored)", "PT (stored)", "Virtual best");
        List<String> wins = column("packed/report/summary.csv", "wins");
        assertThat(wins.get(1)).isNotEmpty().isEqualTo(wins.get(0));
        assertThat(packed.resolve("report/speed.csv")).hasSameTextualContentAs(out.resolve("report/speed.csv"));
    }

    @Test
    void aRowFromAnotherProcessorOrWithFewerInstancesIsNotRanked() throws IOException {
        String timed = "sets: [mis-40]\nscales: {quick: {time-limit: 0.05, instances: %d}}\nmethods: [sa, tau-pt%s]";
        run("timed", timed.formatted(1, ""));
        String stored = ", {label: S, stored: {folder: timed, label: sa}}";
        assertThat(run("same", timed.formatted(1, stored)).out()).doesNotContain("Not ranked");
        assertThat(run("more", timed.formatted(2, stored)).out()).contains("1 not run", "Not ranked");

        Path runs = folder.resolve("timed/runs.csv");
        Files.writeString(
                runs,
                Files.readString(runs).replace(column("timed/runs.csv", "cpu").get(0), "Other"));
        assertThat(run("same", timed.formatted(1, stored)).out()).contains("Not ranked");
    }

    @Test
    void storedRowsAloneMakeAReportAndRemovingThemRemovesTheCopies() throws IOException {
        assertThat(run("new", "sets: [mis-40]\nscales: {quick: {instances: 2}}\nmethods: [{stored: old}]")
                        .out())
                .contains("PT (stored)", "2 instances, 2,000 steps, 1 thread, all feasible");

        assertThat(run("new", "sets: [mis-40]\nscales: {quick: {steps: 5, instances: 2}}\nmethods: [sa]")
                        .out())
                .doesNotContain("stored");
    }

    @Test
    void aRowWithNoRunOnTheseInstancesIsNamed() throws IOException {
        Call run = run(
                "new",
                "sets: [mis-41]\nscales: {quick: {steps: 5, instances: 1}}\nmethods: [sa, {label: PT, stored: old}]");

        assertThat(run.err()).contains("skipping PT: its folder has no run on any of these instances");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            new | {stored: absent}                      | there is no such folder
            new | {label: x, stored: old}               | has no row 'x'
            new | {label: sa, stored: old}              | 'sa' appears twice
            new | {stored: old, settings: {tau: 1}}     | shown as they are
            old | {stored: old}                         | this very folder
            """)
    void aMistakeIsRefused(String name, String method, String message) throws IOException {
        run(name, "sets: [mis-40]\nscales: {quick: {steps: 5, instances: 1}}\nmethods: [sa, " + method + "]")
                .assertRefused(message);
    }
}
