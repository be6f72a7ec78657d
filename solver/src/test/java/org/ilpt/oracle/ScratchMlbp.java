package org.ilpt.oracle;

import java.util.Arrays;

/**
 * MLBP-L and PAFS-L as the paper states them, with every neighbour's energy recomputed. It gives a step's exact
 * transition probabilities, by going through every ordered draw.
 *
 * @param shorthand use the ratio R of the paper's Algorithm 1, which is not exact, in place of the true one
 */
public record ScratchMlbp(Scratch scratch, double tau, double lambda, int flips, boolean gradient, boolean shorthand) {
    /** Returns the probability of each state after one step from this one. */
    public double[] transitions(int state) {
        double[] next = new double[1 << scratch.model().variableCount()];
        extend(state, new int[flips], 0, state, next);
        return next;
    }

    private void extend(int from, int[] drawn, int count, int to, double[] next) {
        if (count == flips) {
            double forward = probability(from, drawn, true);
            double accepted = forward * Math.min(1, ratio(from, to, drawn));
            next[to] += accepted;
            next[from] += forward - accepted;
            return;
        }
        for (int j = 0; j < scratch.model().variableCount(); j++) {
            if ((((from ^ to) >> j) & 1) == 0) {
                drawn[count] = j;
                extend(from, drawn, count + 1, to ^ (1 << j), next);
            }
        }
    }

    private double ratio(int from, int to, int[] drawn) {
        double rise = scratch.energy(scratch.point(to), lambda) - scratch.energy(scratch.point(from), lambda);
        if (shorthand) {
            rise = 0;
            for (int j : drawn) {
                rise += energyDelta(from, j);
            }
        }
        return Math.exp(-rise / tau) * probability(to, drawn, !shorthand) / probability(from, drawn, !shorthand);
    }

    private double probability(int state, int[] drawn, boolean withoutReplacement) {
        double[] weight = new double[scratch.model().variableCount()];
        for (int j = 0; j < weight.length; j++) {
            weight[j] = Math.exp(-energyDelta(state, j) / (2 * tau));
        }
        double product = 1;
        for (int j : drawn) {
            product *= weight[j] / Arrays.stream(weight).sum();
            weight[j] = withoutReplacement ? 0 : weight[j];
        }
        return product;
    }

    private double energyDelta(int state, int j) {
        double[] x = scratch.point(state);
        double delta = gradient ? scratch.gradient(x, j) : scratch.difference(x, j);
        return (1 - 2 * x[j])
                * (scratch.model().sense().sign() * scratch.model().cost(j) + lambda * delta);
    }
}
