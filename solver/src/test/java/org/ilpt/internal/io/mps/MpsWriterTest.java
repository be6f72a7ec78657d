package org.ilpt.internal.io.mps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.ModelFiles;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsWriterTest extends FileTest {
    @Test
    void leavesNothingToAReadersDefaults() {
        Model model = read(
                "m.lp",
                "max|2 b + n + 0 idle + m + 7|st|RHS: 1 <= b + 2.5 n <= 4|none: m >= -1e30|"
                        + "bounds|-inf <= m <= -3|bin|b|gen|n m|end");

        assertThat(written(model)).content(UTF_8).isEqualTo("""
                NAME
                OBJSENSE
                    MAX
                ROWS
                 N  obj
                 G  RHS
                 G  none
                COLUMNS
                    MARKER    'MARKER'                 'INTORG'
                    b         obj       2
                    b         RHS       1
                    n         obj       1
                    n         RHS       2.5
                    MARKER    'MARKER'                 'INTEND'
                    idle      obj       0
                    MARKER    'MARKER'                 'INTORG'
                    m         obj       1
                    m         none      1
                    MARKER    'MARKER'                 'INTEND'
                RHS
                    RHS1      obj       -7
                    RHS1      RHS       1
                    RHS1      none      -1e30
                RANGES
                    RNG       RHS       3
                BOUNDS
                 BV BND       b
                 LO BND       n         0
                 PL BND       n
                 MI BND       m
                 UP BND       m         -3
                ENDATA
                """);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.3, 1", "-1e15, 0.001, 1", "-0.001, 1e15, 1", "-9e19, 9e19, 2", "2, 1, 2", "-0.1, 0.2, 2"})
    void splitsARowOnlyIfNoRangeIsExact(double lower, double upper, int rows) {
        ModelBuilder builder = Model.builder();
        builder.addRow("r", lower, upper);
        Model copy = ModelFiles.read(written(builder.build()));

        assertThat(copy.rowCount()).isEqualTo(rows);
        assertThat(copy.rowLower(0)).isEqualTo(lower);
        assertThat(copy.rowUpper(rows - 1)).isEqualTo(upper);
        assertThat(warnings).hasSize(rows - 1);
    }

    private Path written(Model model) {
        Path file = folder.resolve("m.mps");
        ModelFiles.write(model, file, warnings::add);
        return file;
    }
}
