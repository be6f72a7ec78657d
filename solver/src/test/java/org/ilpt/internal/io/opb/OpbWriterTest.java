package org.ilpt.internal.io.opb;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpbWriterTest extends FileTest {
    @Test
    void aStrictFileIsWrittenAsItWasWithNoWarning() {
        String text = "* #variable= 2 #constraint= 2\nmin: +3 x2 -1 x1 ;\n+1 x2 +1 x1 >= 1 ;\n-2 x1 = 0 ;\n";

        assertThat(written(read("in.opb", text))).content(UTF_8).isEqualTo(text);
        assertThat(warnings).isEmpty();
    }

    @Test
    void warnsOnceOfEachKindOfChange() {
        Model model = read(
                "m.lp",
                "max|2 a + b + 0 one - 5|st|r: a + b <= 1|s: a - b <= 0|t: 0 <= a + one <= 1|u: a >= -1e30|"
                        + "bounds|one = 1|bin|a b|end");
        written(model);

        assertThat(warnings)
                .map(warning -> warning.replaceAll(".*m\\.opb: |, (because|which).*", ""))
                .containsExactly(
                        "variable 'a' is renamed 'x1' (the first of 3)",
                        "the objective is written as 'max:'",
                        "the objective's constant c is written as 'c x + c ~x'",
                        "variable 'one' is fixed by a row at the end",
                        "row 'r' loses its name (the first of 4)",
                        "row 'r' is negated (the first of 2)",
                        "row 't' is split in two",
                        "row 'u' is left out");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            min|x|st|bounds|x <= 1|end,               variable 'x' is continuous
            min|x|st|gen|x|end,                       variable 'x' has the bounds 0 and infinity
            min|x|st|bounds|-1 <= x <= 0|gen|x|end,   variable 'x' has the bounds -1 and 0
            min|0.5 x|st|bin|x|end,                   variable 'x' has the cost 0.5
            min|x + 0.5|st|bin|x|end,                 the objective has the constant 0.5
            min|5e15 x + 5e15|st|bin|x|end,           add up to 1.0E16
            min|x|st|r: 1e16 x >= 1|bin|x|end,        row 'r' has the coefficient 1.0E16
            min|x|st|r: x <= 0.5|bin|x|end,           row 'r' has the side 0.5
            min|st|end,                               has no variable
            """)
    void refusesWhatItCannotHoldByName(String text, String cause) {
        Model model = read("m.lp", text);

        assertThatThrownBy(() -> written(model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause)
                .hasMessageEndingWith("write LP or MPS");
        assertThat(folder.resolve("m.opb")).doesNotExist();
        assertThat(warnings).isEmpty();
    }

    private Path written(Model model) {
        Path file = folder.resolve("m.opb");
        ModelFiles.write(model, file, warnings::add);
        return file;
    }
}
