package org.ilpt.internal.heuristic.structured;

import org.ilpt.Penalty;
import org.ilpt.internal.heuristic.local.LocalSearch;
import org.ilpt.internal.heuristic.local.Noise;
import org.ilpt.internal.heuristic.local.Point;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SetRows;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.tempering.energy.Energy;
import org.ilpt.internal.tempering.energy.Landscape;

/**
 * Anneals a covering problem at a λ that is too low for a cover, and then completes one by row weighting. With some rows
 * left open, a regular instance can settle into the ordered pattern of its best covers, which a search among near-covers
 * does not find.
 *
 * <p>τ and λ are in units of the mean cost of the columns chosen at the start.
 */
public final class CoverAnnealing implements LocalSearch {
    private static final double LAMBDA = 0.4;
    private static final double HOT = 0.125;
    private static final double COLD = 0.095;
    private static final double ANNEALING_SHARE = 0.8;

    private final Problem problem;
    private final Energy energy;
    private final Noise noise;
    private final CoverRowWeighting completion;
    private final double unit;
    private final long workPerFlip;
    private double tau;
    private boolean completing;

    public CoverAnnealing(Problem problem, double[] from, Rng rng) {
        this.problem = problem;
        byte[] bits = new byte[from.length];
        for (int j = 0; j < bits.length; j++) {
            bits[j] = (byte) from[j];
        }
        energy = new Energy(new Landscape(problem, Penalty.LINEAR, false), bits);
        noise = new Noise(bits.length, rng);
        completion = new CoverRowWeighting(problem, from, rng);
        unit = SetRows.meanCostOfChosen(problem, from, false);
        workPerFlip = 20 + 6L * problem.rows.index.length / bits.length;
    }

    @Override
    public void cool(double progress) {
        tau = unit * (HOT + (COLD - HOT) * progress / ANNEALING_SHARE);
        if (progress >= ANNEALING_SHARE && !completing) {
            completing = true;
            double[] values = new double[problem.variableCount()];
            for (int j = 0; j < values.length; j++) {
                values[j] = energy.bit(j);
            }
            completion.moveTo(values);
        }
    }

    @Override
    public long step() {
        if (completing) {
            return completion.step();
        }
        int n = problem.variableCount();
        int offset = noise.nextOffset();
        double lambda = LAMBDA * unit;
        long work = n;
        for (int j = 0; j < n; j++) {
            if (energy.energyDelta(j, lambda) < tau * noise.table[j + offset]) {
                energy.flip(j, lambda);
                work += workPerFlip;
            }
        }
        return work;
    }

    @Override
    public Point point() {
        return completion.point();
    }

    @Override
    public void audit() {
        energy.audit();
        completion.audit();
    }
}
