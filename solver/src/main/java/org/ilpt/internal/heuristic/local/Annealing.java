package org.ilpt.internal.heuristic.local;

import java.util.Arrays;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) for any problem, under a {@link WeightAdaptation}. */
final class Annealing implements LocalSearch {
    /** Below this share of the mean cost, the reduced costs are rounding noise and no unit for τ. */
    private static final double DEGENERATE = 1e-3;

    /** The weights are updated once a sweep, but at least this many times in a run. */
    private static final int FEWEST_UPDATES = 400;

    private final AnnealingParameters parameters;
    private final Metropolis chain;
    private final ViolationEvaluator evaluator;
    private final WeightAdaptation weights;
    private final double unit;
    private long nextUpdate;
    private double progressAtUpdate;
    private double progress;
    private double few;

    /** Takes a dual value for each row, which may all be zero. */
    Annealing(Problem problem, double[] duals, double[] from, AnnealingParameters parameters, Rng rng) {
        this.parameters = parameters;
        double meanCost = problem.meanCost();
        double meanReduced = Arrays.stream(problem.reducedCosts(duals))
                .map(Math::abs)
                .average()
                .orElse(0);
        unit = parameters.reducedCostUnit && meanReduced > DEGENERATE * meanCost ? meanReduced : meanCost;
        chain = new Metropolis(problem, from, parameters, rng);
        evaluator = chain.evaluator;
        weights = new WeightAdaptation(evaluator, duals, parameters, unit * parameters.firstTau);
    }

    @Override
    public void cool(double progress) {
        this.progress = progress;
        chain.tau = unit * parameters.firstTau * Math.pow(parameters.lastTau / parameters.firstTau, progress);
        few = Math.pow(parameters.fewViolated, 1 - progress) * Math.pow(0.5, progress);
    }

    @Override
    public long step() {
        long before = evaluator.work;
        chain.step();
        if (evaluator.work >= nextUpdate || progress - progressAtUpdate >= 1.0 / FEWEST_UPDATES) {
            progressAtUpdate = progress;
            nextUpdate = evaluator.work + chain.period;
            weights.update(evaluator.violated.size < few, chain.tau);
        }
        return evaluator.work - before;
    }

    @Override
    public Point point() {
        return evaluator.point;
    }

    @Override
    public void audit() {
        evaluator.audit();
    }
}
