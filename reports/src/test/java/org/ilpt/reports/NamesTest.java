package org.ilpt.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ilpt.reports.internal.figures.Drawing;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever users call their sets and methods stays text in every format. */
class NamesTest {
    static final List<String> NAMES =
            List.of("<script>", "a_b%c", "a|b", "τ-PT", "=1+1", "../../up", "[x]\\{é}~^$#&\"`*,", "中", "NaN", "'q");

    @TempDir
    Path path;

    private SyntheticFolder folder;

    @BeforeEach
    void createFolder() {
        folder = new SyntheticFolder(path);
        NAMES.forEach(name -> folder.set(name, "min").solved(name, "a", 1));
    }

    @Test
    void inThePageAndThePlots() throws Exception {
        assumeTrue(Drawing.obstacle("ilpt report").isEmpty(), "This Java cannot draw");
        folder.manifest(
                "'claims': [{'text': '<b>', 'test': 'better', 'pairs': [{'left': '<script>', 'right': '<script>'}]}]");
        Document page = Jsoup.parse(Report.write(folder.write()).page());
        assertThat(page.select("script, link, b")).isEmpty();
        assertThat(page.title()).isEqualTo("A <b> & c (smoke scale)");
        assertThat(page.select(".table tbody th").eachText()).containsAll(NAMES);
        assertThat(page.select("[src]").eachAttr("src")).containsExactly("profile.svg", "anytime.svg");
        var svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(path.resolve("report/anytime.svg").toFile());
        assertThat(svg.getDocumentElement().getTextContent().strip()).isEqualTo("Mean gap against time");
    }

    @Test
    void inCsv() throws IOException {
        assertThat(folder.show("table").csv("table.csv").stream().map(row -> row.get("label")))
                .containsExactlyElementsOf(NAMES.stream()
                        .map(name -> name.equals("=1+1") || name.equals("'q") ? "'" + name : name)
                        .toList());
    }

    @Test
    void inMarkdown() throws IOException {
        assertThat(file("table.md"))
                .contains("| &lt;script&gt; |", "| a\\_b%c |", "| a\\|b |", "| τ-PT |")
                .doesNotContain("<script>");
    }

    @Test
    void inTheTerminal() throws IOException {
        folder.solved("two\nlines" + (char) 27 + "[2J", "a", 1);
        assertThat(folder.show("table").printed()).contains("two lines [2J").contains(NAMES);
    }

    @Test
    void inLatex() throws IOException {
        assertThat(file("table.tex"))
                .contains(
                        "\\textless{}script\\textgreater{} &",
                        "a\\_b\\%c &",
                        "a\\textbar{}b &",
                        "$\\tau$-PT &",
                        "\\'{e}",
                        "[U+4E2D]")
                .matches("\\p{ASCII}*");
    }

    private String file(String name) throws IOException {
        return Files.readString(
                Report.write(folder.show("table").write()).page().resolveSibling(name));
    }
}
