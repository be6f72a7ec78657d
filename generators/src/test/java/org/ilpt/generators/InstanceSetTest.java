package org.ilpt.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceSetTest {
    @Test
    void knowsThePapersSets() {
        assertThat(InstanceSet.paperNames())
                .hasSize(8)
                .allSatisfy(name -> assertThat(InstanceSet.named(name).name()).isEqualTo(name));
    }

    @Test
    void namesEachInstance() {
        assertThat(InstanceSet.named("mis-9-er").generate(Split.VALIDATION, 7).name())
                .isEqualTo("mis-9-er-validation-7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mis", "tsp-10", "MIS-10", "mis--10", "mis-010", "mis-1e3", "sc-50-er", "mis-9\nx"})
    void refusesAnUnknownNameInOneLine(String name) {
        assertThatThrownBy(() -> InstanceSet.named(name))
                .isInstanceOf(InputException.class)
                .message()
                .hasLineCount(1)
                .contains("no instance set", "mis-N-er");
    }

    @Test
    void refusesANegativeIndex() {
        assertThatThrownBy(() -> InstanceSet.named("ca-10").generate(Split.TEST, -1))
                .isInstanceOf(InputException.class);
    }

    @Test
    void noTwoInstancesShareASeed() {
        InstanceSet set = InstanceSet.named("mis-1500");
        Set<Long> seeds = new HashSet<>();
        for (Split split : List.of(Split.VALIDATION, Split.TEST)) {
            for (long k = 0; k < 10_000; k++) {
                seeds.add(set.seed(split, k));
                seeds.add(set.seed(split, (1L << 62) + k));
                seeds.add(set.seed(split, Long.MAX_VALUE - k));
            }
        }

        assertThat(seeds).hasSize(60_000);
    }

    @Test
    void noTrainingInstanceHasTheSeedOfAnother() {
        InstanceSet set = InstanceSet.named("mis-1500");
        assertThat(Stream.of(Split.values())
                        .flatMap(split -> LongStream.range(0, 10_000)
                                .boxed()
                                .flatMap(k -> Stream.of(set.seed(split, k), set.seed(split, (1L << 62) - 1 - k))))
                        .distinct())
                .hasSize(60_000);
    }

    @Test
    void theStreamIsSplitMix64() {
        RandomStream stream = new RandomStream(42);
        SplittableRandom oracle = new SplittableRandom(42);

        for (int k = 0; k < 100; k++) {
            assertThat(stream.nextLong()).isEqualTo(oracle.nextLong());
        }
    }
}
