package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no Slurm, and calls none. The script .ci/slurm tests the rest against a real one. */
class SlurmCommandsTest {
    @TempDir
    Path temp;

    @Test
    void refusesFlagsThatAreBadOrWouldBeIgnored() {
        Call.ilpt("run", "main_results", "--partition", "cpu").assertRefused("--partition", "add --slurm");
        Call.ilpt("run", "absent.yaml", "--slurm", "--time", "2h").assertRefused("time is '2h'", "H:MM:SS");
        Call.ilpt("run", "absent.yaml", "--slurm", "--jobs", 2).assertRefused("--max-jobs");
    }

    @Test
    void theJobsCommandsAreNeitherListedNorSuggested() {
        assertThat(Call.ilpt("--help").out()).contains("report").doesNotContain("slurm-");
        assertThat(Call.ilpt("slurm-tusk").err()).doesNotContain("slurm-task");
    }

    @Test
    void aTaskDoesItsOwnRunsAndTheReportSaysWhatIsLeft() throws IOException {
        Path file = Files.writeString(temp.resolve("mine.yaml"), """
                sets: [mis-100]
                seeds: [0, 1, 2]
                methods: [sa]
                scales: {smoke: {time-limit: 0.05, instances: 1}}
                """);
        Path tasks = Files.writeString(temp.resolve("1.tasks"), "1\n0 2\n");
        Path out = temp.resolve("out");
        assertThat(Call.ilpt("slurm-collect", file, out).status()).isZero();
        assertThat(Call.ilpt("slurm-task", file, out, tasks, 1).status()).isZero();

        Call report = Call.ilpt("slurm-collect", "--report", out, temp.resolve("lost.yaml"), out, file, out);
        assertThat(report.out()).contains("Report: ");
        assertThat(report.err()).contains("lost.yaml", "mine lacks 1 run;");
        assertThat(report.status()).isEqualTo(1);
        assertThat(Files.readAllLines(out.resolve("runs.csv")))
                .map(row -> row.split(",", -1)[6])
                .containsExactly("seed", "0", "2");
    }
}
