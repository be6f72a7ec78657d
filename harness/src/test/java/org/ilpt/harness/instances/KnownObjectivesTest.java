package org.ilpt.harness.instances;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ilpt.InputException;
import org.ilpt.harness.instances.KnownObjectives.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownObjectivesTest {
    static final String VALUES = """
            # Known values
            =opt=  a-1   -3.5e2
            =best=\tmy model.mps.gz\t7
            =best dual= a-1 -400
            =best= a-1 -340

            =inf=  c
            =unkn= d
            """;

    @TempDir
    Path folder;

    @Test
    void optimaAndBestValuesAreReadInAnyEncoding() throws IOException {
        Path plain = Files.writeString(folder.resolve("a.solu"), VALUES);
        Path windows = Files.writeString(
                folder.resolve("b.solu"),
                "\uFEFF" + VALUES.replace("\n", "\r\n").replace("=opt=", "=OPT="),
                UTF_16LE);

        for (Path file : List.of(plain, windows)) {
            assertThat(KnownObjectives.read(List.of(file), warning -> {}).values())
                    .isEqualTo(Map.of(
                            "a-1",
                            new Value(-350, true),
                            "c",
                            new KnownObjectives.Value(Double.NaN, true),
                            "my model",
                            new Value(7, false)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =opt= a 3,5    | decimal point
            =opt= a        | is no reference value
            a 3            | is no reference value
            =otp= a 3      | is no reference value
            =best= a 1e999 | too large
            """)
    void aBadLineIsNamed(String line, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("a.solu"), "=opt= z 1\n" + line);

        assertThatThrownBy(() -> KnownObjectives.read(List.of(file), warning -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":2: ")
                .hasMessageContaining(message);
    }
}
