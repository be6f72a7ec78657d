package org.ilpt.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Range;
import org.ilpt.Solver;
import org.ilpt.oracle.SmallModels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the draws against their formula, with {@link Chain#delta} for Δ. */
class IndependentFlipsTest {
    private static void run(Model model, int steps, KernelFactory kernel) {
        Solver.solve(
                model,
                Options.builder()
                        .method(Method.SA)
                        .kernel(kernel)
                        .tau(Range.of(1.5))
                        .lambda(Range.of(1.25))
                        .cooling(3)
                        .chains(1)
                        .steps(steps)
                        .build());
    }

    private static double[] probabilities(Chain chain, double shift) {
        return IntStream.range(0, chain.size())
                .mapToDouble(j -> 1 / (1 + Math.exp((chain.delta(j) - shift) / (2 * chain.tau()))))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachBitIsChosenWithItsProbabilityWhateverTheOthersDo(boolean general) {
        int draws = 20_000;
        run(SmallModels.random(new Random(1), 21, 15, 4, general), 1, chain -> () -> {
            double[] p = probabilities(chain, -1);
            double[][] together = new double[p.length][p.length];
            IndependentFlips flips = chain.independentFlips();
            for (int draw = 0; draw < draws; draw++) {
                int count = flips.draw(-1);
                for (int k = 0; k < count * count; k++) {
                    together[flips.drawn(k / count)][flips.drawn(k % count)] += 1.0 / draws;
                }
            }
            for (int i = 0; i < p.length; i++) {
                for (int j = 0; j < p.length; j++) {
                    double both = i == j ? p[i] : p[i] * p[j];
                    assertThat(together[i][j])
                            .isCloseTo(both, within(5 * Math.sqrt(both / draws) + 0.01 * both + 1e-4));
                }
            }
            return false;
        });
    }

    /** Steps are kept or not at random, and the shift changes at times, so that stored odds of another state or target would show. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theRatioAndTheDeltasAreThoseOfThePresentState(boolean general) {
        run(SmallModels.random(new Random(2), 13, 10, 3, general), 3000, chain -> {
            IndependentFlips flips = chain.independentFlips();
            float[] deltas = new float[chain.size()];
            return () -> {
                double shift = chain.random().nextInt(4) == 0 ? -2 : -0.5;
                double[] before = IntStream.range(0, chain.size())
                        .mapToDouble(chain::delta)
                        .toArray();
                boolean[] chosen = new boolean[chain.size()];
                for (int k = flips.draw(shift) - 1; k >= 0; k--) {
                    chosen[flips.drawn(k)] = true;
                    chain.flip(flips.drawn(k));
                }
                chain.deltas(deltas);
                double expected = 0;
                for (int j = 0; j < chosen.length; j++) {
                    assertThat((double) deltas[j]).isCloseTo(chain.delta(j), within(1e-4));
                    double sign = (chosen[j] ? 1 : -1) / (2 * chain.tau());
                    expected += Math.log1p(Math.exp(sign * (before[j] - shift)))
                            - Math.log1p(Math.exp(sign * (chain.delta(j) - shift)));
                }
                assertThat(flips.logProposalRatio()).isCloseTo(expected, within(0.005 * chosen.length));
                return chain.random().nextBoolean();
            };
        });
    }
}
