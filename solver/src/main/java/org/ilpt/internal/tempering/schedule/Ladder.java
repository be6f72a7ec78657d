package org.ilpt.internal.tempering.schedule;

import java.util.Arrays;
import org.ilpt.Method;
import org.ilpt.Options;
import org.ilpt.Range;

/**
 * The first τ and the λ of each rung that a chain can hold. They are spaced geometrically, from the coldest or
 * strictest rung on. Annealing has the same values at every rung.
 */
final class Ladder {
    private static final double DEFAULT_TAU_PER_MEAN_COST = 0.2;
    private static final double DEFAULT_LAMBDA_PER_LARGEST_COST = 2;

    private final int rungs;
    private final Range tau;
    private final Range lambda;

    Ladder(int rungs, Range tau, Range lambda) {
        this.rungs = rungs;
        this.tau = tau;
        this.lambda = lambda;
    }

    /** Applies the defaults, and the paper's rule that widens one value to the ladder (τ, 2τ) or (λ/2, λ). */
    static Ladder of(Options options, int rungs, double[] cost) {
        var sizes = Arrays.stream(cost).map(Math::abs).filter(c -> c > 0).summaryStatistics();
        boolean costless = sizes.getCount() == 0;
        Range tau = options.tau()
                .orElseGet(() -> Range.of(DEFAULT_TAU_PER_MEAN_COST * (costless ? 1 : sizes.getAverage())));
        Range lambda = options.lambda()
                .orElseGet(() -> Range.of(DEFAULT_LAMBDA_PER_LARGEST_COST * (costless ? 1 : sizes.getMax())));
        if (options.method() == Method.TAU_PT && tau.isSingle()) {
            tau = new Range(tau.low(), 2 * tau.low());
        }
        if (options.method() == Method.LAMBDA_PT && lambda.isSingle()) {
            lambda = new Range(lambda.high() / 2, lambda.high());
        }
        return new Ladder(rungs, tau, lambda);
    }

    double tau(int rung) {
        return between(tau.low(), tau.high(), rung);
    }

    double lambda(int rung) {
        return between(lambda.high(), lambda.low(), rung);
    }

    private double between(double first, double last, int rung) {
        return rung == 0 ? first : first * StrictMath.pow(last / first, rung / (rungs - 1.0));
    }
}
