package org.ilpt.reports.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.internal.read.Budget;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Band;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Mark;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** The objective, the gap and the feasible runs of each label on each set. */
final class MainTable {
    static final String LABEL = "Method";
    private static final Entry NOT_RUN = Entry.plain("not run");

    /** The labels that fit a terminal as columns. */
    private static final int MOST_COLUMNS = 7;

    private MainTable() {}

    static Part part(List<SetResults> sets) {
        return Part.of(Part.Kind.TABLE, table(sets), CellRow.mainCsv(sets));
    }

    static Table table(List<SetResults> sets) {
        boolean singleModels = sets.size() > 2
                && sets.stream()
                        .allMatch(set -> set.runs().size() == set.cells().size()
                                && set.instances() == 1
                                && set.sharedBudget().isPresent()
                                && set.sharedBudget().equals(sets.get(0).sharedBudget()))
                && labels(sets).size() <= MOST_COLUMNS;
        return new Table(
                Part.Kind.TABLE.title(),
                List.of(),
                singleModels ? setsAsRows(sets) : setsAsColumns(sets),
                TableNotes.of(sets),
                TableNotes.MARKS);
    }

    /** Two sets fit a terminal and a page. They share a band only if they share their labels. */
    private static List<Band> setsAsColumns(List<SetResults> sets) {
        List<Band> bands = new ArrayList<>();
        int from = 0;
        while (from < sets.size()) {
            List<SetResults> pair = sets.subList(from, Math.min(sets.size(), from + 2));
            List<SetResults> shown = pair.stream()
                            .allMatch(set -> set.cells().size() == labels(pair).size())
                    ? pair
                    : pair.subList(0, 1);
            bands.add(new Band(
                    LABEL,
                    shown.stream().map(MainTable::group).toList(),
                    labels(shown).stream()
                            .map(label -> new Band.Row(
                                    label,
                                    shown.stream()
                                            .flatMap(set ->
                                                    entries(set, set.cell(label).orElseThrow()))
                                            .toList()))
                            .toList()));
            from += shown.size();
        }
        return bands;
    }

    private static Band.Group group(SetResults set) {
        List<Band.Column> columns = new ArrayList<>(Band.Column.numbers("Objective", "Gap (%)", "Feasible"));
        if (set.sharedBudget().isEmpty()) {
            columns.addAll(Band.Column.numbers("Budget"));
        }
        return new Band.Group(set.name(), set.describe(), columns);
    }

    private static Stream<Entry> entries(SetResults set, Cell cell) {
        Stream<Entry> entries = Stream.of(new Objectives(set).mean(cell), gap(set, cell), Objectives.feasible(cell));
        return set.sharedBudget().isPresent() ? entries : Stream.concat(entries, Stream.of(Entry.plain(budgets(cell))));
    }

    /** Sets of one model each, with one run for each label, read best as a row each. */
    private static List<Band> setsAsRows(List<SetResults> sets) {
        Band objectives = bySet(
                "Objective",
                sets,
                (set, cell) -> cell.feasible() > 0
                        ? new Objectives(set).mean(cell)
                        : Entry.plain(cell.finished() > 0 ? "no solution" : "missing"));
        return List.of(objectives, bySet("Gap (%)", sets, MainTable::gap));
    }

    private static Band bySet(String name, List<SetResults> sets, BiFunction<SetResults, Cell, Entry> entry) {
        List<String> labels = labels(sets);
        Band.Group group = new Band.Group(
                name, "Each set: " + sets.get(0).describe(), Band.Column.numbers(labels.toArray(String[]::new)));
        return new Band(
                "Set",
                List.of(group),
                sets.stream()
                        .map(set -> new Band.Row(
                                set.name(),
                                labels.stream()
                                        .map(label -> set.cell(label)
                                                .map(cell -> entry.apply(set, cell))
                                                .orElse(NOT_RUN))
                                        .toList()))
                        .toList());
    }

    private static String budgets(Cell cell) {
        return cell.budgets().stream().map(Budget::describe).collect(Collectors.joining("; "));
    }

    private static List<String> labels(List<SetResults> sets) {
        return sets.stream()
                .flatMap(set -> set.cells().stream())
                .map(Cell::label)
                .distinct()
                .toList();
    }

    private static Entry gap(SetResults set, Cell cell) {
        OptionalDouble deviation = cell.gapDeviation();
        Entry gap = Entry.number(
                cell.meanGap(),
                mean -> Text.fixed(mean, 2)
                        + (deviation.isPresent() ? " ± " + Text.fixed(deviation.orElseThrow(), 2) : ""));
        return set.isBest(cell) ? new Entry(gap.text(), Mark.BEST) : gap.partialIf(!cell.complete());
    }
}
