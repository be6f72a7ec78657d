package org.ilpt.internal.tempering.proposal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Starts a real JVM with the launchers' options. */
class JvmOptionsTest {
    private static final String OPTIONS =
            "@" + Path.of(System.getProperty("ilpt.home"), "harness/src/launcher/jvm.options");

    @Test
    void theyGiveTheSolverSimdWithNoWarning() throws IOException {
        assertThat(output(OPTIONS)).isEqualTo("SIMD");
    }

    @Test
    void withoutThemThePlainLoopRuns() throws IOException {
        assertThat(output()).isEqualTo("plain");
    }

    static final class Probe {
        private Probe() {}

        public static void main(String[] args) {
            System.out.print(Sweep.simd().isPresent() ? "SIMD" : "plain");
        }
    }

    private static String output(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(options));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
        ProcessBuilder jvm = new ProcessBuilder(command).redirectErrorStream(true);
        jvm.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPTIONS"));
        return new String(jvm.start().getInputStream().readAllBytes(), UTF_8);
    }
}
