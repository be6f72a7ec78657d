package org.ilpt.internal.heuristic.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/**
 * Parallel tempering over τ and λ together (Hukushima and Nemoto, 1996). Rung k samples exp(−(cost + λ_k V) / τ_k), where V is the
 * weighted violation, and neighbours swap by the Metropolis rule. The ladder adapts (Miasojedow, Moulines and Vihola, 2013): each
 * gap moves towards a swap rate of 23%, and the coldest τ towards a chain that still moves. All rungs share the rows' weights, which
 * rise while the coldest chain violates them.
 */
public final class ReplicaExchange implements Heuristic {
    private static final int RUNGS = 4;
    private static final double SWAP_RATE = 0.23;
    private static final double ADAPTATION = 0.05;

    /** λ_k is (τ_0 / τ_k) to this power, so hotter rungs are also less constrained. */
    private static final double LAMBDA_POWER = 0.25;

    private static final double WEIGHT_RISE = 0.1;
    private static final double WEIGHT_FALL = 0.01;

    private final Problem problem;
    private final Rng rng;
    private final Metropolis[] chains = new Metropolis[RUNGS];

    /** The logarithm of τ_{k+1} / τ_k. */
    private final double[] gap = new double[RUNGS - 1];

    private final double[] weight;
    private final double unit;
    private double coldest;
    private double known = Double.POSITIVE_INFINITY;
    private int rounds;

    public ReplicaExchange(Problem problem, double[] from, Rng rng) {
        this.problem = problem;
        this.rng = rng;
        unit = problem.meanCost();
        coldest = 0.01 * unit;
        weight = new double[problem.rowCount()];
        Arrays.fill(weight, unit);
        Arrays.fill(gap, 0.5);
        Arrays.setAll(chains, k -> new Metropolis(problem, from, AnnealingParameters.polishing(), rng));
        IntStream.range(0, weight.length).forEach(this::reweigh);
    }

    @Override
    public void run(Turn turn) {
        turn.shared
                .best()
                .filter(best -> best.cost() < Incumbents.threshold(known))
                .ifPresent(best -> {
                    known = best.cost();
                    chains[0].evaluator.moveTo(best.values(), j -> {});
                });
        while (!turn.work.isSpent()) {
            round(turn.work);
        }
        for (Metropolis chain : chains) {
            Point point = chain.evaluator.point;
            if (point.bestObjective() < Incumbents.threshold(turn.shared.bestCost())) {
                turn.submit(point.best());
                known = Math.min(known, point.bestObjective());
            }
            point.forgetBest();
            turn.work.add(chain.evaluator.refresh());
        }
    }

    private void round(Work work) {
        double before = chains[0].evaluator.point.objective();
        double logTau = 0;
        for (int k = 0; k < RUNGS; k++) {
            Metropolis chain = chains[k];
            chain.evaluator.costWeight = Math.exp(LAMBDA_POWER * logTau);
            chain.tau = coldest * Math.exp(logTau) * chain.evaluator.costWeight;
            while (chain.evaluator.work < chain.period) {
                chain.step();
            }
            work.add(chain.evaluator.takeWork());
            logTau += k < gap.length ? gap[k] : 0;
        }
        coldest = Math.max(
                1e-6 * unit,
                Math.min(
                        unit,
                        coldest * (chains[0].evaluator.point.objective() == before ? 1 + ADAPTATION : 1 - ADAPTATION)));
        adaptWeights(work);
        for (int k = rounds++ % 2; k < gap.length; k += 2) {
            trySwap(k);
        }
    }

    private void trySwap(int k) {
        Metropolis cold = chains[k];
        Metropolis hot = chains[k + 1];
        double exponent = (cold.evaluator.costWeight / cold.tau - hot.evaluator.costWeight / hot.tau)
                        * (cold.evaluator.point.objective() - hot.evaluator.point.objective())
                + (1 / cold.tau - 1 / hot.tau) * (violation(cold.evaluator) - violation(hot.evaluator));
        double chance = Math.exp(Math.min(0, exponent));
        gap[k] = Math.max(0.05, Math.min(3, gap[k] * Math.exp(ADAPTATION * (chance - SWAP_RATE))));
        if (rng.nextDouble() < chance) {
            chains[k] = hot;
            chains[k + 1] = cold;
        }
    }

    private static double violation(ViolationEvaluator evaluator) {
        return Arrays.stream(evaluator.violated.items, 0, evaluator.violated.size)
                .mapToDouble(evaluator::penalty)
                .sum();
    }

    private void adaptWeights(Work work) {
        SparseSet violated = chains[0].evaluator.violated;
        for (int k = 0; k < violated.size; k++) {
            weight[violated.items[k]] = Math.min(1e9 * unit, weight[violated.items[k]] * (1 + WEIGHT_RISE));
            reweigh(violated.items[k]);
        }
        for (int i = 0; violated.size == 0 && i < weight.length; i++) {
            weight[i] = Math.max(coldest, weight[i] * (1 - WEIGHT_FALL));
            reweigh(i);
        }
        work.add((long) RUNGS * (violated.size == 0 ? problem.rowCount() : violated.size));
    }

    private void reweigh(int row) {
        for (Metropolis chain : chains) {
            chain.evaluator.setWeight(row, weight[row]);
        }
    }
}
