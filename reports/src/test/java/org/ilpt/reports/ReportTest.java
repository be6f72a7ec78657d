package org.ilpt.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.ilpt.reports.internal.figures.Drawing;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report as a whole: its files, and the machines that it must work on. */
class ReportTest {
    @TempDir
    Path path;

    private SyntheticFolder folder;

    /** Prints a folder's report, from another JVM. */
    static final class Print {
        private Print() {}

        public static void main(String[] arguments) {
            System.out.print(Report.write(Path.of(arguments[0])).terminalText());
        }
    }

    @BeforeEach
    void createFolder() {
        folder = new SyntheticFolder(path)
                .work("1200,10,0.25,0.5 0.125")
                .traced("sa", "a", 0.01, 200, 1, 100.5)
                .solved("scip", "a", 150);
    }

    @Test
    void thePageSaysHowTheRunsWereMadeAndHowTheChainsBehaved() throws IOException {
        Document page = Jsoup.parse(Report.write(folder.write()).page());
        assertThat(page.select("dd").eachText())
                .containsExactly("e", "smoke", "abc123", "Some CPU", "17", "2", "scip: 10.0");
        assertThat(page.select(".table tbody tr").eachText())
                .containsExactly("sa 100.50 0.00 1/1", "scip 150.00 49.25 1/1");
        assertThat(page.select(".table .best").eachText()).containsExactly("0.00");
        assertThat(page.select(".diagnostics tr").eachText()).contains("sa tau=1 1,200 10.00 25.00 50 13");
    }

    @Test
    void staleFilesGoAndOtherFilesStay() throws IOException {
        assumeTrue(Drawing.obstacle("ilpt report").isEmpty(), "This Java cannot draw");
        Report.write(
                new SyntheticFolder(path).show("steps").solved("sa", "a", 1).write());
        Files.writeString(path.resolve("report/table.pdf"), "mine");
        Report.write(folder.write());
        assertThat(files())
                .containsKeys(
                        "table.pdf",
                        "table.tex",
                        "table-tabular.tex",
                        "anytime.pdf",
                        "anytime-column.pdf",
                        "anytime-figure.tex",
                        "index.html");
        assertThat(files().keySet()).noneMatch(name -> name.startsWith("steps"));
    }

    @Test
    void aPlotDrawsTheWorseMethodHigher() throws IOException {
        assumeTrue(Drawing.obstacle("ilpt report").isEmpty(), "This Java cannot draw");
        Report.write(folder.write());
        BufferedImage image = ImageIO.read(path.resolve("report/anytime.png").toFile());
        assertThat(topmost(image, 0xCC79A7)).isLessThan(topmost(image, 0x0072B2) - image.getHeight() / 3);
    }

    @Test
    void aFolderWithNoFinishedRunIsReported() throws IOException {
        assertThat(Report.write(new SyntheticFolder(path).missing("sa", "a").write())
                        .terminalText())
                .contains("1 missing");
    }

    @Test
    void aMissingTraceIsAWarning() throws IOException {
        assumeTrue(Drawing.obstacle("ilpt report").isEmpty(), "This Java cannot draw");
        Files.delete(folder.write().resolve("traces/k1.csv"));
        assertThat(Report.write(path).terminalText()).contains("No trace for 1 run");
    }

    @Test
    void failuresAndWhatWasNotRunAreNamedWithoutTheirPaths() throws IOException {
        assertThat(folder.missing("sa", "b")
                        .missing("scip", "b")
                        .file("failures.csv", "key,cause", "k4,cannot read /home/me/b.lp", "k1,cured since")
                        .manifest("'not_run': [{'what': 'Gurobi', 'why': 'no licence, see https://example.org/a/b'}]")
                        .printed())
                .contains(
                        "Missing: 1 of 4 planned runs did not finish (1 on s)",
                        "Failed: 1 run (scip on b): cannot read .../b.lp.",
                        "Not run: Gurobi: no licence, see https://example.org/a/b.")
                .doesNotContain("cured");
    }

    @Test
    void theRunsOwnCommitsAndProcessorsAreShown() throws IOException {
        Path runs = folder.write().resolve("runs.csv");
        List<String> lines = Files.readAllLines(runs);
        Files.write(
                runs,
                List.of(
                        lines.get(0) + ",commit,cpu,ilpt_version",
                        lines.get(1) + ",new,Some CPU,1.0",
                        lines.get(2) + ",new,Node,1.1"));
        Report report = Report.write(path);
        assertThat(Jsoup.parse(report.page()).select("dd").eachText())
                .contains("new (2 runs); planned with abc123", "Node (1 run); Some CPU (1 run)");
        assertThat(report.terminalText()).contains("different processors", "different versions");
    }

    @Test
    void aPackedFolderGivesTheSameBytes() throws IOException {
        Report.write(folder.write());
        Map<String, String> loose = files();
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(path.resolve("traces.csv.gz")))) {
            packed.write("key,seconds,step,objective\nk1,0.01,1,200\nk1,1,100,100.5\nk2,1,100,150\n"
                    .getBytes(StandardCharsets.UTF_8));
        }
        Files.move(path.resolve("traces"), path.resolve("elsewhere"));
        Report.write(path);
        assertThat(files()).isEqualTo(loose);
    }

    @Test
    void partsThatNeedNoTraceReadNone() throws IOException {
        folder.manifest("'show': ['table', 'heatmap', 'acceptance', 'steps', 'sizes', 'diagnostics']")
                .manifest("'claims': [{'text': 'c', 'test': 'better', 'pairs': [{'left': 'sa', 'right': 'scip'}]}]")
                .write();
        Files.writeString(path.resolve("traces/k1.csv"), "broken");
        Files.delete(path.resolve("traces/k2.csv"));
        assertThat(Jsoup.parse(Report.write(path).page()).select(".notices").text())
                .doesNotContain("trace");
    }

    @Test
    void anotherJvmInGermanWritesTheSameBytesAndNoNoise() throws Exception {
        Report.write(folder.write());
        Map<String, String> first = files();
        printFromAnotherJvm("-Duser.language=de", "-Duser.country=DE");
        assertThat(files()).isEqualTo(first);
    }

    @Test
    void aJavaThatCannotDrawStillWritesTheTablesAndThePage() throws Exception {
        Report.write(folder.write());
        String text = printFromAnotherJvm("--limit-modules=java.base,java.logging,java.sql,java.xml,jdk.unsupported");
        assertThat(text).contains("100.50");
        assertThat(text.lines())
                .filteredOn(line -> line.startsWith("No plots"))
                .singleElement()
                .asString()
                .contains("Install");
        assertThat(files()).containsKeys("index.html", "speed.md", "table.csv", "table.md", "table.tex");
        assertThat(files().keySet()).noneMatch(name -> name.startsWith("anytime"));
        assertThat(files().get("index.html")).contains("No plots").doesNotContain("<img");
    }

    private String printFromAnotherJvm(String... flags) throws Exception {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Print.class.getName(), path.toString()));
        Path errors = path.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        int exitCode = process.waitFor();
        assertThat(Files.readString(errors)).isEmpty();
        assertThat(exitCode).isZero();
        return text;
    }

    private Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (DirectoryStream<Path> report = Files.newDirectoryStream(path.resolve("report"))) {
            for (Path file : report) {
                files.put(file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }

    /** Returns the first row that has the colour near the right edge, where the curves end. */
    private static int topmost(BufferedImage image, int rgb) {
        return IntStream.range(0, image.getHeight())
                .filter(y -> IntStream.range(image.getWidth() * 9 / 10, image.getWidth())
                        .anyMatch(x -> (image.getRGB(x, y) & 0xFFFFFF) == rgb))
                .findFirst()
                .orElseThrow();
    }
}
