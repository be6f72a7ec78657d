package org.ilpt.reports.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.Comparison;
import org.ilpt.reports.internal.stats.PairedComparison;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Csv;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Mark;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** The measured differences between labels, beside the published ones. */
final class PairedComparisons {
    private static final List<String> NOTES = List.of(
            "Measured: the mean over instances of 100 × (objective - base) / |base|, so above zero is worse than the base. Published: the same of the two published means, which were not run here.",
            "Error: how much other instances and the printed values' rounding explain, at 95%. It is unknown where the measured differences have no spread.");

    private PairedComparisons() {}

    /** Returns the part, if some set has two labels to compare. */
    static Optional<Part> part(Results folder, List<SetResults> sets) {
        Listing listing = new Listing(MainTable.LABEL)
                .numbers("Budget", "Instances", "Measured (%)", "Published (%)", "Error")
                .words("Result");
        List<PairedComparison> all = new ArrayList<>();
        for (SetResults set : sets) {
            List<PairedComparison> pairs = PairedComparison.of(folder, set);
            pairs.stream()
                    .findFirst()
                    .map(pair -> pair.base().measured().orElseThrow())
                    .ifPresent(base -> listing.heading(set.name() + ". Base: " + base.title() + ", "
                            + MainTable.budgets(base).text() + "."));
            pairs.forEach(pair -> row(listing, pair));
            all.addAll(pairs);
        }
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Table table = new Table(
                Part.Kind.PAIRED_COMPARISON.title(), List.of(finding(all)), listing.sections(), NOTES, Map.of());
        return Optional.of(Part.of(Part.Kind.PAIRED_COMPARISON, table, csv(all)));
    }

    private static void row(Listing listing, PairedComparison pair) {
        Cell cell = pair.label().measured().orElseThrow();
        listing.row(
                cell.title(),
                MainTable.budgets(cell),
                Entry.count(pair.measured().size()),
                Entry.plain(Text.signed(pair.mean(), 2)),
                Entry.plain(Text.signed(pair.published(), 2)),
                Entry.number(pair.error(), error -> Text.fixed(error, 2)),
                new Entry(
                        pair.result().words(),
                        switch (pair.result()) {
                            case WITHIN -> Mark.GOOD;
                            case OUTSIDE -> Mark.BAD;
                            default -> Mark.NONE;
                        }));
    }

    private static Table.Finding finding(List<PairedComparison> all) {
        long tested = all.stream().filter(pair -> pair.error().isPresent()).count();
        List<String> outside = all.stream()
                .filter(pair -> pair.result() == Comparison.Result.OUTSIDE)
                .map(pair -> pair.label().label() + " on " + pair.label().set())
                .toList();
        return new Table.Finding(
                Entry.plain(
                        tested == 0
                                ? "No difference has a sampling error to test"
                                : "Within sampling error of the published difference: " + (tested - outside.size())
                                        + " of " + Text.count(tested, "pair")),
                outside.isEmpty()
                        ? ""
                        : "Outside: " + Text.some(outside, 3)
                                + ". Chance alone puts 1 pair in 20 outside, and those of one set share their base.");
    }

    private static String csv(List<PairedComparison> all) {
        return new Csv<>(all)
                .text("set", pair -> pair.label().set())
                .text("label", pair -> pair.label().label())
                .text("base", pair -> pair.base().label())
                .count("instances", pair -> pair.measured().size())
                .number("measured_percent", pair -> OptionalDouble.of(pair.mean()))
                .number("published_percent", pair -> OptionalDouble.of(pair.published()))
                .number("error_95", PairedComparison::error)
                .text("result", pair -> pair.result().words())
                .render();
    }
}
