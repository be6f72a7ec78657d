package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ilpt.harness.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelArgumentTest {
    private static final byte[] LP = "Maximize\n 3 a - 2 b\nst\n a + b <= 1\nBinary\n a b\nEnd\n".getBytes(UTF_8);
    private static final byte[] PULP = """
            *SENSE:Maximize
            NAME m
            ROWS
             N OBJ
            COLUMNS
             a OBJ 3
             b OBJ -2
            BOUNDS
             BV BND a
             BV BND b
            ENDATA
            """.getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void anOptionOverridesTheSenseOfAModelOnStandardInput() throws IOException {
        assertThat(objective(solve(LP, "--quiet"))).isEqualTo(3);
        assertThat(objective(solve(LP, "--maximize"))).isEqualTo(3);
        assertThat(objective(solve(LP, "--minimise"))).isEqualTo(-2);
        Call.piped(LP, "solve", "-", "--maximize", "--minimize").assertRefused("--maximize", "give one");
    }

    @Test
    void theSenseCommentIsWarnedOfUnlessAnOptionSettlesIt() throws IOException {
        Call plain = solve(PULP, "--quiet");
        assertThat(objective(plain)).isEqualTo(-2);
        assertThat(plain.err()).hasLineCount(1).contains("standard input:1:", "minimised", "--maximize");
        Call settled = solve(PULP, "--maximize");
        assertThat(objective(settled)).isEqualTo(3);
        assertThat(settled.err()).doesNotContain("SENSE");
    }

    @Test
    void aSolutionMayComeFromStandardInputAndItsWarningsAreLogged() throws IOException {
        Path model = Files.write(folder.resolve("m.lp"), LP);
        Call call = Call.piped("=obj= 5\na 1\n".getBytes(UTF_8), "check", model, "-");
        assertThat(call.out().lines()).containsExactly("feasible", "objective 3");
        assertThat(call.err()).contains("standard input:1:", "stated objective is 5");
        Call.piped(LP, "check", "-", "-").assertRefused("both be standard input");
    }

    @Test
    void checkPrintsEveryDigitOfAWholeObjective() throws IOException {
        Path solution = Files.writeString(folder.resolve("s.sol"), "x1 1\nx2 1\n");
        byte[] model = "min: +9007199254740991 x1 +2 x2;\n".getBytes(UTF_8);
        assertThat(Call.piped(model, "check", "-", solution).out().lines())
                .containsExactly("feasible", "objective 9007199254740993");
    }

    @Test
    void aGraphsEndingOrAnOptionTellsItsProblem() throws IOException {
        byte[] star = "p edge 5 4\ne 1 2\ne 1 3\ne 1 4\ne 1 5\n".getBytes(UTF_8);
        Path clq = Files.write(folder.resolve("star.clq"), star);
        assertThat(objective(Call.ilpt("solve", clq, "--steps", 200, "--json"))).isEqualTo(2);
        assertThat(objective(solve(star, "--read-as=independent-set"))).isEqualTo(4);
        assertThat(objective(Call.ilpt("solve", clq, "--steps", 200, "--json", "--read-as", "vertex-cover")))
                .isEqualTo(1);
        assertThat(Call.ilpt("convert", clq, "-", "--to", "lp").out()).contains("x2 + x3 <= 1");
        Call.piped(star, "info", "-").assertRefused("standard input:1:", "--read-as independent-set");
        Call.piped(star, "info", "-", "--read-as", "cliques").assertRefused("--read-as", "clique");
    }

    @Test
    void anExperimentRunsAFolderOfGraphsAndCovers() throws IOException {
        Path problems = Files.createDirectories(folder.resolve("problems"));
        Files.writeString(problems.resolve("path.mis"), "p edge 3 2\ne 1 2\ne 2 3\n");
        Files.writeString(problems.resolve("cover.txt"), "2 3\n5 1 3\n2 1 2 2 1 3\n");
        Files.writeString(problems.resolve("README.txt"), "Two problems.");
        Files.writeString(problems.resolve("known.solu"), "=opt= path 2\n=opt= cover 4\n");
        Files.writeString(folder.resolve("path.edges"), "1 2\n2 3\n");
        String text = """
                sets:
                  - {name: both, files: problems, references: problems/known.solu}
                  - {name: edges, files: path.edges%s}
                methods: [auto]
                report: {show: table}
                scales: {quick: {steps: 200}}
                """;
        Path file = Files.writeString(folder.resolve("e.yaml"), text.formatted(""));
        Path out = folder.resolve("out");
        assertThat(Call.ilpt("run", file, "--out", out).err()).contains("give its set the key read-as independent-set");

        Files.writeString(file, text.formatted(", read-as: vertex-cover"));
        assertThat(Call.ilpt("run", file, "--out", out).status()).isZero();
        assertThat(Tables.column(out.resolve("runs.csv"), "objective")).containsExactlyInAnyOrder("4", "2", "1");
        assertThat(Tables.column(out.resolve("instances.csv"), "reference")).containsExactly("4", "2", "");
        assertThat(Files.readString(out.resolve("experiment.yaml"))).contains("read-as: vertex-cover");
    }

    private static Call solve(byte[] model, String option) {
        return Call.piped(model, "solve", "-", "--steps", 200, "--json", option);
    }

    private static double objective(Call call) throws IOException {
        return call.json().get("objective").asDouble();
    }
}
