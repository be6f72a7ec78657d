package org.ilpt.internal.heuristic.structured;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ilpt.internal.heuristic.local.LocalSearch;
import org.ilpt.internal.heuristic.local.Noise;
import org.ilpt.internal.heuristic.local.Point;
import org.ilpt.internal.problem.Matrix;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.SparseSet;
import org.ilpt.internal.search.Audits;
import org.ilpt.internal.search.Rng;

/**
 * Anneals a set partition without leaving the feasible points. A move takes out a few columns that lie near each other,
 * and puts in the cheapest other {@link ExactCoverSearch} of their rows that passes the Metropolis test. It takes out as many as a
 * refill can just search through. Costs are Lagrangian ones, and τ is a falling share of their mean over the partition.
 */
public final class PartitionAnnealing implements LocalSearch {
    private static final long WORK_PER_MOVE = 500_000;
    private static final long WORK_PER_FIRST_TRY = 5_000_000;
    private static final double HOT = 0.5;
    private static final double LIMIT_GROWTH = 1.4;
    private static final int RIVAL_CHOICES = 8;

    private final Problem problem;
    private final Matrix columns;
    private final double[] reduced;
    private final Rng rng;
    private final Point point;
    private final ExactCoverSearch refill;
    private final SparseSet chosen;
    private final SparseSet leaving;
    private final SparseSet openRows;
    private final int[] owner;
    private int reach = 2;
    private double firstLimit;
    private double heat;

    /** Starts at {@code from} if that is a partition, and otherwise looks for one first. */
    public PartitionAnnealing(Problem problem, double[] duals, double[] from, Rng rng) {
        this.problem = problem;
        this.rng = rng;
        columns = problem.columns();
        reduced = Arrays.stream(problem.reducedCosts(duals))
                .map(cost -> cost > 0 ? cost : 0)
                .toArray();
        point = new Point(problem.cost, new double[from.length]);
        refill = new ExactCoverSearch(columns, problem.rowCount(), reduced, rng);
        chosen = new SparseSet(from.length);
        leaving = new SparseSet(from.length);
        openRows = new SparseSet(problem.rowCount());
        owner = new int[problem.rowCount()];
        firstLimit = 1e-3 * problem.meanCost();
        if (problem.isFeasible(from)) {
            IntStream.range(0, from.length).filter(j -> from[j] == 1).forEach(this::choose);
            point.markFeasible();
        }
    }

    @Override
    public void cool(double progress) {
        heat = HOT * (1 - progress);
    }

    @Override
    public long step() {
        long work = chosen.size == 0 ? WORK_PER_FIRST_TRY : WORK_PER_MOVE;
        if (chosen.size == 0) {
            IntStream.range(0, owner.length).forEach(openRows::add);
            refill.search(openRows, -1, firstLimit, work);
            firstLimit = Math.min(
                    Double.MAX_VALUE, firstLimit * (refill.workLeft < 0 ? Math.sqrt(LIMIT_GROWTH) : LIMIT_GROWTH));
        } else {
            pickLeaving();
            double tau = heat * costOf(chosen) / chosen.size;
            double limit = costOf(leaving) + tau * Noise.exponential(rng) + Double.MIN_NORMAL;
            refill.search(openRows, leaving.items[0], limit, work);
            reach = Math.max(2, Math.min(chosen.size, reach + (refill.workLeft < 0 ? -1 : 1)));
        }
        if (refill.size >= 0) {
            for (int k = 0; k < leaving.size; k++) {
                chosen.remove(leaving.items[k]);
                point.flip(leaving.items[k]);
            }
            Arrays.stream(refill.best, 0, refill.size).forEach(this::choose);
            point.markFeasible();
        }
        leaving.clear();
        openRows.clear();
        return work - refill.workLeft + 100 + owner.length;
    }

    @Override
    public Point point() {
        return point;
    }

    @Override
    public void audit() {
        for (int i = 0; i < owner.length && chosen.size > 0; i++) {
            Audits.require("a row's activity", problem.rowLower[i], problem.activity(i, point.values), 0);
            Audits.require("a row's owner's value", 1, point.values[owner[i]], 0);
        }
    }

    /** Takes a random column, and then those that overlap a cheap rival for one of the rows taken so far. */
    private void pickLeaving() {
        Matrix rows = problem.rows;
        leave(chosen.items[rng.nextInt(chosen.size)]);
        for (int tries = 0; leaving.size < reach && tries < 4 * reach; tries++) {
            int row = openRows.items[rng.nextInt(openRows.size)];
            int rival = owner[row];
            for (int k = 0; k < RIVAL_CHOICES; k++) {
                int j = rows.index[rows.start[row] + rng.nextInt(rows.length(row))];
                rival = j != owner[row] && (rival == owner[row] || reduced[j] < reduced[rival]) ? j : rival;
            }
            for (int p = columns.start[rival]; p < columns.start[rival + 1] && leaving.size < reach; p++) {
                leave(owner[columns.index[p]]);
            }
        }
    }

    private void leave(int j) {
        if (!leaving.contains(j)) {
            leaving.add(j);
            Arrays.stream(columns.index, columns.start[j], columns.start[j + 1]).forEach(openRows::add);
        }
    }

    private void choose(int j) {
        chosen.add(j);
        point.flip(j);
        Arrays.stream(columns.index, columns.start[j], columns.start[j + 1]).forEach(i -> owner[i] = j);
    }

    private double costOf(SparseSet set) {
        return Arrays.stream(set.items, 0, set.size)
                .mapToDouble(j -> reduced[j])
                .sum();
    }
}
