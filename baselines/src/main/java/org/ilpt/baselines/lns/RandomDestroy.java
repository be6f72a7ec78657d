package org.ilpt.baselines.lns;

import java.util.Arrays;
import java.util.Random;
import org.ilpt.Model;
import org.ilpt.Solution;

/** Frees variables uniformly at random. */
public final class RandomDestroy implements DestroyPolicy {
    private final int[] variables;

    public RandomDestroy(Model model) {
        variables = DestroyPolicy.integerVariables(model);
    }

    /** Returns them in a random order, by a partial Fisher-Yates shuffle. */
    @Override
    public int[] choose(Solution incumbent, int size, Random random) {
        for (int k = 0; k < size; k++) {
            int other = k + random.nextInt(variables.length - k);
            int drawn = variables[other];
            variables[other] = variables[k];
            variables[k] = drawn;
        }
        return Arrays.copyOf(variables, size);
    }
}
