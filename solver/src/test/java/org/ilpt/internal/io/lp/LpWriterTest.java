package org.ilpt.internal.io.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.ModelFiles;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.api.Test;

class LpWriterTest extends FileTest {
    private final List<String> changes = new ArrayList<>();

    @Test
    void splitsARangeInTwo() {
        ModelBuilder builder = Model.builder();
        builder.addTerm(builder.addRow("r", -1, 3), builder.addBinary("x", 0), 2);
        builder.addRow("r_hi", 0, 0);
        assertThat(rows(roundTrip(builder.build(), "m.lp")))
                .isEqualTo("r_lo 2 x -1..inf / r_hi#3 2 x -inf..3 / r_hi 0..0");
        assertThat(changes).hasSize(2).last().asString().contains("m.lp: row 'r' is split into 'r_lo' and 'r_hi#3'");
    }

    @Test
    void replacesOnlyTheNamesThatTheFormatCannotHold() throws IOException {
        List<String> names = List.of(
                "a b",
                "a_b",
                "x[1,2]",
                "1st",
                "End",
                "free",
                "inflow",
                "",
                "",
                "a:b",
                "x\nEnd",
                "(",
                "é",
                "y".repeat(300));
        ModelBuilder builder = Model.builder();
        for (String name : names) {
            builder.addTerm(builder.addRow(name, 1, 1), builder.addInteger(name, 1, -1, 1), 1);
        }
        Model copy = roundTrip(builder.build(), "m.lp");
        assertThat(IntStream.range(0, copy.variableCount()).mapToObj(copy::variableName))
                .containsExactly(
                        "a_b#1",
                        "a_b",
                        "x(1,2)",
                        "_1st",
                        "_End",
                        "_free",
                        "_inflow",
                        "_",
                        "_#9",
                        "a_b#10",
                        "x_End",
                        "_(",
                        "é",
                        "y".repeat(239));
        assertThat(copy.nonzeroCount()).isEqualTo(names.size());
        assertThat(Files.readString(folder.resolve("m.lp"))).contains("\\ variable a_b#1 stands for a b\n");
        assertThat(warnings).isEmpty();
        assertThat(changes).hasSize(2).first().asString().contains("'a b' is renamed 'a_b#1' (the first of 12)");
    }

    private Model roundTrip(Model model, String name) {
        Path file = folder.resolve(name);
        ModelFiles.write(model, file, changes::add);
        return ModelFiles.read(file, warnings::add);
    }
}
