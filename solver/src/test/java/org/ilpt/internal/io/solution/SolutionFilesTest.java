package org.ilpt.internal.io.solution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Solution;
import org.ilpt.SolutionFiles;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionFilesTest extends FileTest {
    private static final String HIGHS = "Model status|Optimal||# Primal solution values|Feasible|Objective 3|";

    private final Model model = modelOf("x", "item 2", "z");

    @Test
    void writesTheObjectiveAndTheNonzeros() {
        Path file = folder.resolve("s.sol");
        SolutionFiles.write(model, Solution.of(model, 1, -2.5, 0), file);
        assertThat(file).hasContent("=obj= -1.5\nx 1\nitem 2 -2.5\n");
    }

    @Test
    void awkwardNamesAndAnyValuesReadBack() {
        Model awkward = modelOf("a", "a 1", "a  1", "=obj=", "#x", "é[1, 2]", "f(obj:1)", "objective value:", "7");
        Random random = new Random(3);
        for (String name : List.of("s.sol", "s.sol.gz")) {
            Solution solution =
                    Solution.of(awkward, random.doubles(9, -1e9, 1e9).toArray());
            SolutionFiles.write(awkward, solution, folder.resolve(name));
            assertThat(SolutionFiles.read(awkward, folder.resolve(name), warnings::add))
                    .isEqualTo(solution);
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=obj= 3|z 2|x 1",
                "|  x\t1.0\r|z   +2e0 \r|item 2 -0",
                "solution status: optimal solution found|objective value:   3|x    1 \t(obj:1)|z    2 \t(obj:1)",
                "# Solution for model m|# Objective value = 3|x 1|item 2 0|z 2",
                "SOLUTION STATUS: OPTIMAL|OBJECTIVE\tVALUE:\t3|x 1 (OBJ:1)|z 2",
                "x 1|z 2|=OBJ= 3",
                HIGHS + "# Columns 3|x 1|item 2 0|z 2|# Rows 1|x 7||# Dual solution values|Feasible|# Columns 3|x 5",
                HIGHS + "# Columns -2|x 1 0|z 2 2",
                "Objective 3|# Columns 3|x 1|item 2 0|z 2",
                "Columns|Index Status Lower Upper Primal Dual Type Name|0 0 1 1 Integer x|1 LB -inf inf 0 -4 item 2|"
                        + "2 BS 0 9 2 0 Continuous z|Rows|Index|0 0 1 1 x||Model status: Optimal||Objective value: 3",
                "Optimal - objective value -3.00000000|      0 x   1   1|**    2 z   2  -1"
            })
    void readsWhatSolversWrite(String text) {
        assertThat(read(text).values()).containsExactly(1, 0, 2);
        assertThat(warnings).isEmpty();
    }

    @Test
    void readsCbcsColumnsAfterItsRowsAndTheLiteralsOfPseudoBooleanSolvers() {
        Model plain = modelOf("v", "c", "x1");
        for (String text : List.of(
                "Optimal - objective value 2|0 c 7 0|1 r 1 0|0 v 1 0|1 c 0 0|2 x1 1 0",
                "c a solver|o 3|o 2|s OPTIMUM FOUND|v v -c|v x1",
                "v 1|c 0|x1 1")) {
            assertThat(SolutionFiles.read(plain, file("s.sol", text), warnings::add)
                            .values())
                    .containsExactly(1, 0, 1);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void takesASimilarNameOnlyIfItIsTheOnlyOne() {
        assertThat(read("X 1|item_2 2").values()).containsExactly(1, 2, 0);
        assertThat(warnings).singleElement().asString().contains("'X' is read as the model's 'x'");
        assertRefused(() -> SolutionFiles.read(modelOf("ab", "AB"), file("s.sol", "Ab 1")), "s.sol", 1, "no variable");
    }

    @Test
    void givesOnlyAWritersStandInForAConstantItsValue() {
        Model written = read(
                "m.lp",
                "min| x + 7 Constant + 2 ONE_VAR_CONSTANT + 0 k|st| ONE_VAR_CONSTANT = 1|bounds| Constant = 1| k = 1|end");
        assertThat(SolutionFiles.read(written, file("s.sol", "=obj= 10|x 1"), warnings::add)
                        .values())
                .containsExactly(1, 1, 1, 0);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=obj= 13|x 1|z 12",
                "objective value: 13|x 1 (obj:1)|z 12 (obj:1)",
                "# Solution for model m|# Objective value = 13|item 2 0|x 1|z 12",
                "Model status|Optimal||# Primal solution values|Feasible|Objective 13|# Columns 3|item 2 0|x 1|z 12",
                "Model status|Optimal||# Primal solution values|Feasible|Objective 13|# Columns -2|x 1 0|z 12 2"
            })
    void noTruncationPassesInSilence(String text) {
        for (int length = 0; length <= text.length(); length++) {
            warnings.clear();
            try {
                double[] values = read(text.substring(0, length)).values();
                assertThat(Arrays.equals(values, new double[] {1, 0, 12}))
                        .as(text.substring(0, length))
                        .isEqualTo(warnings.isEmpty());
            } catch (InputException e) {
                assertThat(length).as(e.getMessage()).isLessThan(text.length());
            }
        }
    }

    @Test
    void ignoresLongLines() {
        String gap = " ".repeat(1 << 20);
        assertThat(read("#" + "x".repeat(1 << 20) + "|" + gap + "x" + gap + "1" + gap + "|z 2")
                        .values())
                .containsExactly(1, 0, 2);
    }

    @Test
    void doesNotTrustTheStatedObjective() {
        assertThat(read("=obj= 9|x 1").objective()).isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains("s.sol:1: the stated objective is 9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            '# a remark'  ; 1 ; holds no solution
            =infeas=      ; 1 ; no solution
            x 1|y 1       ; 2 ; no variable 'y'
            solution status: infeasible|no solution available ; 2 ; no solution
            objective value: 1|x 1|objective value: 2         ; 3 ; second solution
            Model status|Infeasible|# Primal solution values|None ; 4 ; no solution
            Model status|Optimal                              ; 2 ; cut short
            Model status|# Columns 3|x 1                      ; 3 ; cut short
            Objective 1|# Columns 1|x 1|Objective 2           ; 4 ; one solution
            Columns|Index|0 0 1 1 Integer x                   ; 3 ; cut short
            Columns|Index|0 0 1 Integer x|Rows                ; 3 ; no value
            Infeasible - objective value 1|0 x 1 0            ; 1 ; no solution
            Optimal - objective value 1|0 y 1 0|1 x 1 0       ; 2 ; no variable 'y'
            c solver|s UNSATISFIABLE                          ; 2 ; no solution
            o 1|s SATISFIABLE                                 ; 2 ; cut short
            <?xml version="1.0"?>                             ; 1 ; not supported
            3 1 : Number of columns and rows|T Primal solution ; 1 ; old raw style
            x 1|z 1|x 1   ; 3 ; already has a value on line 1
            x             ; 1 ; not a name and a value
            x 0,5         ; 1 ; decimal comma
            x NaN         ; 1 ; not a finite number
            x inf         ; 1 ; not a finite number
            """)
    void refusesWithTheLineAndTheCause(String text, int line, String cause) {
        assertRefused(() -> read(text), "s.sol", line, cause);
    }

    @Test
    void writesNothingThatWouldNotReadBack() {
        Path file = folder.resolve("s.sol");
        for (Model bad : List.of(modelOf("x", "x"), modelOf("x", " "), modelOf("x", "a\nb"))) {
            assertThatThrownBy(() -> SolutionFiles.write(bad, Solution.of(bad, 1, 1), file))
                    .isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> SolutionFiles.write(model, Solution.of(model, 0, Double.NaN, 0), file))
                .isInstanceOf(InputException.class);
        assertThat(file).doesNotExist();
    }

    private Solution read(String text) {
        return SolutionFiles.read(model, file("s.sol", text), warnings::add);
    }

    private static Model modelOf(String... names) {
        ModelBuilder builder = Model.builder();
        for (String name : names) {
            builder.addBinary(name, 1);
        }
        return builder.build();
    }
}
