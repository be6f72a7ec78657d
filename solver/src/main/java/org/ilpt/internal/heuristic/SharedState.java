package org.ilpt.internal.heuristic;

import java.util.Optional;
import org.ilpt.internal.lp.Relaxation;

/**
 * What all heuristics know at the start of a turn. It is immutable.
 *
 * @param leastViolated while there is no solution, the point with the fewest violated rows
 * @param bound a cost that no solution is below
 * @param nodeLp the values of the last LP that a subsolver's branch and cut has solved
 */
public record SharedState(
        SolutionPool pool,
        Optional<Relaxation> relaxation,
        Optional<InfeasiblePoint> leastViolated,
        double bound,
        Optional<double[]> nodeLp) {
    public static final SharedState NOTHING_KNOWN =
            new SharedState(SolutionPool.EMPTY, Optional.empty(), Optional.empty(), Double.NEGATIVE_INFINITY);

    public SharedState(
            SolutionPool pool, Optional<Relaxation> relaxation, Optional<InfeasiblePoint> leastViolated, double bound) {
        this(pool, relaxation, leastViolated, bound, Optional.empty());
    }

    public SharedState with(Candidate solution) {
        return new SharedState(pool.with(solution), relaxation, Optional.empty(), bound, nodeLp);
    }

    /** Keeps the point if it is the least violated so far. */
    public SharedState with(InfeasiblePoint point) {
        return point.violatedRows() < fewestViolated()
                ? new SharedState(pool, relaxation, Optional.of(point), bound, nodeLp)
                : this;
    }

    /** Adds what a turn has found besides solutions. */
    public SharedState after(Turn turn) {
        SharedState next = new SharedState(
                pool,
                hasExactRelaxation() ? relaxation : turn.relaxation().or(this::relaxation),
                leastViolated,
                Math.max(bound, turn.bound()),
                turn.nodeLp().or(this::nodeLp));
        return turn.leastViolated().map(next::with).orElse(next);
    }

    /** Returns this state with the node LP's values in place of the root relaxation's. */
    public SharedState atNodeLp() {
        return new SharedState(
                pool,
                relaxation.map(
                        root -> new Relaxation(nodeLp.orElse(root.values()), root.duals(), false, root.primalWeight())),
                leastViolated,
                bound,
                nodeLp);
    }

    public Optional<Candidate> best() {
        return pool.solutions().isEmpty()
                ? Optional.empty()
                : Optional.of(pool.solutions().get(0));
    }

    /** Returns the best solution's cost, or infinity. */
    public double bestCost() {
        return best().map(Candidate::cost).orElse(Double.POSITIVE_INFINITY);
    }

    /** Returns the fewest rows that a point has violated, which is 0 once there is a solution. */
    public int fewestViolated() {
        return hasSolution()
                ? 0
                : leastViolated.map(InfeasiblePoint::violatedRows).orElse(Integer.MAX_VALUE);
    }

    public boolean hasSolution() {
        return !pool.solutions().isEmpty();
    }

    public boolean hasExactRelaxation() {
        return relaxation.filter(Relaxation::exact).isPresent();
    }
}
