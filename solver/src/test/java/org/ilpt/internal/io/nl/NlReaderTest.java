package org.ilpt.internal.io.nl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.SolutionFiles;
import org.ilpt.internal.io.FileTest;
import org.ilpt.internal.io.NlLayouts;
import org.ilpt.internal.io.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code RandomFilesTest} has the text form's round trips and mutations. */
class NlReaderTest extends FileTest {
    private static final String FILE = "g3 1 1 0| 2 1 1 0 0| 0 0| 0 0| 0 0 0| 0 0 0 1| 0 1 0 0 0| 2 1| 0 0| 0 0 0 0 0"
            + "|C0|n2|O0 1|n100|x1|1 3|r|0 4 25|b|3|2 0|k1|1|J0 2|0 6|1 4|G0 1|1 5";

    private static Model read(byte[] bytes) {
        return ModelFiles.read(new ByteArrayInputStream(bytes), "m", warning -> {});
    }

    @Test
    void readsTheModelAndItsInitialValues() {
        Path file = file("m.nl", FILE);
        Model model = ModelFiles.read(file);

        assertThat(describe(model))
                .isEqualTo("MAXIMIZE 100 / v0 0 real -inf..inf / v1 5 int 0..inf / c0 6 v0 4 v1 2..23");
        assertThat(SolutionFiles.readStart(model, file, warnings::add).values()).containsExactly(Double.NaN, 3);
    }

    @Test
    void theBinaryFormReadsBackAndAnyCutOrChangeGivesAModelOrOneLine() {
        int refused = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            Model model = Sample.of("nl", random).model();
            byte[] bytes = new NlLayouts(true, random).write(model);
            assertThat(describe(read(bytes))).isEqualTo(describe(model));

            byte[] cut = Arrays.copyOf(bytes, random.nextInt(bytes.length));
            assertThatThrownBy(() -> read(cut)).isInstanceOf(InputException.class);
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                read(bytes);
            } catch (InputException e) {
                assertThat(e).hasMessageMatching("m(:\\d+)?: .+; .+");
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 900);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            |n2|        ; |o2|v0|v1|          ; 12 ; constraint 0 is nonlinear
            |n100|      ; |o5|v0|n2|          ; 14 ; the objective is nonlinear
            |C0|        ; |V2 0 0|n1|C0|      ; 11 ; defined variables
            |0 4 25|    ; |5 1 1|             ; 18 ; complementarity
            2 1 1 0 0   ; 2 1 2 0 0           ; 2  ; multiple objectives
            2 1 1 0 0   ; 2000000000 1 1 0 0  ; 2  ; more than 50,000,000 variables
            | 2 1|      ; | 2000000000 1|     ; 8  ; more than 500,000,000 nonzeros
            |1 4|       ; |2 4|               ; 26 ; beyond what the header counts
            |G0 1|1 5   ; |                   ; 26 ; cut short
            """)
    void refusesWithTheLineAndTheCause(String part, String replacement, int line, String cause) {
        assertRefused(() -> read("m.nl", FILE.replace(part, replacement)), "m.nl", line, cause);
    }
}
