package org.ilpt.baselines.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntegerSumTest {
    @Test
    void integersStayAndDecimalsBecomeExact() {
        IntegerSum integers = new IntegerSum(new double[] {3, -7}, new double[] {1, 1e9});
        IntegerSum decimals = new IntegerSum(new double[] {0.1, -2.25}, new double[] {1, 100});

        assertThat(integers.coefficients()).containsExactly(3, -7);
        assertThat(new long[] {integers.atLeast(-2.5), integers.atMost(4)}).containsExactly(-2, 4);
        assertThat(decimals.coefficients()).containsExactly(10, -225);
        assertThat(new long[] {decimals.atLeast(0.3), decimals.atMost(0.3)}).containsExactly(30, 30);
    }

    @Test
    void extremeCoefficientsFitButMayLoseTheProof() {
        IntegerSum wide = new IntegerSum(new double[] {Double.MAX_VALUE, 1}, new double[] {1e12, 1});
        IntegerSum tiny = new IntegerSum(new double[] {2e-12, 3e-12}, new double[] {1, 1});

        assertThat(wide.coefficients()[0]).isBetween(1L, (1L << 53) / 1_000_000_000_000L);
        assertThat(wide.isFaithful()).isFalse();
        assertThat(tiny.coefficients()).containsExactly(2, 3);
        assertThat(tiny.isFaithful()).isTrue();
    }

    /** Exact arithmetic is the oracle. Each side is put just at a random point's value, and then just short of it. */
    @Test
    void aFaithfulRowKeepsEverySolutionAndAdmitsNoneThatTheCheckerRefuses() {
        Random random = new Random(5);
        int faithful = 0;
        for (int trial = 0; trial < 5000; trial++) {
            double size = Math.pow(10, random.nextInt(-9, 7));
            double[] coefficients = random.doubles(6, -size, size).toArray();
            int reach = 1 + random.nextInt(100);
            IntegerSum sum = new IntegerSum(coefficients, new double[] {reach, reach, reach, reach, reach, reach});
            BigDecimal exact = BigDecimal.ZERO;
            long scaled = 0;
            for (int k = 0; k < coefficients.length; k++) {
                int x = random.nextInt(-reach, reach + 1);
                exact = exact.add(new BigDecimal(coefficients[k]).multiply(BigDecimal.valueOf(x)));
                scaled += sum.coefficients()[k] * x;
            }
            if (sum.isFaithful()) {
                faithful++;
                double value = exact.doubleValue();
                assertThat(scaled).isBetween(sum.atLeast(value + 9.4e-7), sum.atMost(value - 9.4e-7));
                assertThat(scaled).isGreaterThan(sum.atMost(value - 1e-6)).isLessThan(sum.atLeast(value + 1e-6));
            }
        }
        assertThat(faithful).isBetween(4000, 4999);
    }
}
