package org.ilpt.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other modules use a module through its public packages alone. The JMH benchmarks time the solver's kernels, and are exempt. */
class ModuleBoundaryTest {
    @ParameterizedTest
    @CsvSource({
        "generators,org.ilpt.internal",
        "baselines,org.ilpt.internal",
        "reports,org.ilpt.internal",
        "harness,org.ilpt.internal",
        "harness,org.ilpt.reports.internal"
    })
    void noSourceImportsAnotherModulesInternals(String module, String internals) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".java"))
                            .filter(file -> !file.toString().endsWith("Bench.java")
                                    && !file.getParent().endsWith("bench")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain(internals + "."));
        }
    }
}
