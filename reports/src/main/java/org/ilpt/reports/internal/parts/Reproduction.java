package org.ilpt.reports.internal.parts;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.format.Run;
import org.ilpt.reports.internal.stats.Comparison;
import org.ilpt.reports.internal.stats.PairedComparison;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.text.Text;

/**
 * How many measured figures agree with the published ones. The paired differences between methods lead, as the spread between
 * instances can hide any difference in the means.
 *
 * @param others what can be said of the cells that have no sampling error
 */
public record Reproduction(List<Check> differences, List<Check> means, String others) {
    /**
     * One figure that has a sampling error.
     *
     * @param keys those of its label's runs
     * @param error in percent of the published mean
     */
    public record Check(Set<String> keys, double error, boolean within) {
        private static Check of(Comparison cell, double error, Comparison.Result result) {
            return new Check(
                    cell.measured().orElseThrow().runs().stream().map(Run::key).collect(toSet()),
                    error,
                    result == Comparison.Result.WITHIN);
        }
    }

    /** Returns nothing unless some measured cell has a published one. */
    static Optional<Reproduction> of(Results folder, List<SetResults> sets) {
        List<Comparison> cells = sets.stream()
                .flatMap(set -> Comparison.of(folder, set).stream())
                .filter(cell -> cell.measured().isPresent() && cell.published().isPresent())
                .toList();
        List<Check> differences = sets.stream()
                .flatMap(set -> PairedComparison.of(folder, set).stream())
                .filter(pair -> pair.error().isPresent())
                .map(pair -> Check.of(pair.label(), pair.error().orElseThrow(), pair.result()))
                .toList();
        long few = cells.stream()
                .filter(cell -> cell.result() == Comparison.Result.NO_ERROR
                        && cell.measured().orElseThrow().instanceObjectives().size() < Comparison.FEWEST_INSTANCES)
                .count();
        String others = ComparisonSummary.sameModel(cells).orElse("")
                + (few == 0
                        ? ""
                        : " Too few instances for a test, which needs " + Comparison.FEWEST_INSTANCES
                                + " with a solution: " + Text.count(few, "cell") + ".");
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(new Reproduction(differences, means(cells), others.strip()));
    }

    /** Returns the figures of several experiments together. Of those that share a run, the one with the most runs counts. */
    public static Reproduction total(List<Reproduction> all) {
        return new Reproduction(
                disjoint(all.stream().flatMap(each -> each.differences.stream())),
                disjoint(all.stream().flatMap(each -> each.means.stream())),
                all.size() > 1 ? "Runs that several experiments share count once." : "");
    }

    static List<Check> means(List<Comparison> cells) {
        return cells.stream()
                .filter(cell -> cell.error().isPresent())
                .map(cell -> Check.of(
                        cell,
                        Objectives.percent(
                                cell.error().orElseThrow(), cell.target().orElseThrow()),
                        cell.result()))
                .toList();
    }

    static String medianError(List<Check> checks) {
        return "±"
                + Text.rough(StatUtils.percentile(
                        checks.stream().mapToDouble(Check::error).toArray(), 50)) + "%";
    }

    public Table.Finding answer() {
        if (means.isEmpty()) {
            return new Table.Finding(Entry.plain("No published mean was tested"), others);
        }
        if (differences.isEmpty()) {
            return finding(
                    means,
                    "published mean",
                    "",
                    "A mean reproduces if it is within sampling error, whose median is " + medianError(means) + ".");
        }
        return finding(
                differences,
                "published difference",
                " between methods",
                "Paired by instance, they lie within sampling error, whose median is " + medianError(differences)
                        + ". So do " + share(means, "mean") + ", whose median error is " + medianError(means) + ".");
    }

    /** Returns the counts of {@link #answer} without the errors. */
    public Table.Finding brief() {
        return new Table.Finding(
                answer().headline(),
                ((differences.isEmpty() ? "" : "So do " + share(means, "mean") + ". ") + others).strip());
    }

    private Table.Finding finding(List<Check> checks, String noun, String qualifier, String grounds) {
        return new Table.Finding(
                Entry.plain(share(checks, noun) + qualifier + (checks.size() == 1 ? " reproduces" : " reproduce")),
                (grounds + " " + others).strip());
    }

    private static String share(List<Check> checks, String noun) {
        return checks.stream().filter(Check::within).count() + " of " + Text.count(checks.size(), noun);
    }

    private static List<Check> disjoint(Stream<Check> checks) {
        Set<String> counted = new HashSet<>();
        List<Check> kept = new ArrayList<>();
        for (Check check : checks.sorted(
                        Comparator.comparingInt(each -> -each.keys().size()))
                .toList()) {
            if (Collections.disjoint(counted, check.keys())) {
                counted.addAll(check.keys());
                kept.add(check);
            }
        }
        return kept;
    }
}
