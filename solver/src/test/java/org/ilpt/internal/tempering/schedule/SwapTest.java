package org.ilpt.internal.tempering.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.Penalty;
import org.ilpt.Proposal;
import org.ilpt.Range;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;
import org.ilpt.internal.tempering.energy.Landscape;
import org.ilpt.internal.tempering.proposal.Kernel;
import org.ilpt.oracle.Samples;
import org.ilpt.oracle.Scratch;
import org.ilpt.oracle.SmallModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwapTest {
    @ParameterizedTest
    @CsvSource({"0.5,1.5,1,1,LINEAR", "0.5,1.5,1,1,SQUARED", "0.8,0.8,0.4,2,LINEAR", "0.8,0.8,0.4,2,SQUARED"})
    void swapsLeaveTheProductDistributionInvariant(
            double tau1, double tau2, double lambda1, double lambda2, Penalty penalty) {
        Scratch scratch = new Scratch(SmallModels.generalRows(), penalty);
        Ladder ladder = new Ladder(2, new Range(tau1, tau2), new Range(lambda1, lambda2));
        Ladder flatter = new Ladder(2, new Range(tau1, (tau1 + tau2) / 2), new Range((lambda1 + lambda2) / 2, lambda2));
        double[] first = scratch.boltzmann(tau1, lambda2);
        double[] second = scratch.boltzmann(tau2, lambda1);
        double[] product = IntStream.range(0, 64 * 64)
                .mapToDouble(s -> first[s % 64] * second[s / 64])
                .toArray();
        assertThat(surprise(scratch, ladder, product)).isLessThan(Samples.REJECTED);
        assertThat(surprise(scratch, flatter, product))
                .as("with the wrong ratio")
                .isGreaterThan(Samples.REJECTED);
    }

    @Test
    void evenAndOddPairsTakeTurns() {
        Chain[] chains = chains(SmallModels.unitRows(), Penalty.LINEAR, new Ladder(4, new Range(1, 8), Range.of(1)), 4);
        Swap swap = new Swap(List.of(chains), new Rng(0, 0));
        swap.round(0);
        assertThat(IntStream.range(0, 4).mapToObj(swap::at))
                .containsExactly(chains[1], chains[0], chains[3], chains[2]);
        swap.round(0);
        assertThat(IntStream.range(0, 4).mapToObj(swap::at))
                .containsExactly(chains[1], chains[3], chains[0], chains[2]);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(rung -> swap.at(rung).firstTau)
                        .toArray())
                .containsExactly(new double[] {1, 2, 4, 8}, within(1e-12));
        assertThat(swap.rates()).containsExactly(1.0, 1.0, 1.0);
    }

    @Test
    void stepsAndSwapsInAnyOrderLeaveEveryChainEqualToARecomputation() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Model model = SmallModels.random(random, 20 + random.nextInt(400), 300, 5, seed % 2 == 0);
            Ladder ladder = new Ladder(3, new Range(0.05, 2), new Range(0.5, 3));
            Chain[] chains = chains(model, random.nextBoolean() ? Penalty.LINEAR : Penalty.SQUARED, ladder, 3);
            Swap swap = new Swap(List.of(chains), new Rng(seed, -1));
            for (int round = 0; round < 15; round++) {
                for (Chain chain : chains) {
                    chain.hold(round / 5.0);
                    chain.advance(random.nextInt(100));
                    chain.audit();
                }
                swap.round(round / 5.0);
            }
            assertThat(chains[0].accepted).isPositive();
        }
    }

    @Test
    void theAuditNoticesStaleState() {
        Chain chain = chains(SmallModels.unitRows(), Penalty.LINEAR, new Ladder(1, Range.of(1), Range.of(1)), 1)[0];
        chain.hold(0);
        chain.energy.flip(0, 1);
        assertThatIllegalStateException().isThrownBy(chain::audit).withMessageContaining("weight");
        chain.energy.unitDeltas()[2]++;
        assertThatIllegalStateException().isThrownBy(chain::audit).withMessageContaining("delta");
    }

    private static double surprise(Scratch scratch, Ladder ladder, double[] product) {
        Swap swap = new Swap(List.of(chains(scratch.model(), scratch.penalty(), ladder, 2)), new Rng(5, 0));
        return Samples.surpriseAfter(
                pair -> {
                    ((Chain) swap.at(0)).energy.assign(Samples.bits(pair % 64, 6));
                    ((Chain) swap.at(1)).energy.assign(Samples.bits(pair / 64, 6));
                    swap.round(0);
                    swap.round(0);
                    return Samples.state(((Chain) swap.at(0)).energy) + 64 * Samples.state(((Chain) swap.at(1)).energy);
                },
                product,
                100_000);
    }

    private static Chain[] chains(Model model, Penalty penalty, Ladder ladder, int count) {
        Landscape landscape = new Landscape(Problem.of(model), penalty, false);
        Chain[] chains = new Chain[count];
        for (int rung = 0; rung < count; rung++) {
            Energy energy = new Energy(landscape, new byte[model.variableCount()]);
            chains[rung] = new Chain(energy, Kernel.of(Proposal.MLBP, 3, energy, new Rng(1, rung)), null, 500);
            chains[rung].firstTau = ladder.tau(rung);
            chains[rung].lambda = ladder.lambda(rung);
        }
        return chains;
    }
}
