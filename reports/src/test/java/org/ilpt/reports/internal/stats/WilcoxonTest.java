package org.ilpt.reports.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WilcoxonTest {
    @Test
    void thePValueIsThatOfEnumeratingEverySign() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            // Small whole numbers give many ties and zeros.
            List<Double> differences = random.ints(random.nextInt(12), -3, 6)
                    .mapToObj(value -> (double) value)
                    .toList();

            assertThat(Wilcoxon.of(differences).pValue())
                    .as("%s", differences)
                    .isCloseTo(enumerated(differences), within(1e-12));
        }
    }

    @Test
    void theNormalApproximationContinuesTheExactTest() {
        List<Double> exact = IntStream.rangeClosed(1, Wilcoxon.MOST_EXACT)
                .mapToObj(i -> i % 5 < 3 ? i : -1.0 * i)
                .toList();
        // A tiny further difference hardly changes the evidence.
        List<Double> approximate =
                Stream.concat(exact.stream(), Stream.of(0.001)).toList();

        assertThat(Wilcoxon.of(exact).pValue()).isBetween(0.05, 0.3);
        assertThat(Wilcoxon.of(approximate).pValue())
                .isCloseTo(Wilcoxon.of(exact).pValue(), within(0.01));
    }

    @Test
    void theRanksDecideTheSideAndNotTheMean() {
        assertThat(Wilcoxon.of(List.of(1.0, 2.0, 3.0, -100.0)).positive()).isTrue();
    }

    private static double enumerated(List<Double> differences) {
        List<Double> nonzero = differences.stream().filter(value -> value != 0).toList();
        double[] ranks = nonzero.stream()
                .mapToDouble(value -> 0.5
                        + nonzero.stream()
                                .mapToDouble(other -> (1 + Math.signum(Math.abs(value) - Math.abs(other))) / 2)
                                .sum())
                .toArray();
        double observed = Math.abs(IntStream.range(0, ranks.length)
                .mapToDouble(i -> Math.signum(nonzero.get(i)) * ranks[i])
                .sum());
        return IntStream.range(0, 1 << ranks.length)
                .mapToDouble(signs -> Math.abs(IntStream.range(0, ranks.length)
                                        .mapToDouble(i -> (((signs >> i) & 1) * 2 - 1) * ranks[i])
                                        .sum())
                                >= observed
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }
}
