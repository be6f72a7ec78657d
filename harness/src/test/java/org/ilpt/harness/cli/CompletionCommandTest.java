package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ilpt.harness.methods.MethodRegistry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has bash run the script. {@code .ci/archive} also types into an interactive bash and zsh. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs bash")
class CompletionCommandTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void writeTheScriptAndSomeFiles() throws IOException {
        Files.writeString(folder.resolve("script"), ilpt("completion", "bash").out());
        Files.createFile(folder.resolve("my model.lp"));
        Files.createDirectory(folder.resolve("my runs"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ilpt s                                  | solve
            ilpt --v                                | --version
            ilpt solve --time                       | --time-limit
            ilpt solve --method=sa                  | sa,sa-reheat
            ilpt solve m.lp --device o              | opencl
            ilpt solve my                           | my model.lp,my runs
            ilpt solve --json --tau 1:2 --seed=1 my | my model.lp,my runs
            ilpt solve --seed my                    |
            ilpt solve a.lp my                      |
            ilpt check a\\ b.lp my                  | my model.lp,my runs
            ilpt report my                          | my runs
            ilpt run m                              | main_results,mipfeas,miplib,my model.lp,my runs
            ilpt run all --scale s                  | smoke
            ilpt generate mis-15                    | mis-1500
            ilpt completion z                       | zsh
            ilpt unknown my                         |
            """)
    void bashOffersWhatCanFollow(String line, String expected) throws IOException {
        assertThat(offers(line)).containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(","));
    }

    @Test
    void everyMethodIsOfferedAndNoHiddenCommand() throws IOException {
        assertThat(offers("ilpt solve --method ")).isEqualTo(MethodRegistry.ids());
        assertThat(ilpt("completion", "zsh").out()).contains("'solve:").doesNotContain("slurm-task");
    }

    @Test
    void anotherShellIsRefused() {
        ilpt("completion", "fish").assertRefused("bash", "zsh");
    }

    private static List<String> offers(String line) throws IOException {
        String script = """
                . ./script
                COMP_LINE=$1 COMP_POINT=${#1}
                _ilpt ilpt "${1##*[ =]}"
                for word in "${COMPREPLY[@]}"; do echo "$word"; done
                """;
        Process bash = new ProcessBuilder("bash", "-c", script, "bash", line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(bash.getInputStream().readAllBytes(), UTF_8).lines().toList();
    }
}
