package org.ilpt.internal.heuristic.structured;

import org.ilpt.internal.heuristic.local.LocalSearch;
import org.ilpt.internal.heuristic.local.Point;
import org.ilpt.internal.search.Rng;

/**
 * Anneals an independent set by the (k, 1)-swaps of Jin and Hao (2015), without rejections. A free vertex is always added. Otherwise
 * each swap of one member for another has the rate 1, and the swaps that lose a member have the rate q|S| together. q falls
 * geometrically from {@link #HOT} to {@link #COLD}.
 */
final class SwapSearch implements LocalSearch {
    static final double HOT = 0.008;
    static final double COLD = 0.001;

    /** This share of the losing swaps force a random vertex in, or the search could circle in one small region. */
    private static final double KICK = 0.002;

    private static final int MOVES_PER_STEP = 8;

    private final IndependentSet set;
    private final Rng rng;
    private final double hot;
    private double q;

    SwapSearch(DenseGraph graph, double[] from, double hot, Rng rng) {
        set = new IndependentSet(graph, from, rng);
        this.rng = rng;
        this.hot = hot;
    }

    @Override
    public void cool(double progress) {
        q = hot * Math.pow(COLD / hot, progress);
    }

    @Override
    public long step() {
        for (int k = 0; k < MOVES_PER_STEP; k++) {
            set.insert(next());
        }
        return (long) MOVES_PER_STEP * set.workPerMove;
    }

    private int next() {
        if (set.hasFree()) {
            return set.anyFree();
        }
        int swaps = set.looseCount();
        if (rng.nextDouble() * (swaps + q * set.size()) < swaps) {
            return set.anyLoose();
        }
        int v = rng.nextDouble() < KICK ? IndependentSet.NONE : set.anyTwoTight();
        return v == IndependentSet.NONE ? set.anyOutside() : v;
    }

    @Override
    public Point point() {
        return set.point;
    }

    @Override
    public void audit() {
        set.audit();
    }
}
