package org.ilpt.baselines.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of training that need no PyTorch. */
class TrainingTest {
    @TempDir
    Path folder;

    @Test
    void adamWKeepsItsLargestSecondMomentAndLeavesStatisticsAlone() {
        NetworkWeights weights = new NetworkWeights(LearnedMethod.IL_LNS);
        Arrays.fill(weights.values, 2);
        AdamW optimiser = new AdamW(weights.values.length);
        double[] gradient = new double[weights.values.length];
        Arrays.fill(gradient, 10);
        optimiser.step(weights, gradient, 0.1);
        optimiser.step(weights, new double[gradient.length], 0.1);

        // The first step is the rate. In the second, the mean is 0.9 and the largest second moment still 0.1.
        double first = 2 * (1 - 0.1 * 5e-5) - 0.1;
        double second = first * (1 - 0.1 * 5e-5) - 0.1 * (0.9 / 0.19) / Math.sqrt(0.1 / 0.001999);
        assertThat(weights.get("output.first.bias")[0]).isCloseTo(second, within(1e-8));
        assertThat(weights.get("row.mean")).containsOnly(2);
    }

    @Test
    void theBestEpochIsKeptAndTheRateHalvesAfterTwentyOneWithoutABetter() {
        Checkpoint checkpoint = new Checkpoint(new NetworkWeights(LearnedMethod.IL_LNS));
        for (int epoch = 0; epoch < 23; epoch++) {
            assertThat(checkpoint.rate(1)).isEqualTo(1);
            checkpoint.weights.values[0] = epoch;
            checkpoint.position = 1;
            checkpoint.endEpoch(epoch == 1 ? 1 : 2);
        }
        assertThat(checkpoint.rate(1)).isEqualTo(0.5);
        assertThat(checkpoint.best.values[0]).isEqualTo(1);
    }

    @Test
    void calibrationGivesInputsAndMessagesADeviationOfOne() {
        NetworkWeights weights = NetworkWeights.initial(LearnedMethod.IL_LNS, new Random(0));
        List<Trajectory.Example> examples = Trajectory.examples(Samples.stored(folder, 0, 2), weights.method);
        Calibration.calibrate(weights, examples);

        Map<String, List<Double>> seen = new HashMap<>();
        Network.Probe probe = (name, vector) -> IntStream.range(0, vector.length)
                .forEach(c ->
                        seen.computeIfAbsent(name, first -> new ArrayList<>()).add(vector[c] * weights.get(name)[0]));
        for (Trajectory.Example example : examples) {
            new Network(weights, example.graph(), probe).logits(example.state().history());
            for (float[] row : weights.standardise(NetworkWeights.ROW, example.graph().rows)) {
                seen.computeIfAbsent("b", first -> new ArrayList<>()).add((double) row[0]);
            }
        }
        assertThat(seen).hasSize(5).allSatisfy((name, values) -> {
            double mean = values.stream().mapToDouble(x -> x).average().orElseThrow();
            assertThat(values.stream()
                            .mapToDouble(x -> (x - mean) * (x - mean))
                            .average()
                            .orElseThrow())
                    .isCloseTo(1, within(1e-4));
        });
        assertThat(weights.get("row.factor")[2]).as("a constant feature").isEqualTo(1);
    }

    @Test
    void agreementCountsPairsAndTheBestK() {
        // The expert's variables 0 and 3 beat 3 and 1.5 of the other three.
        Agreement agreement = Agreement.of(new double[] {9, 5, 1, 2, 2}, k -> k % 3 == 0);
        assertThat(List.of(agreement.auc(), agreement.precision(), agreement.chancePrecision()))
                .containsExactly(0.75, 0.5, 0.4);
    }

    @Test
    void samplingRaisesTheScoresToThePowerThatGivesK() {
        // The scores 0.8, 0.6 and 0.5 four times, squared, sum to 2.
        double[] logits = {Math.log(4), Math.log(1.5), 0, 0, 0, 0};
        double[] probabilities = Selection.probabilities(logits, 2);
        assertThat(probabilities).containsExactly(new double[] {.64, .36, .25, .25, .25, .25}, within(1e-9));
        Random random = new Random(0);
        assertThat(IntStream.range(0, 10_000)
                        .filter(draw -> Arrays.binarySearch(Selection.sample(probabilities, random), 1) >= 0)
                        .count())
                .isBetween(3450L, 3750L);
        assertThat(Selection.greedy(new double[] {1, Double.NaN, 3, -1}, 3)).containsExactly(2, 0, 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 1e9, Double.POSITIVE_INFINITY, Double.NaN, -3})
    void saturatedScoresStillGiveAboutK(double logit) {
        double[] logits = new double[100];
        Arrays.fill(logits, logit);
        assertThat(DoubleStream.of(Selection.probabilities(logits, 10)).sum()).isBetween(9.99, 15.0);
    }
}
