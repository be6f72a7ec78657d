package org.ilpt.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphBenchmarkTest {
    /** A change of a fingerprint changes every published result, so it must be deliberate. */
    @ParameterizedTest
    @CsvSource({
        "er-700-800, 700, 800, 4, 2676f951",
        "er-9000-11000, 9000, 11000, 1, 1e77dc34",
        "rb-small, 200, 300, 20, a1cf315a",
        "rb-large, 800, 1200, 4, 69428ff0"
    })
    void hasARowForEachEdgeAndNeverChanges(String set, int least, int most, int count, String fingerprint) {
        List<Model> models = Models.testInstances(set, count);
        for (Model model : models) {
            assertThat(model.sense()).isEqualTo(Sense.MAXIMIZE);
            assertThat(model.variableCount()).isBetween(least, most);
            assertThat(Models.costs(model)).containsOnly(1);
            assertThat(Models.rowSizes(model).distinct()).containsExactly(2);
        }
        assertThat(Models.fingerprint(models.get(0))).isEqualTo(fingerprint);
    }

    @ParameterizedTest
    @CsvSource({"er-700-800, 0.15", "er-9000-11000, 0.02"})
    void erdosRenyiHasItsDensity(String set, double p) {
        Model model = InstanceSet.named(set).generate(Split.VALIDATION, 0);
        double pairs = model.variableCount() * (model.variableCount() - 1.0) / 2;

        assertThat((double) model.rowCount()).isCloseTo(p * pairs, within(4 * Math.sqrt(p * (1 - p) * pairs)));
    }

    @Test
    void rbSmallHasEverySizeThatItsCliquesAllow() {
        assertThat(Models.testInstances("rb-small", 150).stream()
                        .map(Model::variableCount)
                        .distinct())
                .containsExactlyInAnyOrder(200, 207, 210, 216, 220, 230, 231, 240, 242, 253, 264);
    }

    @ParameterizedTest
    @CsvSource({"6, 4, 0.3", "5, 5, 0.7", "4, 3, 0.95"})
    void unforcedRbHasTheEdgesOfItsDefinition(int cliques, int size, double tightness) {
        RandomStream stream = new RandomStream(1);
        Random random = new Random(1);
        Sample drawn = Sample.of(IntStream.range(0, 2000)
                .mapToDouble(k ->
                        new UnforcedRb(cliques, size, tightness).draw(stream).edgeCount())
                .toArray());
        Sample defined = Sample.of(IntStream.range(0, 2000)
                .mapToDouble(k -> edgesByDefinition(cliques, size, tightness, random))
                .toArray());

        assertThat(drawn.mean()).isCloseTo(defined.mean(), within(4 * drawn.errorAgainst(defined)));
        assertThat(drawn.deviation()).isCloseTo(defined.deviation(), within(0.1 * defined.deviation()));
    }

    /** Adds the constraints one at a time. */
    private static long edgesByDefinition(int n, int k, double p, Random random) {
        double r = -Math.log(k) / Math.log(n) / Math.log(1 - p);
        Set<List<Integer>> arcs = new HashSet<>();
        for (int left = (int) (r * n * Math.log(n)) - 1; left > 0; left--) {
            int[] two = random.ints(0, n).distinct().limit(2).toArray();
            List<List<Integer>> free = new ArrayList<>();
            IntStream.range(0, k * k).forEach(pair -> free.add(List.of(two[0] * k + pair / k, two[1] * k + pair % k)));
            free.removeAll(arcs);
            Collections.shuffle(free, random);
            free.stream().limit((long) (p * k * k)).forEach(arcs::add);
        }
        return (long) n * k * (k - 1) / 2
                + arcs.stream().map(Set::copyOf).distinct().count();
    }
}
