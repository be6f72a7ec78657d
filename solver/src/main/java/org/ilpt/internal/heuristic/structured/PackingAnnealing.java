package org.ilpt.internal.heuristic.structured;

import org.ilpt.internal.heuristic.local.LocalSearch;
import org.ilpt.internal.heuristic.local.Noise;
import org.ilpt.internal.heuristic.local.Point;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SetRows;
import org.ilpt.internal.search.Audits;
import org.ilpt.internal.search.Rng;

/**
 * Anneals a packing by Metropolis sweeps over stored deltas, with a λ for each conflict that sits just past the edge of
 * feasibility: the lesser weight of the two variables, plus a margin. Dropping that variable then always pays, so every
 * local minimum is a packing, and yet one variable can displace several others over a low barrier.
 *
 * <p>τ and the margin are in units of the mean weight of the variables packed at the start.
 */
public final class PackingAnnealing implements LocalSearch {
    public static final double HOT = 0.24;
    public static final double COLD = 0.07;
    private static final double MARGIN = 0.15;
    private static final double QUENCH_FROM = 0.95;
    private static final double QUENCH_FACTOR = 1e-4;
    private static final int WORK_PER_FLIP = 20;

    private final Problem problem;
    private final int[] start;
    private final int[] neighbours;
    private final float[] lesserWeight;
    private final double perLesserWeight;
    private final Noise noise;
    private final Point point;
    private final double unit;
    private final double hot;

    /** For each variable, the λ of its conflicts with packed ones, less its weight. */
    private final double[] slope;

    /** 1 for a variable that is not packed, and -1 for one that is. */
    private final float[] direction;

    private double penalty;
    private double tau;

    public PackingAnnealing(ConflictGraph graph, double[] from, double hot, Rng rng) {
        problem = graph.problem;
        start = graph.start;
        neighbours = graph.neighbours;
        unit = SetRows.meanCostOfChosen(problem, from, true);
        this.hot = hot;
        int n = from.length;
        noise = new Noise(n, rng);
        point = new Point(problem.cost, SetRows.uniformPoint(problem, false));
        point.markFeasible();
        lesserWeight = graph.lesserWeight;
        perLesserWeight = graph.meanWeight / unit;
        slope = new double[n];
        direction = new float[n];
        for (int j = 0; j < n; j++) {
            slope[j] = -weight(j);
            direction[j] = 1;
        }
        for (int j = 0; j < n; j++) {
            if (from[j] != point.values[j]) {
                flip(j);
            }
        }
    }

    @Override
    public void cool(double progress) {
        tau = progress < QUENCH_FROM
                ? hot + (COLD - hot) * progress / QUENCH_FROM
                : COLD * Math.pow(QUENCH_FACTOR, Math.pow((progress - QUENCH_FROM) / (1 - QUENCH_FROM), 2));
    }

    @Override
    public long step() {
        int n = slope.length;
        int offset = noise.nextOffset();
        long work = n / 2L + WORK_PER_FLIP;
        markIfFeasible();
        for (int j = nextAccepted(0, offset); j < n; j = nextAccepted(j + 1, offset)) {
            flip(j);
            markIfFeasible();
            work += WORK_PER_FLIP + start[j + 1] - start[j];
        }
        return work;
    }

    @Override
    public Point point() {
        return point;
    }

    @Override
    public void audit() {
        double conflicts = 0;
        for (int j = 0; j < slope.length; j++) {
            double load = 0;
            for (int p = start[j]; p < start[j + 1]; p++) {
                load += direction[neighbours[p]] < 0 ? perLesserWeight * lesserWeight[p] + MARGIN : 0;
            }
            Audits.require("a slope", slope[j], load - weight(j), 1 + load + weight(j));
            conflicts += direction[j] < 0 ? load / 2 : 0;
        }
        Audits.require("the penalty", penalty, conflicts, 1 + conflicts);
    }

    private double weight(int j) {
        return Math.abs(problem.cost[j]) / unit;
    }

    private void markIfFeasible() {
        if (penalty < MARGIN / 2) {
            point.markFeasible();
        }
    }

    private int nextAccepted(int from, int offset) {
        float[] allowance = noise.table;
        for (int j = from; j < slope.length; j++) {
            if (slope[j] * direction[j] < tau * allowance[j + offset]) {
                return j;
            }
        }
        return slope.length;
    }

    private void flip(int j) {
        float step = direction[j];
        double factor = step * perLesserWeight;
        double margin = step * MARGIN;
        penalty += step * (slope[j] + weight(j));
        for (int p = start[j], end = start[j + 1]; p < end; p++) {
            slope[neighbours[p]] += factor * lesserWeight[p] + margin;
        }
        direction[j] = -step;
        point.flip(j);
    }
}
