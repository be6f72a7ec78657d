package org.ilpt.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.reports.internal.figures.Drawing;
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
        String figure = Drawing.obstacle("ilpt report").isEmpty()
                ? "\\noindent\\includegraphics[width=\\linewidth]{report/heatmap.pdf}"
                : "";
        Files.writeString(
                path.resolve("main.tex"),
                "\\documentclass{article}\\usepackage{booktabs,graphicx}\\begin{document}" + inputs + figure
                        + "\\end{document}");
        assertThat(run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex"))
                .contains("Output written")
                .doesNotContain("Overfull", "too large", "multiply defined");
    }

    @Test
    void aTwoColumnArticleTakesTheFloatsTheBareTableAndTheColumnFigures() throws Exception {
        assumeTrue(Drawing.obstacle("ilpt report").isEmpty(), "This Java cannot draw");
        Report.write(new SyntheticFolder(path)
                .each("a_1", 1, 100, -5000)
                .each("50%", 2, 90, Double.NaN)
                .write());
        Files.writeString(path.resolve("main.tex"), """
    \\documentclass[twocolumn]{article}\\usepackage{booktabs,graphicx}\\begin{document}
    \\ref{tab:e:table}, \\ref{tab:e:summary}, \\ref{tab:e:per-instance}, \\ref{tab:e:pairs}, \\ref{fig:e:anytime}, \\ref{fig:e:profile}.
    \\input{report/table}\\input{report/summary}\\input{report/per-instance}\\input{report/pairs}
    \\input{report/anytime-figure}\\input{report/profile-figure}

    \\noindent\\resizebox{\\linewidth}{!}{\\input{report/table-tabular}}

    \\noindent\\includegraphics{report/profile-column}
    \\end{document}
    """);
        String[] pdflatex = {"pdflatex", "-interaction=nonstopmode", "-halt-on-error", "main.tex"};

        run(pdflatex);

        assertThat(run(pdflatex))
                .contains("Output written")
                .doesNotContain("Overfull", "too large", "undefined", "multiply defined");
        assertThat(path.resolve("report/table-tabular.tex"))
                .content()
                .containsOnlyOnce("\\begin{")
                .doesNotContain("caption");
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
