package org.ilpt.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RunCounterTest {
    double now = 1000;

    @Test
    void theTimeLeftStartsFromTheBudgetAndThenFollowsThePace() {
        RunCounter progress = new RunCounter(20, 2, 10, () -> now);
        assertThat(progress.describe()).isEqualTo("0 of 20 runs (0%), 0 s so far, about 1 min 40 s left");

        now += 15;
        progress.count(true);
        progress.count(false);
        assertThat(progress.describe()).isEqualTo("2 of 20 runs (10%), 1 failed, 15 s so far, about 2 min 15 s left");
    }

    @Test
    void aStepBudgetGivesNoEstimateUntilRunsHaveEnded() {
        RunCounter progress = new RunCounter(4, 1, 0, () -> now);
        assertThat(progress.describe()).doesNotContain("left");

        now += 3600;
        progress.count(true);
        assertThat(progress.describe()).endsWith("about 3 h 00 min left");
    }
}
