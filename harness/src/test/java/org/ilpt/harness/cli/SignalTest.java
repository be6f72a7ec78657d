package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ilpt.harness.text.NumberText;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real signals to a real process. The timeout only turns a hang into a failure. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SignalTest {
    @ParameterizedTest
    @CsvSource({"INT,auto", "TERM,auto", "TERM,tau-pt", "INT,scip"})
    void aSignalWritesAndPrintsTheBestSolutionSoFar(String signal, String method, @TempDir Path folder)
            throws Exception {
        ilpt("generate", "mvc-1000", "--out", folder);
        Path model = folder.resolve("mvc-1000-test-0.lp");
        Path solution = Files.writeString(folder.resolve("best.sol"), "an older file");
        // A build in the background hands its children an ignored SIGINT.
        List<String> call = new ArrayList<>(List.of("env", "--default-signal=INT"));
        call.addAll(Call.inOwnProcess(
                "solve", model, "--method", method, "--time-limit=600", "--json", "--solution", solution));
        Process process = new ProcessBuilder(call).start();
        try (BufferedReader log = process.errorReader(UTF_8)) {
            assertThat(log.lines().anyMatch(line -> line.matches(" *[0-9.]+ +[0-9]+ +[0-9].*")))
                    .isTrue();

            new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                    .start()
                    .waitFor();

            JsonNode result =
                    new ObjectMapper().readTree(process.getInputStream().readAllBytes());
            assertThat(process.waitFor()).isZero();
            assertThat(result.get("status").asText()).isEqualTo("feasible");
            assertThat(ilpt("check", model, solution).out().lines())
                    .containsExactly(
                            "feasible",
                            "objective "
                                    + NumberText.readable(
                                            result.get("objective").asDouble()));
        } finally {
            process.destroyForcibly();
        }
    }
}
