package org.ilpt.reports.internal.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.ilpt.reports.SyntheticFolder;
import org.ilpt.reports.internal.plots.Panel;
import org.ilpt.reports.internal.read.ResultsFolder;
import org.ilpt.reports.internal.read.Series;
import org.ilpt.reports.internal.read.Traces;
import org.ilpt.reports.internal.stats.Curve;
import org.ilpt.reports.internal.stats.SetResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the line plots show, against values worked out by hand. */
class CurveTest {
    @TempDir
    Path path;

    @Test
    void aCurveIsPartialUntilEveryRunHasASolution() throws IOException {
        Curve curve = panel(new SyntheticFolder(path)
                        .set("s", "max")
                        .traced("sa", "a", 0.2, 50, 5, 100)
                        .traced("sa", "b", 2, 180, 8, 200))
                .curves()
                .get(0);
        assertThat(curve.points().get(0).x()).isBetween(0.2, 0.23);
        assertThat(curve.points()).allSatisfy(point -> {
            double time = point.x();
            assertThat(point.y()).isEqualTo(time < 2 ? 50 : time < 5 ? 30 : time < 8 ? 5 : 0);
            assertThat(point.complete()).isEqualTo(time >= 2);
        });
        assertThat(last(curve)).isEqualTo(new Curve.Point(10, 0, true));
    }

    @Test
    void runsWithoutASolutionAreNamedAndKeepACurvePartial() throws IOException {
        Panel panel = panel(new SyntheticFolder(path)
                .solved("sa", "a", 1)
                .unsolved("sa", "b")
                .solved("pt", "a", 1)
                .missing("pt", "b")
                .unsolved("scip", "a"));
        assertThat(panel.curves()).hasSize(2);
        assertThat(panel.curves().stream().flatMap(curve -> curve.points().stream()))
                .isNotEmpty()
                .noneMatch(Curve.Point::complete);
        assertThat(panel.remarks())
                .containsExactly("No solution: scip.", "Some runs unsolved: sa.", "Runs missing: pt.");
    }

    @Test
    void aCurveEndsAtTheTablesValueAfterALateIncumbent() throws IOException {
        Panel panel = panel(
                new SyntheticFolder(path).traced("scip", "a", 1, 300, 10.5, 150).solved("sa", "a", 100));
        assertThat(last(panel.curves().get(0))).isEqualTo(new Curve.Point(10.5, 50, true));
    }

    @Test
    void aStepBudgetEndsWithItsSlowestRun() throws IOException {
        Panel panel = panel(new SyntheticFolder(path)
                .budget("1,,500")
                .work("500,2,,")
                .solved("sa", "a", 1)
                .work("500,3,,")
                .solved("sa", "b", 1));
        assertThat(last(panel.curves().get(0)).x()).isEqualTo(3);
    }

    @Test
    void aTraceNeverBeatsTheCheckedObjective() throws IOException {
        Panel panel = panel(new SyntheticFolder(path).traced("scip", "a", 1, 90, 2, 100));
        assertThat(panel.curves().stream().flatMap(curve -> curve.points().stream()))
                .isNotEmpty()
                .allMatch(point -> point.y() == 0);
    }

    @Test
    void aLargeGridShowsTheBestLabelsOfEachMethod() throws IOException {
        SyntheticFolder folder =
                new SyntheticFolder(path).solved("scip", "a", 500).method("sa");
        IntStream.range(0, 20).forEach(i -> folder.solved("g" + i, "a", 130 - i));
        Panel panel = panel(folder);
        assertThat(panel.curves())
                .extracting(curve -> curve.cell().label())
                .startsWith("scip", "g5")
                .endsWith("g19");
        assertThat(panel.remarks()).singleElement().asString().contains("16 of 21 labels");
    }

    @Test
    void publishedEndsAreGapsToTheBestPublishedMeanWhereComparable() throws IOException {
        Panel panel = panel(new SyntheticFolder(path)
                .solved("sa", "a", 1)
                .solved("pt", "a", 1)
                .published("s,sa,-180,100,,", "s,pt,-500,100,,false", "s,lns,-200,100,,"));
        assertThat(panel.published()).isEqualTo(Map.of("sa", 10.0));
    }

    @Test
    void publishedEndsAreGapsToGurobiWhereTheMeasuredOnesAre() throws IOException {
        Panel panel = panel(new SyntheticFolder(path)
                .solved("sa", "a", 1)
                .solved("gurobi", "a", 1)
                .published("s,sa,90,100,,", "s,gurobi,100,100,,"));
        assertThat(panel.published()).isEqualTo(Map.of("sa", -10.0, "gurobi", 0.0));
    }

    @Test
    void acceptanceIsTheMeanOfTheRatesThatCoverEachStep() throws IOException {
        ResultsFolder folder = new SyntheticFolder(path)
                .budget("1,,1000")
                .each("sa", 1, 1)
                .each("scip", 1)
                .file("acceptance/k1.csv", "seconds,step,rate", "1,200,0.8", "2,1000,0.4")
                .file("acceptance/k2.csv", "seconds,step,rate", "5,600,0.5", "9,1000,0.1")
                .read();
        Panel panel = Acceptance.panel(SetResults.of(folder).get(0), Series.acceptance(folder));
        assertThat(panel.kind()).isEqualTo(Panel.Kind.ACCEPTANCE_BY_STEP);
        assertThat(panel.remarks()).containsExactly("Runs without rates: scip.");
        assertThat(last(panel.curves().get(0)).x()).isEqualTo(1000);
        assertThat(panel.curves().get(0).points())
                .allSatisfy(point -> assertThat(point.y())
                        .isCloseTo(point.x() < 200 ? 65 : point.x() < 600 ? 45 : 25, within(1e-9)));
    }

    private static Panel panel(SyntheticFolder synthetic) throws IOException {
        ResultsFolder folder = synthetic.read();
        return Anytime.panel(folder, SetResults.of(folder).get(0), new Traces(folder));
    }

    private static Curve.Point last(Curve curve) {
        return curve.points().get(curve.points().size() - 1);
    }
}
