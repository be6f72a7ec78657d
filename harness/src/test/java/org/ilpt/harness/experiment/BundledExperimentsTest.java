package org.ilpt.harness.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.groups.Tuple;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Status;
import org.ilpt.baselines.Baseline;
import org.ilpt.baselines.learning.Policy;
import org.ilpt.generators.InstanceSet;
import org.ilpt.generators.Split;
import org.ilpt.harness.Installation;
import org.ilpt.harness.Tables;
import org.ilpt.harness.instances.Instance;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.results.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BundledExperimentsTest {
    @TempDir
    Path folder;

    static List<Path> all() {
        return ExperimentFiles.all();
    }

    static ExperimentSpec read(String name, String scale) {
        return ExperimentFiles.read(ExperimentFiles.find(name), Optional.of(scale));
    }

    @Test
    void allNamesEveryFileThatNeedsNoDeviceButTwoBenchmarks() throws IOException {
        try (Stream<Path> files = Files.list(Installation.experiments())) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml"))
                            .filter(file -> ExperimentFiles.read(file, Optional.empty())
                                    .deviceRuns()
                                    .isEmpty()))
                    .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                    all().stream(),
                                    Stream.of("classics", "mipfeas").map(ExperimentFiles::find))
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void aCopyElsewhereAndTheResolvedFileMeanTheSameAtEveryScale(Path file) throws IOException {
        Path copy = Files.copy(file, folder.resolve("copy.yaml"));
        for (String scale : FileScales.NAMES) {
            ExperimentSpec experiment = ExperimentFiles.read(file, Optional.of(scale));
            Path resolved = Files.writeString(folder.resolve("resolved.yaml"), experiment.toYaml());

            assertThat(experiment.sets()).isNotEmpty();
            for (Path other : List.of(copy, resolved)) {
                ExperimentSpec same = ExperimentFiles.read(other, Optional.of(scale));
                assertThat(ExperimentFilesTest.lines(same)).isEqualTo(ExperimentFilesTest.lines(experiment));
                assertThat(same.instances()).isEqualTo(experiment.instances());
                assertThat(same.report().show()).isEqualTo(experiment.report().show());
                assertThat(same.report().claims())
                        .usingRecursiveComparison()
                        .ignoringCollectionOrder()
                        .isEqualTo(experiment.report().claims());
            }
        }
    }

    @Test
    void everyPublishedCellIsOneThatThePaperScaleMeasures() throws IOException {
        Set<String> publishedAlone = Set.of("", "Gurobi");
        List<CSVRecord> cells = new ArrayList<>();
        for (Path file : all()) {
            ExperimentSpec experiment = ExperimentFiles.read(file, Optional.of("paper"));
            if (experiment.report().published().isPresent()) {
                Set<String> measured = experiment.runs().stream()
                        .map(run -> run.instance().set().name() + "/" + run.label())
                        .collect(Collectors.toSet());
                Set<String> absent =
                        experiment.absent().stream().map(Instances::name).collect(Collectors.toSet());
                for (CSVRecord cell :
                        Tables.rows(experiment.report().published().get().file())) {
                    cells.add(cell);
                    assertThat(experiment.sets()).map(Instances::name).contains(cell.get("set"));
                    if (!publishedAlone.contains(cell.get("label")) && !absent.contains(cell.get("set"))) {
                        assertThat(measured).contains(cell.get("set") + "/" + cell.get("label"));
                    }
                }
            }
        }
        assertThat(cells).hasSizeGreaterThan(400);
    }

    @Test
    void aPublishedValueFarBelowTheBestKnownIsNoTarget() throws IOException {
        Path file = read("miplib", "paper").report().published().orElseThrow().file();

        assertThat(Tables.rows(file))
                .filteredOn(row -> row.get("set").equals("scpj4scip"))
                .hasSize(7)
                .allSatisfy(row -> assertThat(row.get("comparable").equals("false"))
                        .isEqualTo(Double.parseDouble(row.get("objective")) < 128));
    }

    @Test
    void theMainTableCoversThePapersSetsAndEveryUntrainedBaselineWithOneBudget() {
        List<RunSpec> runs = read("main_results", "paper").runs();

        assertThat(runs.stream().map(run -> run.instance().set().name()).distinct())
                .containsExactlyInAnyOrderElementsOf(InstanceSet.paperNames())
                .containsExactly(
                        "mvc-1000", "mis-1500", "ca-2000", "sc-2000", "mvc-2000", "mis-3000", "ca-4000", "sc-4000");
        assertThat(runs)
                .map(run -> run.algorithm().id())
                .containsAll(Stream.of(Baseline.values())
                        .filter(baseline -> !baseline.isLearned())
                        .map(Baseline::id)
                        .toList());
        assertThat(runs.stream().map(RunSpec::budget).distinct()).hasSize(1);
    }

    @Test
    void theQuickMainTableGivesTheSamplersTheAuthorsStepsAsFidelityDoes() {
        assertThat(quickBudgets("main_results")).containsAll(quickBudgets("fidelity"));
    }

    private static List<Tuple> quickBudgets(String name) {
        return read(name, "quick").runs().stream()
                .map(run ->
                        new Tuple(run.instance().set().name(), run.instance().name(), run.label(), run.budget()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("all")
    void publishedSamplersNameTheSettingsThatStandForThem(Path file) throws IOException {
        ExperimentSpec experiment = ExperimentFiles.read(file, Optional.of("quick"));
        Optional<Path> published = experiment.report().published().map(ReportOutline.PublishedFile::file);
        List<CSVRecord> cells = published.isPresent() ? Tables.rows(published.get()) : List.of();

        for (RunSpec run : experiment.runs()) {
            assertThat(cells)
                    .filteredOn(
                            cell -> cell.get("set").equals(run.instance().set().name())
                                    && cell.get("label").equals(run.label()))
                    .filteredOn(cell -> run.row().after().isEmpty())
                    .allSatisfy(cell -> assertThat(cell.get("settings"))
                            .isEqualTo(run.settings().toString()));
        }
    }

    @Test
    void theBundledPoliciesAreThoseOfTheirTableAndSawNoInstanceOfAnExperiment() throws IOException {
        Path policies = Installation.experiments().resolve("policies");
        List<CSVRecord> rows = Tables.rows(policies.resolve("policies.csv"));

        assertThat(rows).hasSize(8).allSatisfy(row -> {
            Policy policy = Policy.of(row.get("method"), Optional.of(policies.resolve(row.get("file"))));
            InstanceSet set = InstanceSet.named(row.get("set"));
            assertThat(policy.shortDigest()).isEqualTo(row.get("policy"));
            assertThat(policy.origin().reduced()).isTrue();
            // The first 8 instances tested it, and the next 6 chose its epoch.
            int last = 8 + 6 + Integer.parseInt(row.get("instances")) - 1;
            assertThat(policy.origin().models())
                    .endsWith(Keys.ofModel(set.generate(Split.TRAINING, last)))
                    .doesNotContain(Keys.ofModel(set.generate(Split.TEST, last)));
        });
    }

    @Test
    void tuningSeesNoTestInstance() {
        for (String scale : FileScales.NAMES) {
            assertThat(read("tuning", scale).instances())
                    .isNotEmpty()
                    .allMatch(instance -> instance.name().startsWith("validation-"));
        }
    }

    @Test
    void theSmallModelsReferenceIsItsOptimum() {
        Instance model = read("miplib", "smoke").instances().get(0);

        Result result = Baseline.SCIP.solve(
                model.load(warning -> {}), Options.builder().timeLimit(60).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(model.reference().orElseThrow().objective())
                .isEqualTo(result.solution().orElseThrow().objective());
    }
}
