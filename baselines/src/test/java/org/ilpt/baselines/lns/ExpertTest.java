package org.ilpt.baselines.lns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;
import org.ilpt.Solution;
import org.ilpt.baselines.Expert;
import org.ilpt.baselines.learning.LearnedMethod;
import org.ilpt.baselines.learning.State;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.scip.OrTools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Local branching against enumeration, and the learned destroy policy's rules. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "finds OR-Tools' libraries by their names on Linux")
class ExpertTest {
    private static final int SIZE = 16;
    private static final int RADIUS = 8;

    private static OrTools loaded;

    @BeforeAll
    static void load() {
        Loader.loadNativeLibraries();
        loaded = OrTools.bind("libscip.so.10.0", "libortools.so.9");
    }

    /** Two knapsacks that hold more items than one step can add. */
    private static Model knapsacks(int seed) {
        Random random = new Random(seed);
        ModelBuilder builder = Model.builder().sense(Sense.MAXIMIZE);
        IntStream.range(0, SIZE).forEach(j -> builder.addBinary("x" + j, 10 + random.nextDouble()));
        for (int i = 0; i < 2; i++) {
            builder.addRow(
                    "",
                    Double.NEGATIVE_INFINITY,
                    60,
                    IntStream.range(0, SIZE).toArray(),
                    random.ints(SIZE, 1, 10).asDoubleStream().toArray());
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void eachStateHoldsTheBestMoveWithinTheRadiusAndSetsThatGainMuchOrLittle(int seed) {
        Model model = knapsacks(seed);
        Solution zero = Solution.of(model, new double[SIZE]);
        List<State> states = new ExpertEngine(
                        loaded, new Expert(1, 10, OptionalInt.of(RADIUS), 600, 0, 3, 600), new Job(model, 600, seed, 1))
                .statesFrom(zero);

        assertThat(states).hasSizeGreaterThan(1);
        Solution incumbent = zero;
        for (State state : states) {
            Solution around = incumbent;
            assertThat(state.history().incumbents().get(0)).isEqualTo(around.values());
            double best = bestGain(model, around, mask -> Integer.bitCount(mask) <= RADIUS);
            assertThat(gain(model, around, mask(state.positives().get(0)))).isCloseTo(best, within(1e-9));
            assertThat(state.positives())
                    .doesNotHaveDuplicates()
                    .allMatch(set -> set.cardinality() <= RADIUS && gain(model, around, mask(set)) >= best / 2);
            assertThat(state.negatives())
                    .allMatch(set ->
                            set.cardinality() == state.positives().get(0).cardinality()
                                    && bestGain(model, around, mask -> (mask & ~mask(set)) == 0) < 0.05 * best);
            incumbent = flipped(model, around, mask(state.positives().get(0)));
        }
        assertThat(bestGain(model, incumbent, mask -> Integer.bitCount(mask) <= RADIUS))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 20})
    void aNegativeSampleBreaksUpTheOneGoodMove(double guideTime) {
        // The first eight variables are equal and gain together. Any other loses.
        ModelBuilder builder = Model.builder();
        IntStream.range(0, SIZE).forEach(j -> builder.addBinary("x" + j, j < 8 ? -1 : 1));
        IntStream.range(1, 8).forEach(j -> builder.addRow("", 0, 0, new int[] {0, j}, new double[] {1, -1}));
        Model model = builder.build();
        List<State> states = new ExpertEngine(
                        loaded,
                        new Expert(1, 10, OptionalInt.of(RADIUS), 600, guideTime, 4, 600),
                        new Job(model, 600, 0, 1))
                .statesFrom(Solution.of(model, new double[SIZE]));

        assertThat(states).hasSize(1);
        assertThat(mask(states.get(0).positives().get(0))).isEqualTo(0xFF);
        assertThat(states.get(0).negatives())
                .hasSize(4)
                .allMatch(set -> set.cardinality() == 8 && Integer.bitCount(mask(set) & 0xFF) == 3);
    }

    @Test
    void clLnsIsGreedyUntilItFailsAtTheLargestSize() {
        Model model = knapsacks(0);
        List<Integer> histories = new ArrayList<>();
        LearnedDestroy policy = new LearnedDestroy(model, LearnedMethod.CL_LNS, history -> {
            histories.add(history.incumbents().size());
            return IntStream.range(0, SIZE).mapToDouble(j -> j * 0.01).toArray();
        });
        Solution first = Solution.of(model, new double[SIZE]);
        Solution second = flipped(model, first, 1);
        Random random = new Random(0);

        assertThat(policy.choose(first, 2, random)).containsExactly(15, 14);
        assertThat(policy.choose(second, 2, random)).containsExactly(15, 14);
        assertThat(policy.choose(second, 3, random)).containsExactly(15, 14, 13);
        assertThat(IntStream.range(0, 200).flatMap(step -> IntStream.of(policy.choose(second, 3, random))))
                .hasSizeBetween(520, 680)
                .contains(0);
        assertThat(policy.choose(flipped(model, first, 3), 8, random)).isSorted();
        assertThat(histories).containsExactly(1, 2, 3);
    }

    private static int mask(BitSet set) {
        return set.stream().map(j -> 1 << j).sum();
    }

    private static Solution flipped(Model model, Solution from, int mask) {
        return Solution.of(
                model,
                IntStream.range(0, SIZE)
                        .mapToDouble(j -> Math.abs(from.value(j) - (mask >> j & 1)))
                        .toArray());
    }

    /** Returns what flipping some variables gains, or -1 if that is infeasible. */
    private static double gain(Model model, Solution from, int mask) {
        Solution to = flipped(model, from, mask);
        return Checker.check(model, to).feasible() ? to.objective() - from.objective() : -1;
    }

    private static double bestGain(Model model, Solution from, IntPredicate allowed) {
        return IntStream.range(0, 1 << SIZE)
                .filter(allowed)
                .mapToDouble(mask -> gain(model, from, mask))
                .max()
                .orElseThrow();
    }
}
