package org.ilpt.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder of results folders. */
class SeveralExperimentsTest {
    @TempDir
    Path path;

    @BeforeEach
    void writeFolders() throws IOException {
        new SyntheticFolder(path.resolve("z #1"))
                .each("sa", 1, 1, 1)
                .each("scip", 2, 2.1, 2.2)
                .manifest(
                        "'claims': [{'text': 'SA wins', 'test': 'better', 'pairs': [{'left': 'sa', 'right': 'scip'}]}]")
                .write();
        new SyntheticFolder(path.resolve("half"))
                .show("table")
                .missing("sa", "a")
                .write();
        Files.writeString(new SyntheticFolder(path.resolve("broken")).write().resolve("plan.csv"), "key");
        Files.createDirectories(path.resolve("notes"));
        Files.writeString(path.resolve("experiments.txt"), "z #1\nabsent\n\nbroken\n");
    }

    @Test
    void theSummaryComesFirstAndAFaultStopsNothing() throws IOException {
        Report report = Report.write(path);
        Document page = Jsoup.parse(report.page());
        assertThat(page.select("article > h2").eachText().stream())
                .containsExactly("A <b> & c (smoke scale)", "absent", "broken", "A <b> & c (smoke scale)");
        assertThat(page.title()).isEqualTo("Report of 4 experiments (smoke scale)");
        assertThat(page.select("body > .answers").text())
                .startsWith("\"sa\" wins on these instances.")
                .contains("1 of 1 claim is supported");
        assertThat(page.select("article .notices li").eachText())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Not run"),
                        line -> assertThat(line)
                                .startsWith("No report: broken")
                                .contains("plan.csv:1: there is no column"),
                        line -> assertThat(line).startsWith("Missing: 1 of 1"));
        assertThat(report.terminalText())
                .containsSubsequence(
                        "scip",
                        "z #1: Claim \"SA wins\": supported (equal time).",
                        "\"sa\" wins",
                        "absent: Not run",
                        "half: Missing");
        assertThat(path.resolve("half/report/index.html")).exists();
        assertThat(Files.readString(report.page())).doesNotContain(path.toString());
    }

    @Test
    void runsThatSeveralExperimentsShareCountOnceInTheTotals(@TempDir Path all) throws IOException {
        // Both folders number their runs from k1, so the first three are the same. The larger cell is outside its
        // error.
        new SyntheticFolder(all.resolve("few"))
                .show("table")
                .each("sa", 90, 100, 110)
                .published("s,sa,120.0,100,,")
                .write();
        new SyntheticFolder(all.resolve("many"))
                .show("table")
                .each("sa", 90, 100, 110, 100, 100)
                .set("t", "min")
                .each("sa", 9, 10, 11)
                .published("s,sa,120.0,100,,", "t,sa,10.0,100,,")
                .write();

        assertThat(Report.write(all).terminalText())
                .containsSubsequence(
                        "few: 1 of 1 published mean", "many: 1 of 2 published means", "\n1 of 2 published means");
    }

    @Test
    void everyLinkLeadsToAFileAndAMovedFolderGivesTheSamePage(@TempDir Path elsewhere) throws IOException {
        Path page = Report.write(path).page();
        Document html = Jsoup.parse(page);
        assertThat(Stream.concat(
                        html.select(".files a").eachAttr("href").stream(), html.select("img").eachAttr("src").stream()))
                .isNotEmpty()
                .allSatisfy(
                        link -> assertThat(page.resolveSibling(URI.create(link).getPath()))
                                .isRegularFile());
        String first = Files.readString(page);
        assertThat(Report.write(Files.move(path, elsewhere.resolve("moved"))).page())
                .content(StandardCharsets.UTF_8)
                .isEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", "../other", "/tmp"})
    void aListedNameChoosesNoPath(String name) throws IOException {
        Files.writeString(path.resolve("experiments.txt"), "half\n" + name);
        assertThatThrownBy(() -> Report.write(path))
                .isInstanceOf(ReportException.class)
                .hasMessageContaining("experiments.txt:2");
    }
}
