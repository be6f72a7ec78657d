package org.ilpt.baselines.lns;

import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.Solution;

/** Chooses the variables that a step of large neighbourhood search frees. One serves one model, for one run. */
public interface DestroyPolicy {
    /** Returns different integer variables: {@code size} of them, at least on average. The model has at least that many. */
    int[] choose(Solution incumbent, int size, Random random);

    static int[] integerVariables(Model model) {
        return IntStream.range(0, model.variableCount())
                .filter(model::isInteger)
                .toArray();
    }
}
