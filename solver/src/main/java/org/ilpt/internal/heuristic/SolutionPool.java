package org.ilpt.internal.heuristic;

import java.util.ArrayList;
import java.util.List;

/** A few good and distinct solutions, the best first. It is immutable. */
public record SolutionPool(List<Candidate> solutions) {
    public static final SolutionPool EMPTY = new SolutionPool(List.of());
    private static final int CAPACITY = 8;

    /**
     * Returns the pool with a solution added. In a full pool it replaces the most similar one of those that are no better, so that
     * the pool does not fill with one solution's neighbours (De Jong's crowding, 1975). It goes before those of equal cost.
     */
    public SolutionPool with(Candidate candidate) {
        int place = (int) solutions.stream()
                .filter(other -> other.cost() < candidate.cost())
                .count();
        int nearest = -1;
        int least = Integer.MAX_VALUE;
        for (int k = place; k < solutions.size(); k++) {
            int distance = distance(candidate.values(), solutions.get(k).values());
            if (distance <= least) {
                least = distance;
                nearest = k;
            }
        }
        List<Candidate> next = new ArrayList<>(solutions);
        if (least == 0 || (solutions.size() == CAPACITY && nearest >= 0)) {
            next.remove(nearest);
        }
        if (next.size() < CAPACITY) {
            next.add(place, candidate);
        }
        return new SolutionPool(List.copyOf(next));
    }

    private static int distance(double[] first, double[] second) {
        int differing = 0;
        for (int j = 0; j < first.length; j++) {
            differing += first[j] == second[j] ? 0 : 1;
        }
        return differing;
    }
}
