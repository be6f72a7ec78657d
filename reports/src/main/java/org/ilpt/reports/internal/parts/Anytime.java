package org.ilpt.reports.internal.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.ilpt.reports.internal.plots.Panel;
import org.ilpt.reports.internal.plots.Picture;
import org.ilpt.reports.internal.read.Published;
import org.ilpt.reports.internal.read.ResultsFolder;
import org.ilpt.reports.internal.read.Traces;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.Comparison;
import org.ilpt.reports.internal.stats.Curve;
import org.ilpt.reports.internal.stats.References;
import org.ilpt.reports.internal.stats.SetResults;

/** Each label's mean gap over time, with a panel for each set. */
final class Anytime {
    private static final Comparator<Cell> BEST_FIRST = Comparator.comparing((Cell cell) -> !cell.complete())
            .thenComparingDouble(cell -> cell.meanGap().orElseThrow());

    private Anytime() {}

    static Part part(ResultsFolder folder, List<SetResults> sets, Traces traces) {
        List<Panel> panels =
                sets.stream().map(set -> panel(folder, set, traces)).toList();
        String caption = Remarks.budget(sets) + "Gap to " + References.describe(sets)
                + ", on a log scale that is linear within ±0.01. A faint line leaves out runs that have no solution yet, or are missing.";
        List<String> notes = new ArrayList<>();
        if (panels.stream().anyMatch(panel -> !panel.published().isEmpty())) {
            String budgets = folder.published().stream()
                    .filter(row -> row.objective().isPresent()
                            && sets.stream().anyMatch(set -> set.name().equals(row.set())))
                    .map(Published::describe)
                    .distinct()
                    .collect(Collectors.joining("; "));
            caption += " Grey strip: published end values (" + budgets + "), as gaps to "
                    + (sets.stream()
                                    .anyMatch(
                                            set -> publishedGurobi(folder, set).isPresent())
                            ? "Gurobi's published mean, else "
                            : "")
                    + "the set's best published mean.";
            notes.add(
                    "The grey strips are of other instances and have their own reference, so their heights are only a rough guide to the lines' ends.");
        }
        notes.add(Remarks.NO_PUBLISHED_CURVE);
        return Part.of(
                Part.Kind.ANYTIME, Optional.of(Picture.ofLines("Mean gap against time", panels, caption)), notes);
    }

    static Panel panel(ResultsFolder folder, SetResults set, Traces traces) {
        List<Cell> solved =
                set.cells().stream().filter(cell -> cell.feasible() > 0).toList();
        List<Cell> shown = best(solved);
        List<String> remarks = new ArrayList<>();
        if (shown.size() < solved.size()) {
            remarks.add("Shows " + shown.size() + " of " + set.cells().size() + " labels: the best of each method.");
        }
        if (set.sharedBudget().isEmpty()) {
            remarks.add("Budgets differ: see the table.");
        }
        Remarks.add(remarks, "No solution", set, cell -> cell.finished() > 0 && cell.feasible() == 0);
        Remarks.add(
                remarks, "Some runs unsolved", set, cell -> shown.contains(cell) && cell.feasible() < cell.finished());
        Remarks.add(remarks, "Runs missing", set, cell -> cell.missing() > 0);
        Map<String, Double> published = new LinkedHashMap<>();
        for (Cell cell : shown) {
            Comparison.of(folder, cell).target().ifPresent(mean -> {
                double reference = publishedGurobi(folder, set)
                        .orElse(folder.bestPublished(set.name())
                                .orElseThrow()
                                .objective()
                                .orElseThrow());
                published.put(cell.label(), References.percent(mean - reference, reference));
            });
        }
        return new Panel(
                set.name(),
                Panel.Kind.GAP_BY_TIME,
                shown.stream().map(cell -> Curve.ofGaps(set, cell, traces)).toList(),
                published,
                remarks);
    }

    /** Returns the published mean of Gurobi, if the measured gaps are to Gurobi too. */
    private static OptionalDouble publishedGurobi(ResultsFolder folder, SetResults set) {
        return set.cells().stream()
                .filter(cell -> cell.method().equals(References.GUROBI_METHOD)
                        && set.references().count(References.Source.GUROBI) > 0)
                .flatMapToDouble(cell -> Comparison.of(folder, cell).target().stream())
                .findFirst();
    }

    /** Keeps as many cells as a panel holds, in their order: each method's best, then each one's second best, and so on. */
    private static List<Cell> best(List<Cell> cells) {
        List<Cell> ranked = cells.stream().sorted(BEST_FIRST).toList();
        Set<Cell> kept = ranked.stream()
                .sorted(Comparator.comparingLong(cell -> ranked.subList(0, ranked.indexOf(cell)).stream()
                        .filter(better -> better.method().equals(cell.method()))
                        .count()))
                .limit(Panel.MOST_LINES)
                .collect(Collectors.toSet());
        return cells.stream().filter(kept::contains).toList();
    }
}
