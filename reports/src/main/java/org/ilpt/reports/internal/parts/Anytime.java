package org.ilpt.reports.internal.parts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Published;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.format.Run;
import org.ilpt.reports.internal.figures.Figure;
import org.ilpt.reports.internal.figures.Line;
import org.ilpt.reports.internal.figures.Panel;
import org.ilpt.reports.internal.stats.Comparison;
import org.ilpt.reports.internal.stats.Reference;
import org.ilpt.reports.internal.stats.ReferenceValues;
import org.ilpt.reports.internal.stats.ResultCell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Speed;
import org.ilpt.reports.internal.stats.Trace;
import org.ilpt.reports.internal.stats.Traces;

/** Each label's mean gap over time, with a panel for each set. Models that differ in scale get the primal gap. */
final class Anytime {
    /** The decades of time that a line covers, up to its end. */
    private static final int DECADES = 6;

    private static final int SAMPLES_PER_DECADE = 20;

    private Anytime() {}

    static Part part(Results folder, List<SetResults> sets, LineChoice lines, Traces traces) {
        List<Panel> panels =
                sets.stream().map(set -> panel(folder, set, lines, traces)).toList();
        return Part.of(
                Part.Kind.ANYTIME,
                Figure.ofLines("Mean gap against time", panels),
                caption(folder, sets, lines, panels, traces));
    }

    static List<String> caption(
            Results folder, List<SetResults> sets, LineChoice lines, List<Panel> panels, Traces traces) {
        List<SetResults> homogeneous =
                sets.stream().filter(set -> !set.isHeterogeneous()).toList();
        List<String> caption = new ArrayList<>();
        if (!homogeneous.isEmpty()) {
            caption.add(
                    "Measured gap to " + ReferenceValues.describe(homogeneous)
                            + ", on a log scale that is linear within ±0.01. A faint line leaves out runs that have no solution yet.");
        }
        if (homogeneous.size() < sets.size()) {
            caption.add("The primal gap is to the best value known, and is 100% without a solution.");
        }
        caption.addAll(Remarks.scope(sets, lines));
        Remarks.add(caption, "No solution", sets, lines, cell -> cell.unsolved() > 0 && cell.feasible() == 0);
        Remarks.add(
                caption, "Some runs unsolved", homogeneous, lines, cell -> cell.unsolved() > 0 && cell.feasible() > 0);
        SummaryTable.commandClocks(sets, traces).ifPresent(caption::add);
        if (panels.stream().anyMatch(panel -> !panel.published().isEmpty())) {
            String budgets = folder.published().stream()
                    .filter(row -> row.objective().isPresent()
                            && sets.stream().anyMatch(set -> set.name().equals(row.set())))
                    .map(Published::describe)
                    .distinct()
                    .collect(joining("; "));
            boolean toGurobi =
                    sets.stream().anyMatch(set -> publishedGurobi(folder, set).isPresent());
            caption.add("Grey strip: published end values (" + budgets + "), as gaps to "
                    + (toGurobi ? "Gurobi's published mean, else " : "")
                    + "the set's best published mean. They are of other instances, so only a rough guide.");
        }
        return caption;
    }

    static Panel panel(Results folder, SetResults set, LineChoice lines, Traces traces) {
        List<ResultCell> shown =
                lines.cells(set).stream().filter(cell -> cell.feasible() > 0).toList();
        Map<String, Double> published = new LinkedHashMap<>();
        for (ResultCell cell : shown) {
            Comparison.of(folder, cell).target().ifPresent(mean -> {
                double reference = publishedGurobi(folder, set)
                        .orElse(folder.bestPublished(set.name())
                                .orElseThrow()
                                .objective()
                                .orElseThrow());
                published.put(cell.title(), Objectives.percent(mean - reference, reference));
            });
        }
        return new Panel(
                set.name(),
                set.isHeterogeneous() ? Panel.Kind.PRIMAL_GAP_BY_TIME : Panel.Kind.GAP_BY_TIME,
                shown.stream().map(cell -> line(set, cell, traces)).toList(),
                published);
    }

    /** Returns the mean gap from the first time at which a run has a solution. It ends at the table's value. */
    private static Line line(SetResults set, ResultCell cell, Traces traces) {
        List<Run> runs = cell.runs().stream()
                .filter(run -> run.hasEnded()
                        && (set.isHeterogeneous() || !set.reference(run).infeasible()))
                .toList();
        double end = runs.stream()
                .mapToDouble(run -> Math.max(
                        Speed.allowed(run), traces.of(run).times().max().orElse(0)))
                .filter(seconds -> seconds > 0)
                .max()
                .orElse(1);
        double first = runs.stream()
                .flatMapToDouble(run -> traces.of(run).times())
                .min()
                .orElseThrow();
        List<Line.Point> points = new ArrayList<>();
        for (int i = -DECADES * SAMPLES_PER_DECADE; i <= 0; i++) {
            double time = end * StrictMath.pow(10, (double) i / SAMPLES_PER_DECADE);
            if (time >= first) {
                double[] gaps = runs.stream()
                        .mapToDouble(run -> gap(set, run, traces.of(run), time))
                        .filter(gap -> !Double.isNaN(gap))
                        .toArray();
                boolean complete = gaps.length == runs.size() && cell.missing() == 0 && cell.absent() == 0;
                points.add(new Line.Point(time, Arrays.stream(gaps).average().orElseThrow(), complete));
            }
        }
        return new Line(cell.title(), cell.method(), points);
    }

    private static double gap(SetResults set, Run run, Trace trace, double time) {
        Reference reference = set.reference(run);
        if (!set.isHeterogeneous()) {
            return reference.gap(trace.at(time));
        }
        boolean provedInfeasible = reference.infeasible()
                && reference.isProvedBy(run)
                && time
                        >= Math.min(
                                Speed.allowed(run), run.outcome().orElseThrow().seconds());
        return provedInfeasible ? 0 : Objectives.primalGap(trace.at(time), reference.best());
    }

    /** Returns the published mean of Gurobi, if the measured gaps are to Gurobi too. */
    private static OptionalDouble publishedGurobi(Results folder, SetResults set) {
        return set.cells().stream()
                .filter(cell -> cell.method().equals(ReferenceValues.GUROBI_METHOD)
                        && ReferenceValues.count(List.of(set), Reference.Source.GUROBI) > 0)
                .flatMapToDouble(cell -> Comparison.of(folder, cell).target().stream())
                .findFirst();
    }
}
