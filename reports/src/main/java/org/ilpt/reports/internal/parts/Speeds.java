package org.ilpt.reports.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.Comparison;
import org.ilpt.reports.internal.stats.PairedDifference;
import org.ilpt.reports.internal.stats.Sample;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Speed;
import org.ilpt.reports.internal.stats.Traces;
import org.ilpt.reports.internal.tables.Csv;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** How soon each label finds its solutions, and how its gap differs from a comparator's. */
final class Speeds {
    private static final List<String> NOTES = List.of(
            "Integral: the mean primal integral, which is the area under Berthold's primal gap (1 before the first solution, 0 at the best value known). Lower is better. First: the mean time of the first solution.",
            "Gap difference: the label's gap less the comparator's, in percentage points, with its 95% interval paired by instance. Below zero is better. The comparator is the set's first label with a solution in every run, or else its first.");
    private static final String TARGET_NOTE =
            "Reached: when the mean objective over all runs gets to the target, which is the label's published mean, or the set's best published mean where it says 'best'. "
                    + "Unless it is of the very same model, that mean is over other instances, and ± is the sampling error between the two. Where this exceeds the methods' differences, as with few instances, the time says more about the instances than about the method.";

    /** One cell's numbers. The target is a comparison with the published row to reach. */
    private record Row(
            SetResults set,
            Cell cell,
            Speed speed,
            Optional<Comparison> target,
            Cell comparator,
            List<PairedDifference> differences) {
        OptionalDouble reached() {
            return target.map(goal -> speed.timeToReach(goal.target().orElseThrow()
                            + goal.published().orElseThrow().rounding()))
                    .orElse(OptionalDouble.empty());
        }

        OptionalDouble difference() {
            return differences.stream()
                    .mapToDouble(difference -> -difference.percent())
                    .average();
        }

        OptionalDouble halfWidth() {
            return PairedDifference.vary(differences)
                    ? OptionalDouble.of(Sample.of(differences.stream().mapToDouble(PairedDifference::percent))
                            .halfWidth())
                    : OptionalDouble.empty();
        }
    }

    private Speeds() {}

    static Part part(Results folder, List<SetResults> sets, Traces traces) {
        Listing listing = new Listing(MainTable.LABEL)
                .numbers("Integral (s)", "First (s)", "Target", "Reached (s)", "Gap difference");
        List<Row> rows = new ArrayList<>();
        for (SetResults set : sets) {
            Cell comparator = set.cells().stream()
                    .filter(Cell::complete)
                    .findFirst()
                    .orElse(set.cells().get(0));
            listing.heading(set.name() + ". " + Text.count(set.instances().size(), "instance") + ", integral over "
                    + Text.rough(Speed.horizon(set)) + " s. Comparator: " + comparator.title() + ".");
            for (Cell cell : set.cells()) {
                List<PairedDifference> differences = cell.equals(comparator)
                        ? List.of()
                        : PairedDifference.inGap(set, cell, comparator).stream()
                                .filter(PairedDifference::solved)
                                .toList();
                Row row = new Row(
                        set, cell, new Speed(set, cell, traces), target(folder, set, cell), comparator, differences);
                rows.add(row);
                add(listing, row);
            }
        }
        List<String> notes = new ArrayList<>(NOTES);
        Summary.commandClocks(sets, traces).ifPresent(notes::add);
        if (rows.stream().anyMatch(row -> row.target().isPresent())) {
            notes.add(1, TARGET_NOTE);
        }
        return Part.of(
                Part.Kind.SPEED,
                new Table(Part.Kind.SPEED.title(), List.of(), listing.sections(), notes, TableNotes.MARKS),
                csv(rows));
    }

    private static Optional<Comparison> target(Results folder, SetResults set, Cell cell) {
        Comparison own = Comparison.of(folder, cell);
        if (own.obstacle().isPresent() || own.target().isPresent()) {
            return Optional.of(own).filter(comparison -> comparison.target().isPresent());
        }
        return folder.bestPublished(set.name())
                .map(best ->
                        new Comparison(set.name(), best.label(), Optional.of(cell), Optional.of(best.forAnySettings())))
                .filter(comparison -> comparison.target().isPresent());
    }

    private static void add(Listing listing, Row row) {
        Cell cell = row.cell();
        Entry reached = row.reached().isPresent() || cell.finished() == 0
                ? Entry.number(row.reached(), Text::rough)
                : Entry.plain("not reached");
        listing.row(
                cell.title(),
                Entry.number(row.speed().primalIntegral(), Text::rough).partialIf(cell.missing() > 0),
                Entry.number(row.speed().firstSolution(), Text::rough).partialIf(!cell.complete()),
                Entry.plain(row.target()
                        .map(goal -> (goal.label().equals(cell.label()) ? "" : "best ")
                                + goal.published().orElseThrow().printed()
                                + plusMinus(goal.error(), Text::rough))
                        .orElse("")),
                row.target().isEmpty() ? Entry.BLANK : reached.partialIf(cell.missing() > 0),
                cell.equals(row.comparator())
                        ? Entry.BLANK
                        : Entry.number(
                                        row.difference(),
                                        mean -> Text.signed(mean, 2)
                                                + plusMinus(row.halfWidth(), half -> Text.fixed(half, 2)))
                                .partialIf(row.differences().size()
                                        < row.set().instances().size()));
    }

    private static String plusMinus(OptionalDouble value, DoubleFunction<String> format) {
        return value.isPresent() ? " ± " + format.apply(value.orElseThrow()) : "";
    }

    private static String csv(List<Row> rows) {
        return new Csv<>(rows)
                .text("set", row -> row.set().name())
                .text("label", row -> row.cell().label())
                .flag("complete", row -> row.cell().complete())
                .number("horizon_seconds", row -> OptionalDouble.of(Speed.horizon(row.set())))
                .number("primal_integral_seconds", row -> row.speed().primalIntegral())
                .number("first_solution_seconds", row -> row.speed().firstSolution())
                .text("target_label", row -> row.target().map(Comparison::label).orElse(""))
                .number("target", Row::target, Comparison::target)
                .number("target_error_95", Row::target, Comparison::error)
                .number("reached_seconds", Row::reached)
                .text("comparator", row -> row.comparator().label())
                .count("paired_instances", row -> row.differences().size())
                .number("gap_difference", Row::difference)
                .number("gap_difference_half_width_95", Row::halfWidth)
                .render();
    }
}
