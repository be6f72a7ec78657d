package org.ilpt.reports.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.reports.format.Published;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.Comparison;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Mark;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** The measured means beside the published ones, with their differences. */
final class Comparisons {
    private static final List<String> NOTES = List.of(
            "Measured is from these runs. Published was not run here, and its gap is to the published Gurobi value. The two are never ranked together.",
            "Difference: measured - published, so below zero is better here. Error: how much other instances and the printed value's rounding explain, at 95%. Within and outside say how the difference compares with it.");

    private final Results folder;
    private final Listing listing = new Listing(MainTable.LABEL)
            .numbers("Measured", "Feasible", "Published", "Publ. gap (%)", "Difference", "(%)", "Error")
            .words("Result");

    /** What single cells need said, in the order of their numbers. */
    private final List<String> footnotes = new ArrayList<>();

    private Comparisons(Results folder) {
        this.folder = folder;
    }

    /** Returns the part, if any objective was published. */
    static Optional<Part> part(Results folder, List<SetResults> sets) {
        List<String> published = folder.published().stream()
                .filter(row -> !row.printed().isEmpty())
                .map(Published::set)
                .distinct()
                .toList();
        return published.isEmpty() ? Optional.empty() : Optional.of(new Comparisons(folder).part(sets, published));
    }

    private Part part(List<SetResults> sets, List<String> publishedSets) {
        List<Comparison> all = new ArrayList<>();
        for (SetResults set : sets) {
            if (publishedSets.contains(set.name())) {
                List<Comparison> cells = Comparison.of(folder, set);
                listing.heading(set.name() + ". Measured: " + measuredBudget(set) + ". Published: "
                        + publishedBudget(cells) + ".");
                cells.forEach(cell -> row(cell, new ObjectiveText(set)));
                all.addAll(cells);
            }
        }
        List<String> notes = new ArrayList<>(all.isEmpty() ? List.of() : NOTES);
        IntStream.range(0, footnotes.size()).forEach(i -> notes.add("[" + (i + 1) + "] " + footnotes.get(i)));
        List<String> names = sets.stream().map(SetResults::name).toList();
        name(notes, "Published, but not run here", publishedSets.stream().filter(set -> !names.contains(set)));
        name(notes, "Run here, but not published", names.stream().filter(set -> !publishedSets.contains(set)));
        Table table = new Table(
                Part.Kind.COMPARISON.title(),
                List.of(ComparisonSummary.finding(all)),
                listing.sections(),
                notes,
                TableNotes.MARKS);
        return Part.of(Part.Kind.COMPARISON, table, ComparisonSummary.csv(all));
    }

    private void row(Comparison cell, ObjectiveText objectives) {
        boolean partial = cell.measured().map(measured -> !measured.complete()).orElse(false);
        listing.row(
                cell.measured().map(Cell::title).orElse(cell.label()),
                cell.measured().map(objectives::mean).orElse(Entry.plain("not run")),
                cell.measured().map(ObjectiveText::feasible).orElse(Entry.BLANK),
                cell.published().map(row -> Entry.plain(row.printed())).orElse(Entry.NONE),
                Entry.plain(cell.published().map(Published::gap).orElse("")),
                optional(cell.difference(), value -> (value > 0 ? "+" : "") + objectives.format(value), partial),
                optional(cell.percent(), value -> Text.signed(value, 2), false),
                optional(cell.error(), objectives::format, false),
                new Entry(
                        cell.result().words() + footnote(cell),
                        switch (cell.result()) {
                            case WITHIN, BOTH_INFEASIBLE ->
                                partial && cell.result() == Comparison.Result.WITHIN ? Mark.NONE : Mark.GOOD;
                            case OUTSIDE, INFEASIBLE_HERE -> Mark.BAD;
                            default -> Mark.NONE;
                        }));
    }

    private String footnote(Comparison cell) {
        Stream<String> obstacle = cell.obstacle().stream()
                .filter(reason -> cell.published().orElseThrow().comparable())
                .map(reason -> reason.equals(Comparison.UNLIKE)
                        ? "It is " + reason + "."
                        : "It was " + reason + ", and these runs have other settings.");
        Stream<String> infeasible = cell.published().filter(Published::infeasible).stream()
                .map(row -> "Infeasible in the paper means that at least one of its instances had no solution.");
        Stream<String> note =
                cell.published().map(Published::note).filter(text -> !text.isEmpty()).map(Text::sentence).stream();
        StringBuilder marks = new StringBuilder();
        for (String text :
                Stream.of(obstacle, note, infeasible).flatMap(texts -> texts).toList()) {
            if (!footnotes.contains(text)) {
                footnotes.add(text);
            }
            marks.append(" [").append(footnotes.indexOf(text) + 1).append(']');
        }
        return marks.toString();
    }

    private static Entry optional(OptionalDouble value, DoubleFunction<String> format, boolean partial) {
        return value.isPresent() ? Entry.number(value, format).partialIf(partial) : Entry.BLANK;
    }

    private static String measuredBudget(SetResults set) {
        List<String> budgets =
                set.runs().stream().map(run -> run.budget().limits()).distinct().toList();
        return Text.count(set.instances().size(), "instance") + ", "
                + (budgets.size() == 2 ? String.join(" and ", budgets) : Text.some(budgets, 3));
    }

    private static String publishedBudget(List<Comparison> cells) {
        return cells.stream()
                .flatMap(cell -> cell.published().stream())
                .map(Published::describe)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private static void name(List<String> notes, String heading, Stream<String> sets) {
        String names = sets.collect(Collectors.joining(", "));
        if (!names.isEmpty()) {
            notes.add(heading + ": " + names + ".");
        }
    }
}
