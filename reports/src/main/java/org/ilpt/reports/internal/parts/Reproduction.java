package org.ilpt.reports.internal.parts;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.stats.Comparison;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/**
 * How many measured means agree with the published ones.
 *
 * @param errors the sampling error of each cell that has one, in percent of the published mean
 * @param within how many of those cells lie within it
 * @param others what can be said of the cells that have none
 */
public record Reproduction(List<Double> errors, int within, String others) {
    /** Returns nothing unless some measured cell has a published one. */
    static Optional<Reproduction> of(Results folder, List<SetResults> sets) {
        List<Comparison> cells = sets.stream()
                .flatMap(set -> Comparison.of(folder, set).stream())
                .filter(cell -> cell.measured().isPresent() && cell.published().isPresent())
                .toList();
        long few = count(cells, Comparison.Result.NO_ERROR);
        String others = (ComparisonSummary.sameModel(cells).orElse("")
                        + (few == 0 ? "" : " Too few instances for a test: " + Text.count(few, "cell") + "."))
                .strip();

        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(new Reproduction(errors(cells), count(cells, Comparison.Result.WITHIN), others));
    }

    /** Returns the cells of several experiments together. */
    public static Reproduction total(List<Reproduction> all) {
        return new Reproduction(
                all.stream().flatMap(each -> each.errors.stream()).toList(),
                all.stream().mapToInt(Reproduction::within).sum(),
                "");
    }

    static List<Double> errors(List<Comparison> cells) {
        return cells.stream()
                .filter(cell -> cell.error().isPresent())
                .map(cell -> Objectives.percent(
                        cell.error().orElseThrow(), cell.target().orElseThrow()))
                .toList();
    }

    static String median(List<Double> errors) {
        return "±"
                + Text.rough(StatUtils.percentile(
                        errors.stream().mapToDouble(error -> error).toArray(), 50)) + "%";
    }

    public Table.Finding answer() {
        int tested = errors.size();
        return tested == 0
                ? new Table.Finding(Entry.plain("No published mean was tested"), others)
                : new Table.Finding(
                        Entry.plain(within + " of " + Text.count(tested, "published mean")
                                + (tested == 1 ? " reproduces" : " reproduce")),
                        ("The measured ones lie within sampling error, whose median is " + median(errors) + ". "
                                        + others)
                                .strip());
    }

    private static int count(List<Comparison> cells, Comparison.Result result) {
        return (int) cells.stream().filter(cell -> cell.result() == result).count();
    }
}
