package org.ilpt.internal.tempering.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaceTest {
    @ParameterizedTest
    @CsvSource({"1e-6,200", "0.0009765625,51", "3,1"})
    void launchesGrowToAWholeRoundOrToATwentiethOfASecond(double secondsPerStep, int expected) {
        Pace pace = new Pace();
        for (int launch = 0; launch < 10; launch++) {
            int steps = pace.next(200);
            assertThat(steps).isLessThanOrEqualTo(expected);
            pace.note(steps, steps * secondsPerStep);
        }
        pace.note(1, secondsPerStep);

        assertThat(pace.next(200)).isEqualTo(expected);
        pace.note(expected, 100);
        assertThat(pace.next(200)).isEqualTo(1);
    }
}
