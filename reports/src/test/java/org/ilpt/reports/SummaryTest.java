package org.ilpt.reports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.reports.internal.figures.Drawing;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scale-free report of heterogeneous models, against values worked out by hand. */
class SummaryTest {
    private static final double NONE = Double.NaN;

    @TempDir
    Path path;

    private SyntheticFolder folder;

    @BeforeEach
    void createFolder() {
        folder = new SyntheticFolder(path);
    }

    @Test
    void countsGapsAndTheVirtualBestAreAsDefined() throws IOException {
        folder.proved("a", "small", 10)
                .solved("a", "large", -1e6)
                .unsolved("a", "hard")
                .proved("a", "void", NONE)
                .solved("a", "zero", 0.5);
        folder.solved("b", "small", 10)
                .solved("b", "large", -995_000)
                .solved("b", "hard", 7)
                .unsolved("b", "void")
                .failed("b", "zero", "refused");

        assertThat(rows(
                        "summary.csv",
                        "label",
                        "runs",
                        "feasible",
                        "proved",
                        "within_1_percent",
                        "wins",
                        "mean_primal_gap_percent",
                        "refused",
                        "missing"))
                .containsExactly("a 5 3 2 3 4 20.0 0 0", "b 5 3 0 3 2 40.1 1 0", "Virtual best 5 4 2 4  0.0 0 0");
        assertThat(rows(
                        "per-instance.csv",
                        "instance",
                        "best_known",
                        "status:a",
                        "status:b",
                        "objective:b",
                        "primal_gap_percent:b"))
                .containsExactly(
                        "small 10.0 optimal feasible 10.0 0.0",
                        "large -1000000.0 feasible feasible -995000.0 0.5",
                        "hard 7.0 unknown feasible 7.0 0.0",
                        "void  infeasible unknown  100.0",
                        "zero 0.5 feasible refused  100.0");
        assertThat(folder.printed())
                .contains("3/4, 1 proved infeasible", "3/4, 1 refused", "Refused: 1 run (b on zero)")
                .doesNotContain("issing:");
    }

    @Test
    void theScoreIsTheShiftedGeometricMeanOfTheGapOverTime() throws IOException {
        folder.traced("a", "x", 1, 200, 6, 100).unsolved("a", "y").proved("a", "void", NONE);
        folder.file(
                "instances.csv",
                "set,instance,sense,variables,rows,nonzeros,reference",
                "s,x,min,1,1,1,50",
                "s,y,min,1,1,1,-3");

        double onX = (1 * 2 + 5 * 0.75 + 4 * 0.5) / 10;
        assertThat(Double.parseDouble(rows("summary.csv", "mipfeas_score").get(0)))
                .isCloseTo(Math.sqrt((onX + 0.001) * 2.001) - 0.001, within(1e-12));
    }

    @Test
    void beside600PublishedSecondsAShorterRunKeepsItsLastGapAndTheMeanIsOfTheSameModels() throws IOException {
        folder.show("mipfeas")
                .traced("a", "in/x.1.mps.gz", 1, 200, 6, 100)
                .unsolved("a", "y.lp")
                .traced("a", "z.lp", 3, 7)
                .file(
                        "instances.csv",
                        "set,instance,sense,variables,rows,nonzeros,reference",
                        "s,in/x.1.mps.gz,min,1,1,1,50",
                        "s,y.lp,min,1,1,1,-3",
                        "s,z.lp,min,1,1,1,7")
                .file("published.csv", "set,label,instance,score", "s,p,x.1,0.009", "s,p,y,0.039", "s,p,other,1");

        double onX = (1 * 2 + 5 * 0.75 + 594 * 0.5) / 600;
        assertThat(rows("mipfeas.csv", "instance", "instances")).containsExactly(" 2", "x.1 1", "y 1", "z 1");
        assertThat(rows("mipfeas.csv", "score:a").stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(
                        new double[] {Math.sqrt((onX + 0.001) * 2.001) - 0.001, onX, 2, 3 * 2 / 600.0}, within(1e-12));
        List<String> published = rows("mipfeas.csv", "published_score:p");
        assertThat(Double.parseDouble(published.get(0))).isCloseTo(0.019, within(1e-12));
        assertThat(published.get(3)).isEmpty();
        assertThat(path.resolve("report/mipfeas.md"))
                .content()
                .contains("p (published)", "hardware and their clocks differ", "The mean leaves out z");
    }

    @Test
    void aCommandThatSaidWhenItWasReadyIsScoredOnBothClocks() throws IOException {
        folder.show("mipfeas").traced("a", "x", 5, 200, 9, 100).column("start_up", "3");

        assertThat(Double.parseDouble(rows("mipfeas.csv", "score:a").get(0)))
                .isCloseTo((5 * 2 + 4 * 0.5) / 600, within(1e-12));
        assertThat(Double.parseDouble(
                        rows("mipfeas.csv", "score_after_start_up:a").get(0)))
                .isCloseTo((2 * 2 + 4 * 0.5) / 600, within(1e-12));
    }

    @Test
    void theGapIsOneWhereTheSignsDiffer() throws IOException {
        folder.show("summary").traced("a", "x", 1, 0.1, 4, -2, 8, -4);

        assertThat(Double.parseDouble(rows("summary.csv", "mipfeas_score").get(0)))
                .isCloseTo((2 + 3 * 1 + 4 * 0.5) / 10, within(1e-12));
    }

    @Test
    void noFileHasAMeanOfUnlikeObjectives() throws IOException {
        folder.each("a", -2_300_000, 21_166).each("b", -2_200_000, 21_166).published("s,a,5,100,,");

        Report report = Report.write(folder.write());

        assertThat(rows("table.csv", "mean_objective_as_minimum")).containsOnly("");
        assertThat(rows("comparison.csv", "result", "measured_objective")).contains("not comparable ");
        try (Stream<Path> files = Files.list(report.page().getParent())) {
            assertThat(files)
                    .allSatisfy(file -> assertThat(file).content(ISO_8859_1).doesNotContain("1139417"));
        }
        assertThat(report.terminalText())
                .contains("Summary", "i0", "21166", "\"a\" wins")
                .doesNotContain("1139417");
    }

    @Test
    void generatedInstancesAndLikeFilesKeepTheirMean() throws IOException {
        folder.solved("a", "test-0", 1)
                .solved("a", "test-1", 101)
                .set("t", "min")
                .each("a", 100, 200);

        assertThat(rows("table.csv", "mean_objective_as_minimum")).containsExactly("51.0", "150.0");
    }

    @Test
    void aProofOfInfeasibilityIsNoMissAndBeatsNone() throws IOException {
        folder.each("a", 10, 11).proved("a", "void", NONE).each("b", 12, 11).unsolved("b", "void");
        folder.manifest("'claims': [{'text': 'c', 'test': 'better', 'pairs': [{'left': 'a', 'right': 'b'}]}]");

        assertThat(rows("table.csv", "complete", "best", "proved_infeasible"))
                .containsExactly("true true 1", "true false 0");
        assertThat(rows("claims.csv", "instances", "ahead")).containsExactly("3 2");
    }

    @Test
    void aRefutedProofDoesNotCountAndIsNamed() throws IOException {
        folder.proved("liar", "x", NONE)
                .proved("liar", "y", 2000)
                .solved("b", "x", 1)
                .solved("b", "y", 1000);

        assertThat(rows("summary.csv", "label", "feasible", "proved", "wins")).startsWith("liar 1 0 0", "b 2 0 2");
        assertThat(folder.printed())
                .contains(
                        "refutes a claim of optimality or infeasibility, which does not count: liar on x, liar on y.");
    }

    @Test
    void aMethodThatIsCaughtOnceProvesNoModelInfeasible() throws IOException {
        folder.solved("b", "easy", 1).unsolved("b", "hard").unsolved("b", "void");
        folder.method("command")
                .proved("liar", "easy", NONE)
                .proved("liar", "hard", NONE)
                .proved("liar", "void", NONE);
        folder.unsolved("c", "easy").unsolved("c", "hard").proved("c", "void", NONE);

        assertThat(rows("summary.csv", "label", "proved", "wins")).startsWith("b 0 1", "liar 0 0", "c 1 1");
        assertThat(folder.printed()).contains("by a command's word alone, which ilpt cannot check: void.");
    }

    @Test
    void aWinnerThatUsedItsGraceIsNamed() throws IOException {
        folder.traced("b", "x", 1, 5).method("command").traced("late", "x", 1, 9, 10.5, 1);

        assertThat(folder.answers())
                .startsWith("\"late\" wins")
                .contains("after the time limit, within its grace, in 1 run");
    }

    @Test
    void theVirtualBestHasARunForEachSeed() throws IOException {
        folder.show("summary").each("a", 10).each("a", NONE).each("b", 20).each("b", 20);

        assertThat(rows("summary.csv", "runs", "feasible", "mean_primal_gap_percent"))
                .containsExactly("2 1 50.0", "2 2 50.0", "2 2 25.0");
    }

    @ParameterizedTest
    @CsvSource({
        "5,\"a\" wins on these instances.,may be chance. That test needs at least 6 instances",
        "6,\"a\" wins.,ahead of every other"
    })
    void theWinnerIsClearOnlyByTheTest(int instances, String headline, String test) throws IOException {
        IntStream.range(0, instances)
                .forEach(i -> folder.solved("b", "i" + i, 110 + i).solved("a", "i" + i, 100));

        assertThat(folder.answers()).startsWith(headline).contains(test);
    }

    @Test
    void nobodyWinsByMoreTimeOrWithRunsToCome() throws IOException {
        assertThat(folder.budget("1,0.5,")
                        .traced("b", "i0", 0.1, 2)
                        .traced("b", "i1", 0.1, 200)
                        .budget("1,20,")
                        .each("a", 1, 100)
                        .answers())
                .startsWith("No winner is named");
        assertThat(rows("summary.csv", "label", "wins")).containsExactly("b ", "a ");
        assertThat(rows("pairs.csv", "equal_conditions")).containsExactly("false");
        assertThat(new SyntheticFolder(path)
                        .each("a", 1, 1)
                        .each("b", 2)
                        .missing("b", "i1")
                        .answers())
                .startsWith("No winner yet");
    }

    @Test
    void holmsCorrectionStepsDown() throws IOException {
        folder.show("summary");
        for (int i = 0; i < 7; i++) {
            folder.solved("a", "i" + i, 100)
                    .solved("b", "i" + i, 101 + i)
                    .solved("c", "i" + i, i < 2 ? 101 + i : 120 + i);
        }

        // The p-values are 2 / 2^7 twice, and 2 / 2^5.
        assertThat(rows("pairs.csv", "left", "right", "ahead", "p_value", "holm_p_value", "better"))
                .containsExactly("a b 7 0.015625 0.046875 a", "a c 7 0.015625 0.046875 a", "b c 5 0.0625 0.0625 ");
    }

    /** Three instances cannot decide the first claim, and four decide the second by the t test alone. */
    @ParameterizedTest
    @CsvSource({"3,400,cannot tell", "4,111,supported"})
    void overlappingSetsAndCopiesGiveTheVerdictOfTheDistinctModels(int models, double last, String verdict)
            throws IOException {
        folder.manifest(
                "'show': ['table', 'summary'], 'claims': [{'text': 'c', 'test': 'better', 'pairs': [{'left': 'a', 'right': 'b'}]}]");
        IntStream.range(0, models)
                .forEach(i -> folder.solved("a", "i" + i, 100).solved("b", "i" + i, i == models - 1 ? last : 110 + i));
        String[] evidence = {"claim_verdict", "instances", "test", "p_value"};
        List<String> claims = rows("claims.csv", evidence);
        List<String> pairs = rows("pairs.csv", "instances", "p_value");
        List<String> means = rows("table.csv", "planned", "mean_gap_percent");
        String answers = folder.answers();

        IntStream.range(0, models).forEach(i -> folder.copy("i" + i, "again", "i" + i));
        folder.copy("i0", "s", "copy").copy("i1", "part", "i1").copy("i2", "part", "other");

        assertThat(rows("claims.csv", evidence))
                .isEqualTo(claims)
                .singleElement()
                .asString()
                .startsWith(verdict);
        assertThat(rows("pairs.csv", "instances", "p_value")).isEqualTo(pairs);
        assertThat(rows("table.csv", "planned", "mean_gap_percent").subList(0, 2))
                .isEqualTo(means);
        assertThat(rows("per-instance.csv", "instance")).hasSize(models);
        assertThat(folder.answers()).isEqualTo(answers);
        assertThat(folder.printed()).contains("counted once: i0 of s = i0 of again = copy of s");
    }

    @Test
    void thePageOpensWithTheAnswersAndAFigureAndFoldsEachNoteAwayOnce() throws IOException {
        assumeTrue(Drawing.obstacle("ilpt report").isEmpty(), "This Java cannot draw");
        folder.each("a", 1, 100).each("b", 2, 200).manifest("'reproduces': 'Table 3'");

        Document page = Jsoup.parse(Report.write(folder.write()).page());

        assertThat(page.body().children().subList(0, 3))
                .extracting(element -> element.tagName())
                .containsExactly("h1", "div", "figure");
        assertThat(page.select("body > .answers").text()).startsWith("\"a\" wins");
        assertThat(page.select("h2").eachText()).contains("Table 3: Summary");
        assertThat(page.select(".notes li").eachText()).isNotEmpty().doesNotHaveDuplicates();
        assertThat(page.select("details .notes")).hasSameSizeAs(page.select(".notes"));
    }

    @Test
    void theTerminalGetsTwoScreensAtMost() throws IOException {
        for (int set = 0; set < 40; set++) {
            folder.set("s" + set, "min");
            IntStream.range(0, 12)
                    .forEach(label ->
                            folder.solved("m" + label, "test-0", label + 1).solved("m" + label, "test-1", 5));
        }

        assertThat(Report.write(folder.show("table").write()).terminalText())
                .contains("report/table.md", "\"m0\" wins")
                .satisfies(text -> assertThat(text.lines().count()).isLessThan(100));
    }

    private List<String> rows(String file, String... columns) throws IOException {
        return folder.csv(file).stream()
                .map(row -> Stream.of(columns).map(row::get).collect(joining(" ")))
                .toList();
    }
}
