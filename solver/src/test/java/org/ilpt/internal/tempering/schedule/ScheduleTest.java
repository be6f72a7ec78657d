package org.ilpt.internal.tempering.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.ilpt.Method;
import org.ilpt.Options;
import org.ilpt.Range;
import org.ilpt.internal.search.Budget;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final Budget STEPS =
            new Budget(Options.builder().steps(400_000).build(), () -> false);

    @Test
    void aStepBudgetHalvesTauEveryHundredThousandSteps() {
        Cooling cooling = new Cooling(STEPS, OptionalDouble.empty());
        for (int step = 0; step <= 400_000; step += 777) {
            assertThat(Cooling.cool(8, cooling.halvings(step)) / (8 * Math.pow(0.5, step / 1e5)))
                    .isBetween(0.994, 1.006);
        }
    }

    @Test
    void aStatedCoolingIsSpreadOverTheBudget() {
        assertThat(Cooling.cool(8, new Cooling(STEPS, OptionalDouble.of(6)).halvings(200_000)))
                .isEqualTo(1);
        assertThat(Cooling.cool(8, new Cooling(STEPS, OptionalDouble.of(0)).halvings(400_000)))
                .isEqualTo(8);
        assertThat(Cooling.cool(1e-300, 1e9)).isPositive();
    }

    @Test
    void oneValueWidensByThePapersRule() {
        var options = Options.builder().tau(Range.of(0.2)).lambda(Range.of(4));
        Ladder temperatures = Ladder.of(options.method(Method.TAU_PT).build(), 3, new double[0]);
        Ladder penalties = Ladder.of(options.method(Method.LAMBDA_PT).build(), 3, new double[0]);
        for (int rung = 0; rung < 3; rung++) {
            assertThat(temperatures.tau(rung)).isCloseTo(0.2 * Math.pow(2, rung / 2.0), within(1e-12));
            assertThat(temperatures.lambda(rung)).isEqualTo(4);
            assertThat(penalties.tau(rung)).isEqualTo(0.2);
            assertThat(penalties.lambda(rung)).isCloseTo(4 / Math.pow(2, rung / 2.0), within(1e-12));
        }
    }

    @Test
    void aStuckChainGoesBackToItsHighestSpecificHeat() {
        Reheat reheat = new Reheat();
        for (int step = 1; step <= 1000; step++) {
            // The swing is widest over the first 50 steps, which do not count, and then over the 100 up to step 500.
            double swing = step <= 50 ? 99 : step > 400 && step <= 500 ? 9 : 1;
            reheat.observe(1e9 + (step % 2) * swing, 1, step / 1000.0);
        }
        for (int step = 1001; step < 1100; step++) {
            reheat.observe(1e9 + 0.4 * (step % 2), 1, step / 1000.0);
        }
        assertThat(reheat.halvings(1.1)).isEqualTo(1.1);
        reheat.observe(1e9, 1, 1.1);
        assertThat(reheat.halvings(1.1)).isCloseTo(0.5, within(0.0025));
        reheat.observe(0, 1, 1.2);
        assertThat(reheat.halvings(1.3)).isCloseTo(0.7, within(0.0025));
    }
}
