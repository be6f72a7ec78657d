package org.ilpt.internal.tempering.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.ilpt.internal.search.Rng;
import org.ilpt.oracle.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumTreeTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 16, 17, 256, 257, 4096, 4097})
    void findsWhatALinearScanFindsWhileWeightsSwingOverTheWholeRange(int size) {
        Random random = new Random(size);
        SumTree tree = new SumTree(size);
        for (int j = 0; j < size; j++) {
            tree.leaves[j] = 1e-30f;
        }
        tree.resum();
        int[] recent = new int[4];
        for (int round = 0; round < 3000; round++) {
            // Each large weight is taken away again a few rounds later, which is what makes differences cancel.
            set(tree, recent[round % 4], 1e-30f * (1 + random.nextFloat()), random);
            recent[round % 4] = random.nextInt(size);
            set(tree, recent[round % 4], (float) Math.pow(2, random.nextDouble(-110, 110)), random);
            double share = random.nextDouble();
            assertThat(tree.drift()).isLessThan(1e-8);
            double[] points = {share * tree.total(), (1 - share) * tree.total()};
            int[] found = new int[2];
            tree.find(points, found, 0, 2);
            assertThat(found).containsExactly(scan(tree.leaves, share), scan(tree.leaves, 1 - share));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 30, 1e30f})
    void theSecondOfADrawFollowsTheRemainingWeightsHoweverMuchTheFirstOutweighsThem(float first) {
        SumTree tree = new SumTree(300);
        double[] expected = new double[300];
        for (int j = 1; j < 300; j++) {
            tree.leaves[j] = j / 44_850f;
            expected[j] = tree.leaves[j];
        }
        tree.leaves[0] = first;
        tree.resum();
        Draw draw = new Draw(2);
        Rng rng = new Rng(1, 0);
        long[] counts = new long[300];
        int samples = 0;
        while (samples < 50_000) {
            draw.from(tree, 2, rng);
            if (draw.chosen[0] == 0) {
                counts[draw.chosen[1]]++;
                samples++;
                assertThat(draw.undrawn[1]).isBetween(0.999999, 1.000001);
            }
        }
        assertThat(counts[0]).isZero();
        assertThat(Samples.surprise(counts, expected, samples)).isLessThan(Samples.REJECTED);
    }

    private static void set(SumTree tree, int index, float weight, Random random) {
        if (random.nextBoolean()) {
            tree.repair(index, weight);
        } else {
            double change = (double) weight - tree.leaves[index];
            tree.leaves[index] = weight;
            tree.add(new int[] {index}, new double[] {change}, 1);
        }
    }

    private static int scan(double[] weights, double share) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        int index = 0;
        for (double left = share * total; left >= weights[index]; index++) {
            left -= weights[index];
        }
        return index;
    }
}
