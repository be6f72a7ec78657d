package org.ilpt.internal.heuristic.tree;

import java.util.Arrays;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.propagation.Propagator;
import org.ilpt.internal.propagation.Trail;
import org.ilpt.internal.search.Work;
import org.jspecify.annotations.Nullable;

/**
 * Decides by activity, as VSIDS does (Moskewicz et al., 2001): a variable gains for each conflict that it is in, and later
 * conflicts count for more. It goes towards the value that it last had (Pipatsrisawat and Darwiche, 2007).
 */
final class VariableOrder {
    static final double USUAL_DECAY = 0.95;

    /** The activities before the first conflict are below this, so that one conflict outweighs them. */
    private static final double FIRST_ACTIVITY = 1e-3;

    /** The value that each variable is sent towards. */
    final double[] target;

    /** After each conflict, the earlier ones count for this share of what they did. */
    double decayRate = USUAL_DECAY;

    /** The values of the longest trail without a conflict, NaN where it had none, and its length. They override the targets (Biere and Fleury, 2020). */
    private double @Nullable [] deepest;

    private int deepestLength;

    private final Problem problem;
    private final double[] activity;

    /** A binary heap of the integer variables that may be unfixed, and each one's place in it, or -1. */
    private final int[] heap;

    private final int[] place;
    private int size;
    private double increment = 1;

    VariableOrder(Problem problem) {
        this.problem = problem;
        int n = problem.variableCount();
        target = new double[n];
        activity = new double[n];
        heap = new int[n];
        place = new int[n];
        Arrays.fill(place, -1);
        for (int j = 0; j < n; j++) {
            if (problem.isInteger(j)) {
                activity[j] = FIRST_ACTIVITY / (size + 1);
                place[j] = size;
                heap[size++] = j;
            }
        }
    }

    void aimAt(double[] values) {
        for (int j = 0; j < target.length; j++) {
            target[j] = Math.rint(values[j]);
        }
    }

    /** Forgets the longest trail, and from now on follows the next longest one, or none. */
    void followDeepest(boolean follows) {
        deepestLength = 0;
        deepest = !follows ? null : deepest == null ? new double[target.length] : deepest;
        if (deepest != null) {
            Arrays.fill(deepest, Double.NaN);
        }
    }

    /** Hears of a conflict at the trail's last level. Returns the work. */
    long noteConflict(Trail trail) {
        int length = trail.endOfLevel(Math.max(0, trail.depth() - 1));
        if (deepest == null || length <= deepestLength) {
            return 0;
        }
        deepestLength = length;
        for (int entry = trail.endOfLevel(0); entry < length; entry++) {
            int j = trail.literal(entry) >> 1;
            deepest[j] = trail.isFixed(j) ? trail.lower(j) : deepest[j];
        }
        return 3L * length;
    }

    void bump(int j) {
        activity[j] += increment;
        if (place[j] >= 0) {
            siftUp(j, place[j]);
        }
    }

    void decay() {
        increment /= decayRate;
        if (increment > 1e100) {
            Arrays.setAll(activity, j -> activity[j] * 1e-100);
            increment *= 1e-100;
        }
    }

    /** Takes back the variables that a return to this level will free. Returns the work. */
    long release(Trail trail, int level) {
        for (int entry = trail.endOfLevel(level); entry < trail.size(); entry++) {
            int j = trail.literal(entry) >> 1;
            if (trail.isFixed(j)) {
                target[j] = trail.lower(j);
            }
            if (place[j] < 0 && problem.isInteger(j)) {
                siftUp(j, size++);
            }
        }
        return 10L * (trail.size() - trail.endOfLevel(level));
    }

    /** Makes a decision, and tells whether any integer variable was left for one. */
    boolean decide(Propagator propagator, Work work) {
        Trail trail = propagator.trail;
        while (size > 0 && trail.isFixed(heap[0])) {
            removeFirst();
            work.add(40);
        }
        if (size == 0) {
            return false;
        }
        int j = heap[0];
        double value = Math.max(
                trail.lower(j),
                Math.min(trail.upper(j), deepest == null || Double.isNaN(deepest[j]) ? target[j] : deepest[j]));
        if (value > trail.lower(j)) {
            propagator.decide(2 * j, value);
        } else {
            propagator.decide(2 * j + 1, -value);
        }
        return true;
    }

    private void siftUp(int j, int from) {
        int at = from;
        for (int parent = (at - 1) >> 1; at > 0 && activity[heap[parent]] < activity[j]; parent = (at - 1) >> 1) {
            put(heap[parent], at);
            at = parent;
        }
        put(j, at);
    }

    private void removeFirst() {
        int first = heap[0];
        int j = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && activity[heap[child + 1]] > activity[heap[child]] ? 1 : 0;
            if (activity[heap[child]] <= activity[j]) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(j, at);
        place[first] = -1;
    }

    private void put(int j, int at) {
        heap[at] = j;
        place[j] = at;
    }
}
