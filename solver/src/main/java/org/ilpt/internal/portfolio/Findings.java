package org.ilpt.internal.portfolio;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ilpt.internal.heuristic.Candidate;
import org.ilpt.internal.heuristic.InfeasiblePoint;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.SolutionPool;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Cutoff;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Proof;

/** Gathers what the workers find into the state that they share. A new best solution enters it only through the checker. */
final class Findings {
    private static final double NOTABLE_OBJECTIVE_SHARE = 0.003;
    private static final double NOTABLE_GAP_SHARE = 0.03;

    /** Up to this size, every best solution of a problem with continuous variables is {@link Polish}ed. */
    private static final long LARGEST_POLISHED = 2000;

    /** The constant that a cost lacks of the objective as the user sees it. */
    private final double offset;

    final Cutoff cutoffs;

    final Problem original;
    private final boolean polishesAll;
    final Presolved presolved;
    private final Problem problem;
    private final Incumbents incumbents;
    private volatile SharedState shared;
    private final Rewards rewards = new Rewards();
    private volatile boolean exhausted;
    private volatile boolean simplexSlow;

    Findings(Problem original, Presolved presolved, Incumbents incumbents, Optional<double[]> start) {
        this.original = original;
        polishesAll = original.size() <= LARGEST_POLISHED && original.hasContinuous();
        this.presolved = presolved;
        this.incumbents = incumbents;
        problem = presolved.problem();
        offset = presolved.offset() + incumbents.constant();
        cutoffs = new Cutoff(problem, offset, presolved.costError() > 0 && original.hasContinuous());
        double bound = problem.leastCost();
        shared = new SharedState(
                SolutionPool.EMPTY, Optional.empty(), start.map(values -> InfeasiblePoint.of(problem, values)), bound);
        publishBound();
    }

    private void publishBound() {
        incumbents.raiseBound(cutoffs.roundUp(shared.bound()) + presolved.offset() - presolved.costError());
    }

    SharedState shared() {
        return shared;
    }

    /** Returns the relative distance from the best solution to the bound, or NaN without both. */
    double gap(SharedState known) {
        return (known.bestCost() - known.bound())
                / Math.max(Math.abs(known.bestCost() + offset), Math.abs(known.bound() + offset));
    }

    /** Takes what a turn found, and returns its reward: about 1 for a usual improvement, and 0 for none. */
    synchronized double take(Turn turn, String source, long step) {
        incumbents.takeHandedOver().ifPresent(values -> takeOriginal(values, Incumbents.HANDED_OVER, step));
        double before = shared.bestCost();
        int violatedBefore = shared.fewestViolated();
        turn.solutions().stream()
                .sorted(Comparator.comparingDouble(problem::costOf))
                .forEach(values -> offer(values, source, step));
        for (double[] values : turn.originalSolutions()) {
            incumbents.submit(original.costOf(values), () -> values, step, source);
            takeOriginal(values, source, step);
        }
        shared = shared.after(turn);
        publishBound();
        exhausted |= turn.isExhausted();
        simplexSlow |= turn.isSimplexSlow();

        if (!shared.hasSolution()) {
            return rewards.of(1 - (double) shared.fewestViolated() / Math.max(1, violatedBefore), 0);
        }
        if (Double.isInfinite(before)) {
            rewards.reset();
            return 1;
        }
        return rewards.of(
                shared.bestCost() < Incumbents.threshold(before) ? before - shared.bestCost() : 0,
                Math.min(
                        NOTABLE_OBJECTIVE_SHARE * Math.abs(before + offset),
                        NOTABLE_GAP_SHARE * (before - shared.bound())));
    }

    /** Takes a point that a search holds to be feasible. */
    synchronized void offer(double[] values, String source, long step) {
        double cost = problem.costOf(values);
        Supplier<double[]> postsolved = () -> presolved.postsolve(values);
        if (cost >= Incumbents.threshold(shared.bestCost())) {
            incumbents.noteSolution(cost + presolved.offset(), postsolved);
        } else {
            Optional<double[]> toPolish = polishesAll ? Optional.of(postsolved.get()) : Optional.empty();
            OptionalDouble polished =
                    toPolish.map(point -> submitVertex(point, source, step)).orElse(OptionalDouble.empty());
            if (polished.isPresent()) {
                // A point may be cheaper than its vertex only by using up the tolerance.
                cost = Math.max(cost, polished.getAsDouble() - presolved.offset());
            } else if (toPolish.isPresent() && Polish.needsTolerance(original, toPolish.get())) {
                incumbents.holdInReserve(toPolish.get(), step, source);
                return;
            } else if (!incumbents.submit(cost + presolved.offset(), postsolved, step, source)) {
                return;
            }
        }
        shared = shared.with(new Candidate(values, cost));
    }

    /** Returns the original's cost of a point's vertex, if that passes the checker. */
    private OptionalDouble submitVertex(double[] point, String source, long step) {
        return Polish.vertex(original, point).stream()
                .filter(vertex -> incumbents.submit(original.costOf(vertex), () -> vertex, step, source))
                .mapToDouble(original::costOf)
                .findFirst();
    }

    /** Moves the best solution to its vertex, unless that has been done. */
    synchronized void polishBest(long step) {
        if (!polishesAll && original.hasContinuous()) {
            shared.best().ifPresent(best -> submitVertex(presolved.postsolve(best.values()), "simplex", step));
        }
    }

    /** Tells whether some tree has been searched to its end. Without a {@link #proof}, rounding is then in the way. */
    boolean isExhausted() {
        return exhausted;
    }

    /** Tells whether the simplex method has turned out too slow for quick dives. */
    boolean isSimplexSlow() {
        return simplexSlow;
    }

    /** Takes a point of the original problem as a heuristic's finding. Presolve may have cut it off, even if it was feasible. */
    private void takeOriginal(double[] given, String source, long step) {
        InfeasiblePoint point = InfeasiblePoint.of(problem, presolved.project(given));
        if (point.violatedRows() == 0) {
            offer(point.values(), source, step);
        } else {
            shared = shared.with(point);
        }
    }

    /** Returns what the bound proves. */
    Proof proof() {
        SharedState now = shared;
        // The pool lacks a best solution that presolve has cut off.
        double best = Math.min(now.bestCost(), incumbents.bestCost() - presolved.offset());
        if (Double.isFinite(best) && (now.hasSolution() || Double.isFinite(now.bound()))) {
            return now.bound() - presolved.costError() > cutoffs.below(best) ? Proof.NONE_BETTER : Proof.NOTHING;
        }
        return now.bound() == Double.POSITIVE_INFINITY ? Proof.NO_SOLUTION : Proof.NOTHING;
    }
}
