package org.ilpt.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Test
    void roundsAsTheJdkDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(21), 0, 10).forEach(text::append);
            if (random.nextBoolean()) {
                text.insert(random.nextInt(text.length() + 1), '.');
            }
            if (random.nextBoolean()) {
                text.append('e').append(random.nextInt(61) - 30);
            }
            String number = (random.nextBoolean() ? "-" : "") + text;
            assertThat(parse(number)).as(number).isEqualTo(Double.parseDouble(number));
        }
    }

    @Test
    void undoesFormatting() {
        new Random(2)
                .longs(20_000)
                .mapToDouble(bits -> bits % 2 == 0 ? Double.longBitsToDouble(bits) : (double) (bits >> (bits & 63)))
                .filter(Double::isFinite)
                .forEach(value -> assertThat(parse(Numbers.format(value))).isEqualTo(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "e5", "1e", "1e+", "1f", "1d", "0x10", "1.2.3", "--1", "1,5", "NaN", "1e5x"})
    void refusesWhatIsNoNumber(String text) {
        assertThat(parse(text)).isNaN();
    }

    private static double parse(String text) {
        byte[] padded = ("7" + text + "7").getBytes(UTF_8);
        return Numbers.parse(padded, 1, padded.length - 1);
    }
}
