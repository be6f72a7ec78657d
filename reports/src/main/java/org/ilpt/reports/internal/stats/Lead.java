package org.ilpt.reports.internal.stats;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.ilpt.reports.internal.read.Budget;
import org.ilpt.reports.internal.read.Run;
import org.ilpt.reports.internal.read.Trace;
import org.ilpt.reports.internal.read.Traces;

/**
 * How far the left of two labels is ahead of the right on one instance, with each side's seeds averaged first.
 *
 * @param raw the lead in the measure's own unit; infinite where one side has a solution more often, and NaN where
 *     neither has any
 * @param percent the lead on a scale that instances share
 * @param solved whether every run of both sides has a solution
 */
public record Lead(double raw, double percent, boolean solved) {
    /** Values that differ by less than this share of their size are equal. */
    private static final double NOISE = 1e-9;

    /** Returns the leads in the gap, in percentage points, on the instances where both sides have finished runs. */
    public static List<Lead> inGap(SetResults set, Cell left, Cell right) {
        return paired(
                left,
                right,
                (ours, theirs) -> inObjective(
                        ours,
                        theirs,
                        objective -> set.references().gap(ours.get(0).instance(), objective)));
    }

    /** Returns the leads in the objective, in percent of the right side's. */
    public static List<Lead> inObjective(Cell left, Cell right) {
        return paired(
                left,
                right,
                (ours, theirs) ->
                        inObjective(ours, theirs, objective -> References.percent(objective, meanObjective(theirs))));
    }

    /**
     * Returns how much later the last improvement comes, in percent of the budget. Runs that were proved optimal, found
     * no solution or lost their trace do not count.
     */
    public static List<Lead> inLastImprovement(Cell left, Cell right, Traces traces) {
        return paired(left, right, (ours, theirs) -> {
                    double lead = 100 * (lastImprovement(ours, traces) - lastImprovement(theirs, traces));
                    return new Lead(lead, lead, true);
                })
                .stream()
                .filter(lead -> !Double.isNaN(lead.raw()))
                .toList();
    }

    /** Returns whether leads differ at all, without which their deviation says nothing about the next instance. */
    public static boolean vary(List<Lead> leads) {
        return leads.stream().anyMatch(lead -> !same(lead.raw(), leads.get(0).raw()))
                && leads.stream()
                        .anyMatch(lead -> !same(lead.percent(), leads.get(0).percent()));
    }

    private static List<Lead> paired(Cell left, Cell right, BiFunction<List<Run>, List<Run>, Lead> lead) {
        Map<String, List<Run>> theirs = right.finishedByInstance();
        return left.finishedByInstance().entrySet().stream()
                .filter(ours -> theirs.containsKey(ours.getKey()))
                .map(ours -> lead.apply(ours.getValue(), theirs.getOrDefault(ours.getKey(), List.of())))
                .toList();
    }

    private static Lead inObjective(List<Run> ours, List<Run> theirs, DoubleUnaryOperator scale) {
        double moreSolved = solvedShare(ours) - solvedShare(theirs);
        if (moreSolved != 0) {
            return new Lead(moreSolved * Double.POSITIVE_INFINITY, moreSolved * Double.POSITIVE_INFINITY, false);
        }
        double left = meanObjective(ours);
        double right = same(left, meanObjective(theirs)) ? left : meanObjective(theirs);
        return new Lead(right - left, scale.applyAsDouble(right) - scale.applyAsDouble(left), solvedShare(ours) == 1);
    }

    private static double solvedShare(List<Run> runs) {
        return (double) runs.stream().filter(run -> run.objective().isPresent()).count() / runs.size();
    }

    private static double meanObjective(List<Run> runs) {
        return runs.stream()
                .flatMapToDouble(run -> run.objective().stream())
                .average()
                .orElse(Double.NaN);
    }

    private static double lastImprovement(List<Run> runs, Traces traces) {
        return runs.stream()
                .filter(run -> run.objective().isPresent()
                        && !run.outcome().orElseThrow().optimal()
                        && !traces.of(run).lost())
                .mapToDouble(run -> shareOfBudget(traces.of(run), run.budget()))
                .average()
                .orElse(Double.NaN);
    }

    private static double shareOfBudget(Trace trace, Budget budget) {
        double ofTime = trace.times().max().orElseThrow() / budget.seconds().orElse(Double.POSITIVE_INFINITY);
        return Math.min(1, Math.max(ofTime, trace.lastStep() / budget.steps().orElse(Double.POSITIVE_INFINITY)));
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= NOISE * Math.max(1, Math.abs(a));
    }
}
