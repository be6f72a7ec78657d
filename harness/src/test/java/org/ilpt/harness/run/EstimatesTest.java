package org.ilpt.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ilpt.Acceptance;
import org.junit.jupiter.api.Test;

class EstimatesTest {

    @Test
    void aSlowSetUpIsNotSpreadOverTheSteps() {
        List<Acceptance> trial =
                List.of(new Acceptance(8, 200, 1), new Acceptance(8.5, 400, 1), new Acceptance(9, 600, 1));

        assertThat(Estimates.secondsPerStep(trial, 9, 600)).isEqualTo(0.5 / 200);
    }

    @Test
    void withoutStretchesTheWholeTrialCounts() {
        assertThat(Estimates.secondsPerStep(List.of(), 9, 600)).isEqualTo(9.0 / 600);
    }
}
