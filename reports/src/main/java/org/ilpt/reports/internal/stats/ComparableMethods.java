package org.ilpt.reports.internal.stats;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ilpt.reports.format.Budget;
import org.ilpt.reports.format.RunRecord;

/** Decides which labels had the same chance, so that ranking them is fair. */
public final class ComparableMethods {
    private ComparableMethods() {}

    /**
     * Returns the cells that have run on all of a set's instances under the {@link #sameConditions} as the folder's own.
     * There are none if its own had different budgets, or if fewer than two are left.
     */
    static List<ResultCell> among(List<ResultCell> cells) {
        List<ResultCell> own = cells.stream().filter(cell -> !cell.isStored()).toList();
        List<ResultCell> basis = own.isEmpty() ? List.of(mostTypical(cells)) : own;
        List<ResultCell> comparable = cells.stream()
                .filter(cell ->
                        cell.absent() == 0 && cell.missing() < cell.runs().size())
                .filter(cell -> !cell.isStored() || sameConditions(List.of(basis.get(0), cell)))
                .toList();
        return comparable.size() > 1 && sameBudgets(basis) ? comparable : List.of();
    }

    /** Where all rows are stored, the one that shares its conditions with the most stands in for the folder's own. */
    private static ResultCell mostTypical(List<ResultCell> cells) {
        return Collections.max(
                cells,
                Comparator.comparingLong(cell -> cells.stream()
                        .filter(other -> sameConditions(List.of(cell, other)))
                        .count()));
    }

    /** Returns whether the cells had equal budgets on each instance and, where stored runs were timed, one processor. */
    public static boolean sameConditions(List<ResultCell> cells) {
        return sameBudgets(cells) && sameMachine(cells);
    }

    public static boolean sameBudgets(List<ResultCell> cells) {
        Map<String, Budget> byInstance = new HashMap<>();
        return cells.stream()
                .flatMap(cell -> cell.runs().stream())
                .allMatch(run -> byInstance
                        .computeIfAbsent(run.content(), first -> run.budget())
                        .equals(run.budget()));
    }

    /** A folder's own runs may be on several processors, of which its tables warn. */
    public static boolean sameMachine(List<ResultCell> cells) {
        return cells.stream().noneMatch(ResultCell::isStored)
                || cells.stream()
                                .flatMap(ResultCell::records)
                                .filter(record -> record.run().timeLimit() != null)
                                .map(RunRecord::cpu)
                                .distinct()
                                .count()
                        < 2;
    }
}
