package org.ilpt.internal.portfolio;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ilpt.internal.heuristic.Candidate;
import org.ilpt.internal.heuristic.InfeasiblePoint;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.SolutionPool;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.lp.Relaxation;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Cutoff;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Proof;

/** Gathers what the workers find into the state that they share. A new best solution enters it only through the checker. */
final class Findings {
    private static final double GREATEST_REWARD = 8;
    private static final double NOTABLE_OBJECTIVE_SHARE = 0.003;
    private static final double NOTABLE_GAP_SHARE = 0.03;

    /** The constant that a cost lacks of the objective as the user sees it. */
    final double offset;

    final Cutoff cutoffs;

    private final Presolved presolved;
    private final Problem problem;
    private final Incumbents incumbents;
    private volatile SharedState shared;
    private double meanGain;

    Findings(Presolved presolved, Incumbents incumbents, Optional<double[]> start) {
        this.presolved = presolved;
        this.incumbents = incumbents;
        problem = presolved.problem();
        offset = presolved.offset() + incumbents.constant();
        cutoffs = new Cutoff(problem, offset);
        double bound = IntStream.range(0, problem.variableCount())
                .mapToDouble(problem::leastCost)
                .sum();
        shared = new SharedState(
                SolutionPool.EMPTY, Optional.empty(), start.map(values -> InfeasiblePoint.of(problem, values)), bound);
        incumbents.raiseBound(cutoffs.roundUp(bound) + presolved.offset());
    }

    SharedState shared() {
        return shared;
    }

    /** Takes what a turn found, and returns its reward: about 1 for a usual improvement, and 0 for none. */
    synchronized double take(Turn turn, String source, long step) {
        incumbents.takeHandedOver().ifPresent(values -> takeHandedOver(values, step));
        double before = shared.bestCost();
        int violatedBefore = shared.fewestViolated();
        turn.solutions().stream()
                .sorted(Comparator.comparingDouble(problem::costOf))
                .forEach(values -> offer(values, source, step));
        Optional<Relaxation> relaxation = shared.hasExactRelaxation()
                ? shared.relaxation()
                : turn.relaxation().or(shared::relaxation);

        shared = new SharedState(
                shared.pool(),
                relaxation,
                turn.leastViolated()
                        .filter(point -> point.violatedRows() < shared.fewestViolated())
                        .or(shared::leastViolated),
                Math.max(shared.bound(), turn.bound()));
        incumbents.raiseBound(cutoffs.roundUp(shared.bound()) + presolved.offset());

        if (!shared.hasSolution()) {
            return reward(1 - (double) shared.fewestViolated() / Math.max(1, violatedBefore), 0);
        }
        if (Double.isInfinite(before)) {
            meanGain = 0;
            return 1;
        }
        return reward(
                shared.bestCost() < Incumbents.threshold(before) ? before - shared.bestCost() : 0,
                Math.min(
                        NOTABLE_OBJECTIVE_SHARE * Math.abs(before + offset),
                        NOTABLE_GAP_SHARE * (before - shared.bound())));
    }

    /** Gains shrink as a search goes on, so each is measured against the last few, or against a notable gain if that is larger. */
    private double reward(double gain, double notable) {
        if (gain <= 0) {
            return 0;
        }
        meanGain = meanGain == 0 ? gain : meanGain * Math.pow(gain / meanGain, 0.3);
        return Math.min(GREATEST_REWARD, gain / Math.max(meanGain, notable));
    }

    /** Takes a point that a search holds to be feasible. */
    synchronized void offer(double[] values, String source, long step) {
        double cost = problem.costOf(values);
        Supplier<double[]> original = () -> presolved.postsolve(values);
        if (cost >= Incumbents.threshold(shared.bestCost())) {
            incumbents.noteSolution(cost + presolved.offset(), original);
        } else if (!incumbents.submit(cost + presolved.offset(), original, step, source)) {
            return;
        }
        shared = new SharedState(
                shared.pool().with(new Candidate(values, cost)), shared.relaxation(), Optional.empty(), shared.bound());
    }

    /** Takes a point of the original problem as a heuristic's finding. Presolve may have cut it off, even if it was feasible. */
    private void takeHandedOver(double[] original, long step) {
        InfeasiblePoint point = InfeasiblePoint.of(problem, presolved.project(original));
        if (point.violatedRows() == 0) {
            offer(point.values(), Incumbents.HANDED_OVER, step);
        } else if (point.violatedRows() < shared.fewestViolated()) {
            shared = new SharedState(shared.pool(), shared.relaxation(), Optional.of(point), shared.bound());
        }
    }

    /** Returns what the bound proves. */
    Proof proof() {
        SharedState now = shared;
        if (now.hasSolution()) {
            return now.bound() > cutoffs.below(now.bestCost()) ? Proof.NONE_BETTER : Proof.NOTHING;
        }
        return now.bound() == Double.POSITIVE_INFINITY ? Proof.NO_SOLUTION : Proof.NOTHING;
    }
}
