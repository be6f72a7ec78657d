package org.ilpt.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated sets against the instances behind the paper's tables. */
class PaperInstancesTest {
    private static final double STANDARD_ERRORS = 4;

    private static final Map<String, ToDoubleFunction<Model>> STATISTICS = Map.of(
            "rows", Model::rowCount,
            "nonzeros", Model::nonzeroCount,
            "mean cost", model -> Sample.of(Models.costs(model)).mean(),
            "deviation of costs", model -> Sample.of(Models.costs(model)).deviation(),
            "deviation of row sizes", model -> deviation(Models.rowSizes(model)),
            "deviation of column sizes", model -> deviation(Models.columnSizes(model)),
            "largest row", model -> Models.rowSizes(model).max().orElseThrow(),
            "largest column", model -> Models.columnSizes(model).max().orElseThrow(),
            "rows of one",
                    model -> Models.rowSizes(model).filter(size -> size == 1).count(),
            "short columns",
                    model -> Models.columnSizes(model).filter(size -> size <= 4).count());

    /** The figures are the means and deviations of the authors' 100 test instances. */
    @ParameterizedTest
    @CsvSource({
        "mis-1500, 6349, 15, 12311, 16",
        "mis-3000, 12750, 26, 24706, 28",
        "ca-2000, 1371, 7, 9819, 278",
        "ca-4000, 2744, 10, 19633, 343"
    })
    void randomSizesMatch(String set, double rows, double rowDeviation, double nonzeros, double nonzeroDeviation) {
        List<Model> models = Models.testInstances(set, 100);

        assertAlike(Sample.of(models, Model::rowCount), new Sample(100, rows, rowDeviation));
        assertAlike(Sample.of(models, Model::nonzeroCount), new Sample(100, nonzeros, nonzeroDeviation));
    }

    @ParameterizedTest
    @CsvSource({
        "mvc-1000, 65100, 130200",
        "mvc-2000, 135100, 270200",
        "mvc-1000-ood, 4975, 9950",
        "sc-2000, 5000, 500000",
        "sc-4000, 5000, 1000000",
        "sc-2000-ood, 5000, 5000000"
    })
    void fixedSizesMatch(String set, int rows, int nonzeros) {
        Model model = Models.testInstances(set, 1).get(0);

        assertThat(model.rowCount()).isEqualTo(rows);
        assertThat(model.nonzeroCount()).isEqualTo(nonzeros);
    }

    @Test
    void costsAreUniform() {
        double[] weights = Models.costs(Models.testInstances("mvc-2000", 1).get(0));
        double[] costs = Models.costs(Models.testInstances("sc-2000", 1).get(0));

        assertThat(Sample.of(weights).mean()).isCloseTo(0.5, within(0.025));
        assertThat(Sample.of(weights).deviation()).isCloseTo(Math.sqrt(1.0 / 12), within(0.015));
        assertThat(costs)
                .containsOnly(IntStream.rangeClosed(1, 100).asDoubleStream().toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mis-1500", "ca-2000", "sc-1000"})
    void statisticsMatchTheAuthorsFiles(String set) throws IOException {
        Path data = Path.of(System.getProperty("ilpt.shared", "../../shared"));
        assumeTrue(Files.isDirectory(data), "the authors' instances are not under " + data);
        Path folder = data.resolve("data/paper/" + set);
        List<Model> authors;
        try (Stream<Path> files = Files.list(folder)) {
            authors = files.filter(file -> file.toString().endsWith(".lp.gz"))
                    .map(ModelFiles::read)
                    .toList();
        }
        List<Model> generated = Models.testInstances(set, Math.max(30, authors.size()));

        assertThat(generated.get(0).sense()).isEqualTo(authors.get(0).sense());
        assertThat(STATISTICS).allSatisfy((name, statistic) -> {
            Sample ours = Sample.of(generated, statistic);
            Sample theirs = Sample.of(authors, statistic);
            // Our deviation stands for both, because three set covers say little about theirs.
            double error = ours.errorAgainst(new Sample(theirs.count(), theirs.mean(), ours.deviation()));
            assertThat(ours.mean()).as(name).isCloseTo(theirs.mean(), within(STANDARD_ERRORS * error));
        });
    }

    private static void assertAlike(Sample ours, Sample theirs) {
        assertThat(ours.mean()).isCloseTo(theirs.mean(), within(STANDARD_ERRORS * ours.errorAgainst(theirs)));
        assertThat(ours.deviation() / theirs.deviation()).isBetween(0.7, 1.4);
    }

    private static double deviation(IntStream sizes) {
        return Sample.of(sizes.asDoubleStream().toArray()).deviation();
    }
}
