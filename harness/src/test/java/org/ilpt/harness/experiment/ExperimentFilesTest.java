package org.ilpt.harness.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ilpt.InputException;
import org.ilpt.harness.Installation;
import org.ilpt.harness.instances.ModelRepository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentFilesTest {
    static final String LAYERED = """
            sets: [mis-40, mis-50, {name: ca-40, split: validation}]
            seeds: [7]
            methods:
              - label: Ä
                method: sa
                settings: {tau: 1.0, lambda: 2, penalty: Squared}
                for:
                  mis-50: {tau: 4}
                  mis: {tau: 3, lambda: 5}
                  ca: {grid: {tau: [10, 20], chains: [1, 2]}}
              - method: tau-pt
                settings: {tau: 1:2}
            scales:
              quick:
                instances: 1
                steps:
                  mis: 100
                  ca: 200
                  tau-pt: {mis-50: 300}
            """;

    @TempDir
    Path folder;

    ExperimentSpec read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    ExperimentSpec read(byte[] bytes) throws IOException {
        return ExperimentFiles.read(Files.write(folder.resolve("e.yaml"), bytes), Optional.empty());
    }

    static List<String> lines(ExperimentSpec experiment) {
        return experiment.runs().stream()
                .map(run -> run.describe() + " | " + run.settings() + " | " + run.budget())
                .toList();
    }

    @Test
    void aTimeLimitMayDifferByFamilyAndSet() throws IOException {
        Path file = Files.writeString(folder.resolve("times.yaml"), """
                sets: [mis-40, mis-50, ca-40]
                methods: [pt, sa]
                scales: {quick: {instances: 1, time-limit: {mis: 2, mis-50: 3, ca: 0.5}, steps: {sa: 10}}}
                """);
        ExperimentSpec spec = ExperimentFiles.read(file, Optional.empty());

        assertThat(spec.runs().stream().flatMap(run -> run.timeLimit().stream()))
                .containsExactly(2.0, 3.0, 0.5);
        assertThat(lines(read(spec.toYaml()))).isEqualTo(lines(spec));
    }

    @Test
    void anEntryMayHoldAtSomeScalesAndStepsUnderItsLabelReplaceTheTime() throws IOException {
        Path file = Files.writeString(folder.resolve("mixed.yaml"), """
                sets: [mis-40]
                methods:
                  - {label: A, method: scip, scales: paper}
                  - {label: A, method: auto, scales: [Quick]}
                  - {label: B, method: sa, grid: {chains: [1, 2]}}
                  - {label: C, method: sa}
                scales:
                  quick: {instances: 1, time-limit: 4, steps: {B chains=2: 10, C: {mis: 20}}}
                  paper: {instances: 1, time-limit: 9}
                """);
        ExperimentSpec quick = ExperimentFiles.read(file, Optional.empty());

        assertThat(quick.runs())
                .map(run -> run.algorithm().id() + " " + run.budget())
                .containsExactly(
                        "auto threads=1 time-limit=4",
                        "sa threads=1 time-limit=4",
                        "sa steps=10 threads=1",
                        "sa steps=20 threads=1");
        assertThat(lines(read(quick.toYaml()))).isEqualTo(lines(quick));
        assertThat(ExperimentFiles.read(file, Optional.of("paper")).runs())
                .map(run -> run.algorithm().id())
                .containsExactly("scip", "sa", "sa", "sa");
    }

    @Test
    void aLearnedMethodNeedsItsPolicyBeforeAnythingRuns() {
        assertThatThrownBy(() ->
                        read("{sets: [mis-40], methods: [il-lns], scales: {quick: {time-limit: 1, instances: 1}}}"))
                .hasMessageContaining("e.yaml:1: methods: il-lns needs a policy");
    }

    @Test
    void theMostSpecificSettingAndStepCountWin() throws IOException {
        String ca = " on ca-40-validation validation-0, seed 7 | ";
        assertThat(lines(read(LAYERED)))
                .containsExactly(
                        "Ä on mis-40 test-0, seed 7 | lambda=5 penalty=squared tau=3 | steps=100 threads=1",
                        "tau-pt on mis-40 test-0, seed 7 | tau=1:2 | steps=100 threads=1",
                        "Ä on mis-50 test-0, seed 7 | lambda=5 penalty=squared tau=4 | steps=100 threads=1",
                        "tau-pt on mis-50 test-0, seed 7 | tau=1:2 | steps=300 threads=1",
                        "Ä chains=1 tau=10" + ca + "chains=1 lambda=2 penalty=squared tau=10 | steps=200 threads=1",
                        "Ä chains=2 tau=10" + ca + "chains=2 lambda=2 penalty=squared tau=10 | steps=200 threads=1",
                        "Ä chains=1 tau=20" + ca + "chains=1 lambda=2 penalty=squared tau=20 | steps=200 threads=1",
                        "Ä chains=2 tau=20" + ca + "chains=2 lambda=2 penalty=squared tau=20 | steps=200 threads=1",
                        "tau-pt" + ca + "tau=1:2 | steps=200 threads=1");
    }

    @Test
    void theResolvedFileGivesTheSameRuns() throws IOException {
        ExperimentSpec experiment = read(LAYERED);

        assertThat(lines(read(experiment.toYaml()))).isEqualTo(lines(experiment));
    }

    @Test
    void filesComeInNumericOrderWithTheirFamilysSettings() throws IOException {
        Path models =
                Files.createDirectories(folder.resolve("my [models]/deep")).getParent();
        for (String name : List.of("m10.lp", "m2.MPS.gz", "m1.lp", "notes.txt", ".m0.lp", "deep/m3.lp")) {
            Files.createFile(models.resolve(name));
        }

        ExperimentSpec experiment = read("""
                sets:
                  - {name: folder, files: "my [models]", family: mine}
                  - {name: glob, files: "my [models]/**.lp"}
                methods: [{method: sa, for: {mine: {tau: 2}}}]
                scales: {paper: {time-limit: 1.5, threads: 2}}
                """);

        assertThat(experiment.runs())
                .map(run -> (run.instance().name() + " " + run.settings()).strip())
                .containsExactly("m1.lp tau=2", "m2.MPS.gz tau=2", "m10.lp tau=2", "deep/m3.lp", "m1.lp", "m10.lp");
        assertThat(lines(read(experiment.toYaml()))).isEqualTo(lines(experiment));
    }

    @Test
    void aReferenceMayKeepTheEndingOfAGraph() throws IOException {
        for (String name : List.of("a.clq.lp", "b.clq", "b.mis", "c.txt.gz")) {
            Files.createFile(folder.resolve(name));
        }
        Files.writeString(folder.resolve("known.solu"), "=opt= a.clq 1\n=opt= b.clq 2\n=opt= b.mis 3\n=opt= c 4\n");

        assertThat(read("sets: [{name: mine, files: '[abc].*', references: known.solu}]\nscales: {quick: {}}")
                        .instances())
                .map(instance -> instance.reference().orElseThrow().objective())
                .containsExactly(1.0, 2.0, 3.0, 4.0);
    }

    @Test
    void aReferenceValueGoesToOneModelAlone() throws IOException {
        for (String name : List.of("a/m.lp", "b/m.lp", "b/n.lp")) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
        String text = "sets: [{name: mine, files: '**.lp', references: known.solu}]\nscales: {quick: {}}";

        Files.writeString(folder.resolve("known.solu"), "=opt= m 1\n=opt= n 2\n=opt= b/m 3");
        assertThat(read(text).instances())
                .map(instance ->
                        instance.reference().map(value -> value.objective()).orElse(0.0))
                .containsExactly(0.0, 3.0, 2.0);
        Files.writeString(folder.resolve("known.solu"), "=opt= other 1");
        assertThatThrownBy(() -> read(text)).hasMessageContaining("a value for none of the set's models");
    }

    @Test
    void aSoluFileBesideTheModelsIsReadOnlyIfNamedAndOtherwiseGetsAHint() throws IOException {
        Files.createDirectory(folder.resolve("models"));
        Files.createFile(folder.resolve("models/m.lp"));
        String text = "sets: [{name: mine, files: models%s}]\nscales: {quick: {}, paper: {}}";
        assertThat(warningsOf(text.formatted(""))).isEmpty();

        Files.writeString(folder.resolve("models/known.solu"), "=opt= m 1");

        assertThat(read(text.formatted("")).instances())
                .singleElement()
                .matches(instance -> instance.reference().isEmpty());
        assertThat(warningsOf(text.formatted("")))
                .singleElement()
                .asString()
                .contains("e.yaml:1: ", "is not read", "add 'references: models/known.solu'");
        assertThat(warningsOf(text.formatted(", references: models/known.solu")))
                .isEmpty();
    }

    private List<String> warningsOf(String text) throws IOException {
        List<String> warnings = new ArrayList<>();
        ExperimentFiles.read(
                Files.writeString(folder.resolve("e.yaml"), text),
                Optional.empty(),
                Optional.empty(),
                new ModelRepository(Optional.empty(), folder),
                warnings::add);
        return warnings;
    }

    @Test
    void theManualsExampleIsValid() throws IOException {
        String manual = Files.readString(Installation.experiments().resolveSibling("docs/experiments.md"));
        String example = manual.split("```(yaml)?", -1)[1];

        // Two sets, four rows, three instances and three seeds.
        assertThat(read(example).runs()).hasSize(2 * 4 * 3 * 3);
    }

    @Test
    void aStepFactorMultipliesTheStepsAndNeedsSome() throws IOException {
        String methods = """
                sets: [mis-40, ca-40]
                methods: [sa, {label: Long, method: sa, step-factor: 15}]
                """;

        assertThat(read(methods + "scales: {quick: {instances: 1, steps: {mis: 10, ca: 1000000000}}}")
                        .runs())
                .map(run -> run.budget().texts().get("steps"))
                .containsExactly("10", "150", "1000000000", "15000000000");
        assertThatThrownBy(() -> read(methods + "scales: {quick: {instances: 1, time-limit: 1}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'Long' has a 'step-factor' and no steps");
        assertThatThrownBy(() -> read(methods + "scales: {quick: {instances: 1, steps: 1000000000000000000}}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("15000000000000000000");
    }

    @Test
    void aRowsOwnStepsAndASetsOwnCountWin() throws IOException {
        ExperimentSpec experiment = read("""
                sets: [{name: mis-40, instances: 1}, ca-40]
                methods: [{label: A, method: sa, grid: {chains: [1, 2]}}]
                scales: {quick: {instances: 2, steps: {A: 10, A chains=2: {ca: 20}}}}
                """);

        assertThat(experiment.runs())
                .map(run -> run.budget().texts().get("steps"))
                .containsExactly("10", "10", "10", "10", "20", "20");
    }

    @Test
    void aClaimPairsGridsWhereTheyAgreeAndARowWithAllOthers() throws IOException {
        ExperimentSpec experiment = read("""
                sets: [mis-40]
                methods:
                  - {label: A, method: sa, grid: {chains: [1, 2]}}
                  - {label: B, method: sa-reheat, grid: {chains: [2, 1]}}
                  - auto
                report:
                  claims:
                    - {text: grids, better: {A: B}}
                    - {text: row, improves-longer: {auto: [A, B chains=1]}}
                    - {text: default, alike: {A: A chains=2}, margin: 1}
                    - {text: itself, alike: {B: B}, margin: 1}
                scales: {quick: {instances: 1, steps: 10}}
                """);

        assertThat(experiment.report().claims())
                .map(claim -> claim.pairs().stream()
                        .map(pair -> pair.left() + " / " + pair.right())
                        .toList())
                .containsExactly(
                        List.of("A chains=1 / B chains=1", "A chains=2 / B chains=2"),
                        List.of("auto / A chains=1", "auto / A chains=2", "auto / B chains=1"),
                        List.of("A chains=1 / A chains=2"),
                        List.of("B chains=2 / B chains=1"));
    }
}
