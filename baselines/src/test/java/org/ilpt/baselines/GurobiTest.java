package org.ilpt.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.ilpt.InputException;
import org.ilpt.Options;
import org.ilpt.baselines.process.ChildProcess;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.Supervisor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** What can be tested of Gurobi without a licence. With a licence, {@link BaselineTest} runs it. */
class GurobiTest {
    @Test
    @DisabledIfSystemProperty(named = "ilpt.gurobi", matches = "true")
    void theDefaultBuildHasNoGurobiAndSaysHowToAddIt() {
        assertThat(System.getProperty("java.class.path")).doesNotContainPattern("gurobi-[0-9.]+jar");
        assertRefused("gurobi is not built in", "ILPT_GUROBI=1");
    }

    @Test
    @EnabledIfSystemProperty(named = "ilpt.gurobi", matches = "true")
    void withoutALicenceItSaysSoAndAsksOnce() {
        Optional<String> first = Baseline.GUROBI.unavailable();
        assumeTrue(first.isPresent(), "Gurobi has a licence here");

        assertRefused("no valid licence", "GRB_LICENSE_FILE");
        assertThat(Baseline.GUROBI.unavailable().orElseThrow()).isSameAs(first.get());
    }

    @Test
    @EnabledIfSystemProperty(named = "ilpt.gurobi", matches = "true")
    void anotherVersionOnTheClassPathIsRefused(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("GRB.java"), """
                package com.gurobi.gurobi;
                public class GRB { public static final int VERSION_MAJOR = 11, VERSION_MINOR = 0, VERSION_TECHNICAL = 1; }
                """);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString()))
                .isZero();
        String classPath = folder + File.pathSeparator + System.getProperty("java.class.path");
        Job job = new Job(Models.small(0), 1, 0, 1);

        try (ChildProcess child =
                ChildProcess.start("gurobi", List.of("-cp", classPath, Child.class.getName(), "GUROBI"), job)) {
            assertThatThrownBy(() -> Supervisor.await(child, job, () -> false))
                    .hasMessageContaining("holds Gurobi 11.0.1; use " + Gurobi.VERSION);
        }
    }

    @Test
    void aParameterFileInTheWorkingFolderGetsAWarning(@TempDir Path folder) throws IOException {
        assertThat(Gurobi.warning(folder)).isEmpty();
        Files.writeString(folder.resolve("gurobi.env"), "MIPFocus 1\n");
        assertThat(Gurobi.warning(folder).orElseThrow()).contains("default settings", "gurobi.env");
    }

    @Test
    void theOthersAreAlwaysAvailable() {
        assertThat(Baseline.values())
                .filteredOn(baseline -> baseline != Baseline.GUROBI)
                .allMatch(baseline -> baseline.unavailable().isEmpty());
    }

    private static void assertRefused(String cause, String remedy) {
        String line = Baseline.GUROBI.unavailable().orElseThrow();

        assertThat(line).hasLineCount(1).contains(cause, remedy);
        assertThatThrownBy(() ->
                        Baseline.GUROBI.solve(Models.small(0), Options.builder().build()))
                .isInstanceOf(InputException.class)
                .hasMessage(line);
    }
}
