package org.ilpt.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.ilpt.reports.internal.plots.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report's files in the programs that will read them. A test skips where its program is not installed. */
class RealToolsTest {
    @TempDir
    Path path;

    @Test
    void pdflatexFitsEveryTableAndFigureOnItsPages() throws Exception {
        SyntheticFolder folder = new SyntheticFolder(path)
                .manifest("'show': ['table', 'speed', 'heatmap', 'steps', 'sizes', 'diagnostics']")
                .manifest(
                        "'claims': [{'text': '5% & up', 'test': 'better', 'pairs': [{'left': 'a|b', 'right': 'a|b'}]}]")
                .published("a|b,a|b,-1.5,100,,", "a|b,x_y,infeasible,100,,")
                .file("grid.csv", "set,label,entry,point,winner", "a|b,a|b,e_1,x=1,true");
        NamesTest.NAMES.forEach(name -> folder.set(name, "min").solved(name, "a", 1));
        IntStream.range(0, 90)
                .forEach(i -> folder.solved("a long label from a grid, with tau=0.25 and lambda=" + i, "a", i + 1));
        Report.write(folder.write());
        String inputs = Stream.of("claims", "table", "comparison", "speed", "heatmap", "steps", "sizes", "diagnostics")
                .map(name -> "\\input{report/" + name + "}\\clearpage\n")
                .collect(Collectors.joining());
        String figure = Drawing.obstacle().isEmpty()
                ? "\\noindent\\includegraphics[width=\\linewidth]{report/heatmap.pdf}"
                : "";
        Files.writeString(
                path.resolve("main.tex"),
                "\\documentclass{article}\\usepackage{booktabs,graphicx}\\begin{document}" + inputs + figure
                        + "\\end{document}");
        assertThat(run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex"))
                .contains("Output written")
                .doesNotContain("Overfull", "too large");
    }

    @Test
    void popplerDrawsThePdfAsThePngLooks() throws Exception {
        assumeTrue(Drawing.obstacle().isEmpty(), "This Java cannot draw");
        Report.write(new SyntheticFolder(path)
                .traced("sa", "a", 0.01, 200, 1, 100)
                .solved("scip", "a", 150)
                .write());
        assertThat(run("pdftoppm", "-r", "144", "-png", "-singlefile", "report/anytime.pdf", "drawn"))
                .isEmpty();
        BufferedImage png = ImageIO.read(path.resolve("report/anytime.png").toFile());
        BufferedImage pdf = ImageIO.read(path.resolve("drawn.png").toFile());
        long inked = 0;
        long matched = 0;
        for (int y = 0; y < png.getHeight(); y++) {
            for (int x = 0; x < png.getWidth(); x++) {
                if (isInk(png, x, y, 128) || isInk(pdf, x, y, 128)) {
                    inked++;
                    matched += isInk(png, x, y, 250) && isInk(pdf, x, y, 250) ? 1 : 0;
                }
            }
        }
        assertThat(inked).isGreaterThan(5000);
        assertThat((double) matched / inked).isGreaterThan(0.9);
    }

    private static boolean isInk(BufferedImage image, int x, int y, int lighterThanInk) {
        return ((image.getRGB(x, y) >> 8) & 0xFF) < lighterThanInk;
    }

    private String run(String... command) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(path.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            process = abort(command[0] + " is not installed");
        }
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        assumeFalse(log.contains(".sty' not found"), "LaTeX lacks booktabs or graphicx");
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }
}
