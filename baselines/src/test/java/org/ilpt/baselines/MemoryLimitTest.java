package org.ilpt.baselines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ilpt.Model;
import org.ilpt.ModelFormat;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Status;
import org.ilpt.baselines.process.ChildProcess;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.MemoryLimit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeout only turns a hang into a failure. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class MemoryLimitTest {
    private final List<String> warnings = new ArrayList<>();
    private final OptionsBuilder endless = Options.builder().timeLimit(600).warningListener(warnings::add);

    @AfterEach
    void forgetTheLimit() {
        System.clearProperty(MemoryLimit.PROPERTY);
    }

    @Test
    void scipStopsAtItsLimitAndKeepsItsSolution() {
        System.setProperty(MemoryLimit.PROPERTY, "1");
        Model model = Models.hard();
        endless.start(Solution.of(model, new double[model.variableCount()]));

        assertThat(Baseline.SCIP.solve(model, endless.build()).status()).isEqualTo(Status.FEASIBLE);
        assertThat(warnings).singleElement().asString().contains("memory limit", MemoryLimit.PROPERTY);
    }

    @Test
    void theHybridGoesOnWithoutAScipAtItsLimit() {
        System.setProperty(MemoryLimit.PROPERTY, "1");

        Result result = Hybrid.solve(
                Models.hard(),
                endless.threads(2).stopWhen(() -> !warnings.isEmpty()).build());

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(warnings).first().asString().contains("SCIP", "memory limit", "the search goes on");
    }

    @Test
    void byDefaultTheLimitFollowsTheMemory() {
        assertThat(MemoryLimit.scipSetting(25))
                .isEqualTo("limits/memory = " + (Runtime.getRuntime().maxMemory() >> 20) / 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8g", "0", "-1", "0x10"})
    void aBadLimitIsNamed(String limit) {
        System.setProperty(MemoryLimit.PROPERTY, limit);

        assertThat(List.of(Hybrid.unavailable(), Baseline.SCIP.unavailable()))
                .allSatisfy(line -> assertThat(line.orElseThrow()).contains(MemoryLimit.PROPERTY, "give megabytes"));
    }

    @Test
    void theOomKillerPrefersAChildJvm() throws IOException {
        Job job = new Job(Models.hard(), 600, 0, 1);
        try (ChildProcess child = Baseline.CP_SAT.start(job)) {
            long pid =
                    ProcessHandle.current().children().findAny().orElseThrow().pid();

            assertThat(Files.readString(Path.of("/proc/" + pid + "/oom_score_adj")))
                    .isEqualTo("1000\n");
            assertThat(child.processorTime()).as("the child is alive").isPresent();
        }
    }

    @Test
    void theOomKillerPrefersACommand(@TempDir Path folder) {
        String script = "until grep 1000 /proc/$$/oom_score_adj; do sleep 0.01; done";

        new Command(ModelFormat.LP, 0, Set.of(0))
                .solve(Models.small(0), endless.build(), scratch -> List.of("sh", "-c", script), folder.resolve("log"));

        assertThat(folder.resolve("log")).hasContent("1000");
    }
}
