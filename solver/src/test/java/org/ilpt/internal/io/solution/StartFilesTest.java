package org.ilpt.internal.io.solution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.ilpt.Model;
import org.ilpt.SolutionFiles;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartFilesTest extends FileTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Feasible solution - objective 5.0|0 x 1.0 1.0|1 y 2.0 2.0 ; [1.0, 2.0, 0.0]
            x 1|y NaN|z 0                                             ; [1.0, NaN, 0.0]
            x 1|y 1e+101|z 5                                          ; [1.0, NaN, 5.0]
            x 1                                                       ; [1.0, NaN, NaN]
            x 3                                                       ; [3.0, 0.0, 0.0]
            x 0|y 0|z 0                                               ; [0.0, 0.0, 0.0]
            """)
    void aValueThatIsLeftOutIsOpenUnlessZerosAreFeasible(String text, String values) {
        Model model = read("m.lp", "min|x + 2 y + 0 z|st|x + y + z >= 3|gen|x y z|end");

        assertThat(Arrays.toString(SolutionFiles.readStart(model, file("s.mst", text), warnings::add)
                        .values()))
                .isEqualTo(values);
        assertThat(warnings).isEmpty();
    }
}
