package org.ilpt.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ilpt.Checker;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.Solution;
import org.ilpt.Verdict;
import org.ilpt.oracle.Needs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Small files as people and tools write them, each with a known optimum, which is found here by enumeration. */
class FormatCasesTest {
    @TestFactory
    Stream<DynamicTest> eachFileHasItsOptimumOrIsRefused() throws IOException {
        Path table = Needs.publicFile("formats/expected.tsv");
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> dynamicTest(row[0] + ": " + row[2], () -> check(table.resolveSibling(row[0]), row[1])));
    }

    private static void check(Path file, String expected) {
        if (file.endsWith("continuous.lp")) {
            // Reading keeps the variable as it is. Refusing it is the solver's part.
            assertThat(FileTest.describe(ModelFiles.read(file))).contains("/ c 6 real 0..inf /");
        } else if (expected.equals("refused")) {
            assertThatThrownBy(() -> ModelFiles.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageMatching(".+:\\d+: .+; .+");
        } else {
            Model model = ModelFiles.read(file);
            assertThat(model.sense().sign() * minimum(model, new double[model.variableCount()], 0))
                    .isEqualTo(Double.parseDouble(expected));
        }
    }

    /** Returns the least objective, turned to a minimum, over all values of the variables from j on. */
    private static double minimum(Model model, double[] values, int j) {
        if (j == values.length) {
            Verdict verdict = Checker.check(model, Solution.of(model, values));
            return verdict.feasible() ? model.sense().sign() * verdict.objective() : Double.POSITIVE_INFINITY;
        }
        assertThat(model.isInteger(j)).isTrue();
        assertThat(model.upper(j) - model.lower(j)).isFinite();
        double best = Double.POSITIVE_INFINITY;
        for (values[j] = model.lower(j); values[j] <= model.upper(j); values[j]++) {
            best = Math.min(best, minimum(model, values, j + 1));
        }
        return best;
    }
}
