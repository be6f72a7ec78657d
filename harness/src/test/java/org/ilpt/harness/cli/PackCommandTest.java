package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackCommandTest {
    @TempDir
    Path folder;

    Path run(String name, String show) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".yaml"), """
                sets: [mis-40]
                methods: [{label: "=A", method: sa, grid: {flips: [1, 3]}}]
                report: {show: [%s]}
                scales: {quick: {steps: 1000, instances: 2}}
                """.formatted(show));
        assertThat(ilpt("run", file, "--out", folder.resolve("all").resolve(name))
                        .status())
                .isZero();
        return file;
    }

    @Test
    void thePackedCopyGivesTheSameReportWithOnlyWhatItNeeds() throws IOException {
        run("curves", "table, speed, anytime, acceptance");
        run("plain", "table, heatmap");
        Path whole = folder.resolve("all");
        Path packed = folder.resolve("packed");
        assertThat(ilpt("report", whole).status()).isZero();

        assertThat(ilpt("pack", whole, "--out", packed).status()).isZero();
        assertThat(ilpt("report", packed).status()).isZero();

        try (Stream<Path> files = Files.walk(whole)) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> file.getParent().endsWith("report")))
                    .hasSizeGreaterThan(10)
                    .allSatisfy(file ->
                            assertThat(packed.resolve(whole.relativize(file))).hasSameBinaryContentAs(file));
        }
        assertThat(packed.resolve("plain")).isDirectoryNotContaining("glob:**{.gz,runs,solutions}");
    }

    @Test
    void neitherPackingNorRunningReplacesResults() throws IOException {
        Path file = run("plain", "table");
        Path whole = folder.resolve("all/plain");
        Path packed = folder.resolve("packed");
        ilpt("pack", whole, "--out", packed);

        ilpt("run", file, "--out", packed).assertRefused("this folder is packed");
        ilpt("pack", whole, "--out", whole).assertRefused("this folder holds runs");
        ilpt("pack", packed, "--out", folder.resolve("again")).assertRefused("no runs to pack");
        ilpt("run", "all", "--out", whole).assertRefused("one experiment's results");
        assertThat(packed.resolve("runs.csv")).hasSameTextualContentAs(whole.resolve("runs.csv"));
    }
}
