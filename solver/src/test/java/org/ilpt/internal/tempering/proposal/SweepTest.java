package org.ilpt.internal.tempering.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SweepTest {
    @Test
    void simdAndScalarGiveTheSameBits() {
        Sweep simd = Sweep.simd().orElseThrow();
        Random random = new Random(1);
        for (int n = 1; n < 200; n++) {
            float[] cost = new float[n];
            float[] direction = new float[n];
            float[] delta = new float[n];
            for (int j = 0; j < n; j++) {
                delta[j] = (float) random.nextInt(-50, 50);
                cost[j] = random.nextFloat(-1, 1);
                direction[j] = random.nextBoolean() ? 1 : -1;
            }
            float perCost = (float) -Math.pow(10, n % 7 == 0 ? 28 : random.nextDouble(-2, 3));
            float perDelta = random.nextFloat(-5, 0);
            double[] scalar = new double[n];
            double[] lanes = new double[n];
            Sweep.SCALAR.fill(cost, delta, direction, perCost, perDelta, scalar, n);
            simd.fill(cost, delta, direction, perCost, perDelta, lanes, n);
            assertThat(lanes).isEqualTo(scalar);
        }
    }

    @Test
    void theRoughPowerIsCloseAndClamped() {
        for (double t = -120; t <= 120; t += 0.0137) {
            assertThat(RoughExp.exp2((float) t) / Math.pow(2, t)).isBetween(0.996, 1.004);
        }
        for (float t : new float[] {121, 5000, 12_415, 20_000, 1e30f, Float.POSITIVE_INFINITY}) {
            assertThat(RoughExp.exp2(t)).isEqualTo(0x1p120);
            assertThat(RoughExp.exp2(-t)).isEqualTo(0x1p-120);
        }
    }
}
