package org.ilpt.reports.internal.parts;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.ilpt.reports.format.Budget;
import org.ilpt.reports.format.PlanRow;
import org.ilpt.reports.internal.stats.PairTest;
import org.ilpt.reports.internal.stats.ResultCell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Traces;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** Says who won: the comparable method with the lowest mean primal gap over all distinct instances. */
final class Winner {
    private Winner() {}

    static Optional<Table.Finding> of(SetResults all, List<PairTest> pairs, Traces traces) {
        List<ResultCell> ranked = PairTest.ranked(all.comparable());
        if (all.cells().size() < 2) {
            return Optional.empty();
        }
        if (all.cells().stream().anyMatch(cell -> cell.missing() > 0)) {
            return none("No winner yet", "Some runs are still to come.");
        }
        if (ranked.isEmpty()) {
            return none("No winner is named", "The methods did not have the same budgets, machine and instances.");
        }
        if (ranked.stream().allMatch(cell -> cell.feasible() + cell.provedInfeasible() == 0)) {
            return none("No winner", "No method found a solution.");
        }
        List<ResultCell> first = ranked.stream()
                .filter(cell -> gap(cell) <= gap(ranked.get(0)) + SetResults.TIE)
                .toList();
        List<ResultCell> others = ranked.subList(first.size(), ranked.size());
        List<String> budgets =
                first.get(0).budgets().stream().map(Budget::describe).toList();
        String grounds = "Mean primal gap " + percent(first.get(0))
                + others.stream()
                        .findFirst()
                        .map(next -> ", against " + percent(next) + " for " + next.title())
                        .orElse("")
                + " (" + Text.count(all.instances().size(), "instance")
                + (budgets.size() == 1 ? ", " + budgets.get(0) : "") + ").";
        List<ResultCell> unranked =
                all.cells().stream().filter(cell -> !ranked.contains(cell)).toList();
        String outside = first.stream().map(cell -> late(cell, traces)).collect(joining())
                + (unranked.isEmpty()
                        ? ""
                        : " Not ranked, for another budget, machine or instances: " + titles(unranked) + ".");
        return Optional.of(
                first.size() > 1
                        ? new Table.Finding(Entry.plain("A tie: " + titles(first)), grounds + outside)
                        : lead(first.get(0), others, pairs, grounds, outside));
    }

    private static Table.Finding lead(
            ResultCell winner, List<ResultCell> others, List<PairTest> pairs, String grounds, String outside) {
        List<ResultCell> close = others.stream()
                .filter(other -> pairs.stream()
                        .noneMatch(test ->
                                test.right().equals(other) && test.better().equals(Optional.of(winner))))
                .toList();
        return new Table.Finding(
                Entry.plain(winner.title() + (close.isEmpty() ? " wins" : " wins on these instances")),
                grounds
                        + (close.isEmpty()
                                ? " Wilcoxon's test puts it ahead of every other method."
                                : " By Wilcoxon's test"
                                        + (pairs.size() > 1 ? ", corrected for " + pairs.size() + " pairs" : "")
                                        + ", its lead over " + titles(close) + " may be chance.")
                        + outside);
    }

    /** Says so if a command owes some of its result to its grace. */
    private static String late(ResultCell cell, Traces traces) {
        long runs = cell.runs().stream()
                .filter(run -> run.method().equals(PlanRow.COMMAND))
                .filter(run -> traces.of(run)
                        .times()
                        .anyMatch(time -> time > run.budget().seconds().orElse(time)))
                .count();
        return runs == 0
                ? ""
                : " " + cell.title() + " gave its best solution after the time limit, within its grace, in "
                        + Text.count(runs, "run") + ".";
    }

    private static Optional<Table.Finding> none(String headline, String why) {
        return Optional.of(new Table.Finding(Entry.plain(headline), why));
    }

    private static double gap(ResultCell cell) {
        return cell.meanPrimalGap().orElseThrow();
    }

    private static String percent(ResultCell cell) {
        return Text.rough(gap(cell)) + "%";
    }

    private static String titles(List<ResultCell> cells) {
        List<String> titles = cells.stream().map(ResultCell::title).toList();
        int last = titles.size() - 1;
        return last > 0 && last < 3
                ? String.join(", ", titles.subList(0, last)) + " and " + titles.get(last)
                : Text.some(titles, 3);
    }
}
