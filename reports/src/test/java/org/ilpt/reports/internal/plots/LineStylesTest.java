package org.ilpt.reports.internal.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ilpt.reports.SyntheticFolder;
import org.ilpt.reports.internal.stats.Curve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines can be told apart, and ticks name what is drawn. */
class LineStylesTest {
    @TempDir
    Path path;

    @Test
    void aMethodKeepsItsStyleWhateverElseIsPlotted() throws IOException {
        assertThat(styles(new SyntheticFolder(path).method("scip").solved("exact", "a", 1))
                        .get("exact"))
                .isEqualTo(styles(new SyntheticFolder(path).solved("sa", "a", 1).solved("scip", "a", 1))
                        .get("scip"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "auto sa sa-reheat tau-pt lambda-pt scip dins gins rins rens cp-sat gurobi",
                "sa sa sa sa sa sa sa sa sa sa sa sa sa sa",
                "sa sa sa sa sa sa sa sa dins auto auto auto auto auto scip",
                "sa sa sa tau-pt tau-pt tau-pt"
            })
    void noTwoLabelsShareColourAndDashes(String methods) throws IOException {
        SyntheticFolder folder = new SyntheticFolder(path);
        List<String> names = List.of(methods.split(" ", -1));
        IntStream.range(0, names.size())
                .forEach(i -> folder.method(names.get(i)).solved("label" + i, "a", 1));
        assertThat(styles(folder).values().stream().map(style -> List.of(style.colour(), style.dashes())))
                .hasSameSizeAs(names)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"-1,-3", "-0.01,-1", "0,0", "0.01,1", "0.1,2", "100,5", "1e6,9"})
    void ticksNameTheGapThatIsDrawnThere(String gap, int position) {
        assertThat(GapScale.position(Double.parseDouble(gap))).isCloseTo(position, within(1e-12));
        assertThat(GapScale.label(position)).isEqualTo(gap);
    }

    private static Map<String, LineStyle> styles(SyntheticFolder folder) throws IOException {
        List<Curve> curves = folder.sets().get(0).cells().stream()
                .map(cell -> new Curve(cell, List.of()))
                .toList();
        return LineStyles.of(new Panel("s", Panel.Kind.GAP_BY_TIME, curves, Map.of(), List.of()));
    }
}
