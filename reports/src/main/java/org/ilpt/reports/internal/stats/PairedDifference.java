package org.ilpt.reports.internal.stats;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Budget;
import org.ilpt.reports.format.Run;

/**
 * How far the left of two labels is ahead of the right on one instance, with each side's seeds averaged first.
 *
 * @param raw the difference in the measure's own unit; infinite where one side has a solution, or a proof of infeasibility, more often, and NaN where
 *     neither has any
 * @param percent the difference on a scale that instances share
 * @param solved whether every run of both sides has a solution
 */
public record PairedDifference(double raw, double percent, boolean solved) {
    /** Values that differ by less than this share of their size are equal. */
    private static final double NOISE = 1e-9;

    /** Returns the differences in the gap, in percentage points, on the instances where both sides have runs that ended. */
    public static List<PairedDifference> inGap(SetResults set, Cell left, Cell right) {
        return paired(left, right, (ours, theirs) -> inObjective(set, ours, theirs, set.reference(ours.get(0))::gap));
    }

    /** Returns the differences in the objective, in percent of the right side's. */
    public static List<PairedDifference> inObjective(SetResults set, Cell left, Cell right) {
        return paired(
                left,
                right,
                (ours, theirs) -> inObjective(
                        set, ours, theirs, objective -> Objectives.percent(objective, meanObjective(theirs))));
    }

    /**
     * Returns how much later the last improvement comes, in percent of the budget. Runs that were proved optimal, found
     * no solution or lost their trace do not count.
     */
    public static List<PairedDifference> inLastImprovement(Cell left, Cell right, Traces traces) {
        return paired(left, right, (ours, theirs) -> {
                    double difference = 100 * (lastImprovement(ours, traces) - lastImprovement(theirs, traces));
                    return new PairedDifference(difference, difference, true);
                })
                .stream()
                .filter(difference -> !Double.isNaN(difference.raw()))
                .toList();
    }

    /** Returns this less a difference on another instance, with which it shares the percent scale alone. */
    public PairedDifference minus(PairedDifference other) {
        double change = same(percent, other.percent) && Double.isFinite(percent) ? 0 : percent - other.percent;
        return new PairedDifference(change, change, solved && other.solved);
    }

    /** Returns whether differences differ at all, without which their deviation says nothing about the next instance. */
    public static boolean vary(List<PairedDifference> differences) {
        return differences.stream()
                        .anyMatch(difference ->
                                !same(difference.raw(), differences.get(0).raw()))
                && differences.stream()
                        .anyMatch(difference ->
                                !same(difference.percent(), differences.get(0).percent()));
    }

    /** Compares the runs of two labels on each instance where both have some that ended. */
    static <T> List<T> paired(Cell left, Cell right, BiFunction<List<Run>, List<Run>, T> difference) {
        Map<String, List<Run>> theirs = right.endedByInstance();
        return left.endedByInstance().entrySet().stream()
                .filter(ours -> theirs.containsKey(ours.getKey()))
                .map(ours -> difference.apply(ours.getValue(), theirs.getOrDefault(ours.getKey(), List.of())))
                .toList();
    }

    private static PairedDifference inObjective(
            SetResults set, List<Run> ours, List<Run> theirs, DoubleUnaryOperator scale) {
        double moreSolved = solvedShare(set, ours) - solvedShare(set, theirs);
        if (moreSolved != 0) {
            return new PairedDifference(
                    moreSolved * Double.POSITIVE_INFINITY, moreSolved * Double.POSITIVE_INFINITY, false);
        }
        if (set.reference(ours.get(0)).infeasible()) {
            return new PairedDifference(0, 0, true);
        }
        double left = meanObjective(ours);
        double right = same(left, meanObjective(theirs)) ? left : meanObjective(theirs);
        return new PairedDifference(
                right - left, scale.applyAsDouble(right) - scale.applyAsDouble(left), solvedShare(set, ours) == 1);
    }

    private static double solvedShare(SetResults set, List<Run> runs) {
        return (double) runs.stream()
                        .filter(set.reference(runs.get(0))::isSolvedBy)
                        .count()
                / runs.size();
    }

    private static double meanObjective(List<Run> runs) {
        return Cell.meanObjective(runs).orElse(Double.NaN);
    }

    private static double lastImprovement(List<Run> runs, Traces traces) {
        return runs.stream()
                .filter(run -> run.objective().isPresent()
                        && !run.outcome().orElseThrow().claimsOptimal()
                        && !traces.of(run).lost())
                .mapToDouble(run -> shareOfBudget(traces.of(run), run.budget()))
                .average()
                .orElse(Double.NaN);
    }

    private static double shareOfBudget(Trace trace, Budget budget) {
        double ofTime = trace.times().max().orElseThrow() / budget.seconds().orElse(Double.POSITIVE_INFINITY);
        return Math.min(
                1, Math.max(ofTime, (double) trace.lastStep() / budget.steps().orElse(Double.POSITIVE_INFINITY)));
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= NOISE * Math.max(1, Math.abs(a));
    }
}
