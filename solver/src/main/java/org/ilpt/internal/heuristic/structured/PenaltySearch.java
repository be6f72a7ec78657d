package org.ilpt.internal.heuristic.structured;

import java.util.Arrays;
import org.ilpt.internal.heuristic.local.LocalSearch;
import org.ilpt.internal.heuristic.local.Point;
import org.ilpt.internal.problem.SetRows;
import org.ilpt.internal.search.Rng;

/**
 * Dynamic local search for an independent set (DLS-MC; Pullan and Hoos, 2006). It adds or swaps in the vertex of least penalty. At the
 * end of a plateau each member's penalty rises by 1, and the search starts again from its last vertex. Now and then all penalties above 0
 * fall by 1. Most vertices are thus used about equally often, which finds a set whose vertices have high degree.
 *
 * <p>The paper sets the delay between two falls for each graph. Here it follows from the sets' sizes. A plateau ends after as many swaps as
 * the set has members.
 */
final class PenaltySearch implements LocalSearch {
    /** The penalties fall once they have risen by this much on average. From 1 on they would grow without end. */
    private static final double RISE_PER_FALL = 0.9;

    private final IndependentSet set;
    private final Rng rng;

    /** Vertex v's penalty is max(0, level[v] − falls). */
    private final long[] level;

    private long falls;
    private int rises;

    /** The vertices that were inserted since the last restart, as bits. None is inserted twice. */
    private final long[] used;

    private int last;
    private int swaps;
    private long work;

    PenaltySearch(DenseGraph graph, Rng rng) {
        set = new IndependentSet(graph, SetRows.uniformPoint(graph.problem, false), rng);
        this.rng = rng;
        level = new long[graph.size];
        used = new long[graph.words];
    }

    @Override
    public void cool(double progress) {
        // It has no temperature.
    }

    @Override
    public long step() {
        work = set.workPerMove;
        int v = set.hasFree() ? leastPenalised(true) : IndependentSet.NONE;
        if (v != IndependentSet.NONE) {
            swaps = 0;
        } else if (swaps++ < set.size()) {
            v = leastPenalised(false);
        }
        if (v == IndependentSet.NONE) {
            restart();
        } else {
            last = v;
        }
        used[last >> 6] |= 1L << last;
        set.insert(last);
        return work;
    }

    private int leastPenalised(boolean free) {
        int best = IndependentSet.NONE;
        long least = Long.MAX_VALUE;
        int ties = 0;
        for (int w = 0; w < used.length; w++) {
            long choices = (free ? set.free(w) : set.loose[w]) & ~used[w];
            work += Long.bitCount(choices);
            for (long bits = choices; bits != 0; bits &= bits - 1) {
                int v = IndependentSet.vertex(w, bits, 0);
                long penalty = Math.max(level[v], falls);
                if (penalty < least) {
                    least = penalty;
                    best = v;
                    ties = 1;
                } else if (penalty == least && rng.nextInt(++ties) == 0) {
                    best = v;
                }
            }
        }
        return best;
    }

    private void restart() {
        for (int w = 0; w < used.length; w++) {
            for (long bits = set.members[w]; bits != 0; bits &= bits - 1) {
                int v = IndependentSet.vertex(w, bits, 0);
                level[v] = Math.max(level[v], falls) + 1;
            }
        }
        rises += set.size();
        if (rises >= RISE_PER_FALL * level.length) {
            rises -= (int) (RISE_PER_FALL * level.length);
            falls++;
        }
        work += set.size();
        Arrays.fill(used, 0);
        swaps = 0;
        set.clear();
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
