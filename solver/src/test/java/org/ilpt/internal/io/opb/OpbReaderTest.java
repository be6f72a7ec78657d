package org.ilpt.internal.io.opb;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.SolutionFiles;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpbReaderTest extends FileTest {
    @Test
    void turnsNegatedLiteralsIntoConstants() {
        assertThat(describe(
                        read("m.opb", "* c|min: +2 ~x2 -3 x1;|* c|+4 ~x1|-1 ~x2 >= 2 ;|1 x1 +1 ~x1 = 1; 3*x2 <= -1;")))
                .isEqualTo("MINIMIZE 2 / x2 -2 int 0..1 / x1 -3 int 0..1"
                        + " / R1 1 x2 -4 x1 -1..inf / R2 0..0 / R3 3 x2 -inf..-1");
    }

    @Test
    void readsNamesWithBracketsDotsAndAccents() {
        assertThat(rows(read("m.opb", "+1 é.a_1 +2 x[a-b,2] +3 _y(1).z >= 1;")))
                .isEqualTo("R1 1 é.a_1 2 x[a-b,2] 3 _y(1).z 1..inf");
    }

    @Test
    void theEndOfALineWillDoForASemicolon() {
        String expected = describe(read("m.opb", "min: +1 x1 +2 x2;|+1 x1|+1 x2 >= 1;|+1 ~x2 >= 1;"));

        assertThat(describe(read("m.opb", "min: +1 x1 +2 x2|+1 x1 +1 x2 >= 1|+1 ~x2 >= 1")))
                .isEqualTo(expected);
        assertThat(describe(read("m.opb", "min: +1 x1|+2 x2;|+1 x1|+1 x2 >= 1|+1 ~x2 >= 1|")))
                .isEqualTo(expected);
    }

    /** Every 0-1 point of the file's own variables has one completion that the added rows allow, and that has the polynomial's value. */
    @Test
    void productsOfLiteralsKeepEveryPointsValue() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder("min: +0 x0 +0 x1 +0 x2");
            int[] polynomial = new int[8];
            for (int term = 0; term < 4; term++) {
                int coefficient = random.nextInt(19) - 9;
                int[] literals = random.ints(1 + random.nextInt(3), 0, 6).toArray();
                text.append(" ").append(coefficient);
                IntStream.of(literals)
                        .forEach(l -> text.append(l % 2 == 0 ? " x" : " ~x").append(l / 2));
                for (int point = 0; point < 8; point++) {
                    int bits = point;
                    polynomial[point] +=
                            IntStream.of(literals).allMatch(l -> ((bits >> (l / 2)) & 1) != l % 2) ? coefficient : 0;
                }
            }
            Model model = read("m.opb", text + ";");
            int feasible = 0;
            for (int point = 0; point < 1 << model.variableCount(); point++) {
                int bits = point;
                Solution solution = Solution.of(
                        model,
                        IntStream.range(0, model.variableCount())
                                .mapToDouble(j -> (bits >> j) & 1)
                                .toArray());
                if (Checker.check(model, solution).feasible()) {
                    feasible++;
                    assertThat(solution.objective()).as("%s", text).isEqualTo(polynomial[point % 8]);
                }
            }
            assertThat(feasible).as("%s", text).isEqualTo(8);
        }
    }

    @Test
    void aSolutionFileLeavesTheProductsOut() {
        Model model = read("m.opb", "min: -3 x1 ~x2 +1 ~x2 x1 +1 x3;");
        Solution solution = Solution.of(model, 1, 0, 1, 1);
        Path file = folder.resolve("m.sol");

        SolutionFiles.write(model, solution, file);

        assertThat(file).hasContent("=obj= -1\nx1 1\nx3 1\n");
        assertThat(SolutionFiles.read(model, file, warnings::add)).isEqualTo(solution);
        assertThat(SolutionFiles.read(model, file("pb.sol", "v x1 -x2 x3"), warnings::add))
                .isEqualTo(solution);
        assertThat(warnings).isEmpty();
    }

    @Test
    void needsNoObjective() {
        assertThat(describe(read("m.opb", "+1 x1 >= 1;"))).isEqualTo("MINIMIZE 0 / x1 0 int 0..1 / R1 1 x1 1..inf");
    }

    @Test
    void readsTheNewerHeaderConstantsAndRemarks() {
        String header = "* #variable= 9 #constraint= 1 #equal= 0 intsize= 3|";
        assertThat(describe(read("m.opb", header + "max: +1 x1 +5; * why|+2 x1 -1 ≥ 0 ;")))
                .isEqualTo("MAXIMIZE 5 / x1 1 int 0..1 / R1 2 x1 1..inf");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1,0,0", "1,-0,0", "-1,0,1", "10,0,1", "1,0.5,1", "-0.1,-40,1"})
    void warnsIfScipHasRescaledTheObjective(String scale, String offset, int count) {
        Model model =
                read("m.opb", "*   Obj. scale       : " + scale + "|*   Obj. offset      : " + offset + "|min: 3 x;");
        assertThat(describe(model)).isEqualTo("MINIMIZE 0 / x 3 int 0..1 / ");
        assertThat(warnings).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            * only a comment                          @ 1 @ an objective or a constraint
            min: +1 x1|+1 x2|>= 1;                    @ 3 @ expected ';'
            min: +1 x1 * total cost|+1 x1 >= 1        @ 2 @ expected ';'
            +1 x1 * >= 1 ;                            @ 1 @ a variable
            min: +1 x1|+1 x2|+1 x3 >= 1               @ 3 @ expected ';'
            +1 ~~x1 >= 1 ;                            @ 1 @ a variable
            min: +1 x1, +1 x2 ;                       @ 1 @ 'x1,' is not a variable
            min: +1 x[1], +1 x2 ;                     @ 1 @ 'x[1],' is not a variable
            +1 ¬x1 >= 1 ;                             @ 1 @ '¬x1' is not a variable
            +1 x1·x2 >= 1 ;                           @ 1 @ is not a variable
            +1 /2 >= 1 ;                              @ 1 @ is not a variable
            +1 x1 > 0 ;                               @ 1 @ strict
            +1 x1!=1 ;                                @ 1 @ not a linear relation
            +9007199254740991 x1 +2 x1 >= 1 ;         @ 1 @ 2^53
            * #variable= 2147483648|+1 x1 >= 1;       @ 1 @ more than 50,000,000 variables
            * #constraint= 99999999999999999999|min:; @ 1 @ more than 50,000,000 rows
            soft: 3 ;                                 @ 1 @ soft constraints
            +1 x1 >= 1 ;|[2] +1 x1 >= 1 ;             @ 2 @ soft constraints
            x1 >= 1 ;                                 @ 1 @ a coefficient
            +1 x1 >= 1 ;|+1 x1 >= 1                   @ 2 @ cut short
            +1 x1 >= 1 +1 x2 >= 1;                    @ 1 @ expected ';'
            +9007199254740993 x1 >= 1 ;               @ 1 @ 2^53
            * #variable= 1 #constraint= 2|+1 x1 >= 1; @ 2 @ 1 of the 2
            """)
    void refusesWithTheLineAndTheCause(String text, int line, String cause) {
        assertRefused(() -> read("m.opb", text), "m.opb", line, cause);
    }
}
