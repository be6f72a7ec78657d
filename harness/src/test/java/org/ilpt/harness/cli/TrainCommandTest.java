package org.ilpt.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.baselines.learning.Torch;
import org.ilpt.harness.Tables;
import org.ilpt.harness.experiment.Training;
import org.ilpt.harness.experiment.TrainingFiles;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Training files, and training itself where the profile {@code torch} is built in. */
class TrainCommandTest {
    private static final String VALID = """
            sets: [mis-300, {name: mine, files: models, family: mis}]
            settings: {first-time: 1e-9, steps: 2, step-time: 5, negatives: 2, epochs: 9}
            for: {mis: {radius: 8, epochs: 5}}
            scales:
              quick: {instances: 4, epochs: 2, for: {mine: {epochs: 3}}}
              paper: {instances: 16}
            """;

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void writeModels() throws IOException {
        out = folder.resolve("out");
        Path models = Files.createDirectory(folder.resolve("models"));
        for (int k = 0; k < 5; k++) {
            Files.writeString(models.resolve(k + ".opb"), blocks(k));
        }
    }

    /** Six blocks of eight equal variables, of which three may be chosen. SCIP's first solution is zero, and a step adds a block. */
    private static String blocks(int seed) {
        Random random = new Random(seed);
        return IntStream.range(1, 49)
                        .mapToObj(j -> "-" + random.nextInt(1, 99) + " x" + j)
                        .collect(joining(" ", "min: ", ";\n"))
                + IntStream.range(1, 49).mapToObj(j -> "-1 x" + j).collect(joining(" ", "", " >= -24;\n"))
                + IntStream.range(1, 49)
                        .filter(j -> j % 8 != 0)
                        .mapToObj(j -> "+1 x" + j + " -1 x" + (j + 1) + " = 0;\n")
                        .collect(joining());
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("t.yaml"), text);
    }

    @Test
    void theMostSpecificSettingWinsAndTheResolvedFileMeansTheSame() throws IOException {
        Call quick = ilpt("train", file(VALID), "--dry-run", "--out", out);
        Call paper = ilpt("train", file(VALID), "--dry-run", "--out", out, "--scale", "paper");

        assertThat(quick.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("mis-300: 4 instances (1 test, 1 validation), 4 to collect")
                                .endsWith("2 epochs"),
                        line -> assertThat(line).startsWith("mine: 4 instances").endsWith("3 epochs"));
        assertThat(paper.out())
                .contains("mis-300: 16 instances (2 test, 2 validation)", "mine: 5 instances", "5 epochs");
        assertThat(out).doesNotExist();
        Training training = TrainingFiles.read(file(VALID), Optional.of("paper"), warning -> {});
        assertThat(ilpt("train", file(training.toYaml()), "--dry-run", "--out", out)
                        .out())
                .isEqualTo(paper.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            step-time: 5   | step-tme: 5                       | 2 | did you mean 'step-time'?
            step-time: 5   | step-time: 0                      | 2 | above 0
            step-time: 5   | step-time: 1e999                  | 2 | finite
            radius: 8     | radius: 2.5                       | 3 | not a whole number
            {mis: {        | {mys: {                           | 3 | did you mean 'mis'?
            [mis-300,      | [{name: mis-300, split: test},    | 1 | never trained on a test
            name: mine     | name: ../mine                     | 1 | name of a policy's file
            name: mine     | name: MIS-300                     | 1 | appears twice
            instances: 4,  | instances: 2,                     | 5 | give it more than those
            instances: 16  | test: 1                           | 6 | 'instances' is missing
            for: {mis: {radius: 8, epochs: 5}} | methods: sa  | 3 | il-lns, cl-lns
            """)
    void aMistakeGetsItsLine(String from, String to, int line, String words) throws IOException {
        assertThat(VALID).contains(from);
        Path file = file(VALID.replace(from, to));
        ilpt("train", file, "--dry-run").assertRefused(file + ":" + line + ":", words);
    }

    @Test
    void aFolderOfOtherFilesIsLeftAlone() throws IOException {
        ilpt("train", file(VALID), "--out", folder).assertRefused("holds other files");
    }

    @Test
    void theBundledPaperScaleIsThePapersProtocolAndNoOtherIs() {
        for (String scale : List.of("smoke", "quick", "paper")) {
            assertThat(TrainingFiles.read(TrainingFiles.find("policies"), Optional.of(scale), warning -> {})
                            .sets())
                    .isNotEmpty()
                    .allMatch(set ->
                            set.isReduced(set.instances() - set.test() - set.validation()) != scale.equals("paper"))
                    .allMatch(set -> set.set().instanceName(0).equals("training-0"));
        }
    }

    @Test
    void withoutPyTorchItSaysSoBeforeCollecting() throws IOException {
        assumeTrue(Torch.unavailable().isPresent(), "PyTorch is built in");
        ilpt("train", file(VALID), "--out", out).assertRefused("ILPT_TORCH=1");
        assertThat(out).doesNotExist();
    }

    @Test
    void trainsOnAFolderResumesAndItsPoliciesRunAsReducedOnes() throws IOException {
        if (System.getenv("ILPT_REQUIRE_TORCH") == null) {
            Torch.unavailable().ifPresent(Assumptions::abort);
        }
        String mine = VALID.replace("mis-300, ", "").replace("instances: 4", "instances: 6");
        Files.copy(folder.resolve("models/0.opb"), folder.resolve("models/copy.opb"));
        Call first = ilpt("train", file(mine), "--out", out);
        assertThat(first.status()).as(first.err()).isZero();
        assertThat(first.err()).contains("copy.opb is a copy", "5 of 5");
        assertThat(Tables.column(out.resolve("policies.csv"), "instances")).containsExactly("3", "3");
        assertThat(out.resolve("loss.png")).isNotEmptyFile();
        List<String> losses = Tables.column(out.resolve("loss.csv"), "validation");

        Path experiment = Files.writeString(folder.resolve("e.yaml"), """
                sets: [{name: mine, files: models, instances: 2}]
                methods:
                  - {method: il-lns, settings: {policy: out/mine-il-lns.policy}}
                  - {method: cl-lns, settings: {policy: out/mine-cl-lns.policy}}
                scales: {quick: {time-limit: 1}}
                """);
        Path results = folder.resolve("results");
        Call run = ilpt("run", experiment, "--out", results);
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("'il-lns' has a policy that was trained on 1 of these instances");
        assertThat(results.resolve("report/table.md")).content(UTF_8).contains("Reduced training: il-lns");
        assertThat(ilpt("run", experiment, "--out", results, "--dry-run").out()).contains("4 runs, 0 to do");
        Files.copy(out.resolve("mine-il-lns.policy"), folder.resolve("moved"));
        Path moved = Files.writeString(
                folder.resolve("moved.yaml"), Files.readString(experiment).replace("out/mine-il-lns.policy", "moved"));
        assertThat(ilpt("run", moved, "--out", results, "--dry-run").out()).contains("4 runs, 0 to do");

        Call longer = ilpt("train", file(mine.replace("epochs: 3", "epochs: 40")), "--out", out);
        assertThat(longer.err()).doesNotContain("Local branching");
        assertThat(Tables.column(out.resolve("loss.csv"), "validation"))
                .hasSize(80)
                .startsWith(losses.get(0), losses.get(1));
        assertThat(ilpt("run", experiment, "--out", results, "--dry-run").out()).contains("4 runs, 4 to do");
        assertThat(ilpt("train", file(mine), "--out", out).err()).contains("40 epochs already");
    }
}
