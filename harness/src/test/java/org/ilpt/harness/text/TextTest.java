package org.ilpt.harness.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.ilpt.reports.format.Decimals;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void anExactNumberReadsBackAndHasNoSpareDigits() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(600) - 300);
            assertThat(Double.valueOf(Decimals.exact(value))).isEqualTo(value);
        }
        assertThat(List.of(0.1, 200.0, -0.0, 1e7, Double.parseDouble("2e23")))
                .map(Decimals::exact)
                .containsExactly("0.1", "200", "0", "10000000", "2E+23");
    }

    @Test
    void anUnrelatedWordHasNoNearestOne() {
        assertThat(Words.nearest("lamda", List.of("tau", "lambda"))).hasValue("lambda");
        assertThat(Words.nearest("--time", List.of("--time-limit"))).hasValue("--time-limit");
        assertThat(Words.nearest("--json", List.of("--help"))).isEmpty();
        assertThat(Words.nearest("-t", List.of("-h"))).isEmpty();
        assertThat(Words.nearest("highs", List.of("dins"))).isEmpty();
        assertThat(Words.nearest("zzz", List.of("tau", "lambda"))).isEmpty();
    }

    @Test
    void runningOutOfMemoryOnAnyThreadSaysHowToGetMore() {
        assertThat(Failures.describe(new RuntimeException(new OutOfMemoryError("Java heap space"))))
                .matches("out of memory .* ILPT_JAVA_OPTS=-Xmx\\d+g");
    }

    @Test
    void aReadableNumberLosesOnlyRoundingError() {
        assertThat(NumberText.readable(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(NumberText.readable(-1524156912070.5)).isEqualTo("-1524156912070.5");
        assertThat(NumberText.readable(0x1p53 - 1)).isEqualTo("9007199254740991");
        assertThat(NumberText.readable(1e300)).isEqualTo("1E+300");
    }
}
