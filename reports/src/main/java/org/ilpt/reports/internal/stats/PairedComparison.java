package org.ilpt.reports.internal.stats;

import java.util.List;
import java.util.OptionalDouble;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Published;
import org.ilpt.reports.format.Results;

/**
 * The difference between two labels on the same instances, beside that between their published means. Pairing takes out
 * the spread between instances, which hides all else in a mean over a few. Differences are in percent of the base's objective.
 *
 * @param measured the label's objective less the base's, on each instance
 */
public record PairedComparison(Comparison label, Comparison base, PairedSample measured) {

    /** Compares each label of a set with the first, among those that solved every run and have a published mean over instances. */
    public static List<PairedComparison> of(Results folder, SetResults set) {
        List<Comparison> cells = Comparison.of(folder, set).stream()
                .filter(cell -> cell.error().isPresent()
                        && cell.measured().orElseThrow().unsolved() == 0)
                .toList();
        return cells.stream()
                .skip(1)
                .map(cell -> new PairedComparison(
                        cell,
                        cells.get(0),
                        PairedSample.inObjective(
                                        set,
                                        cell.measured().orElseThrow(),
                                        cells.get(0).measured().orElseThrow())
                                .negated()))
                .filter(pair -> pair.measured.size() >= Comparison.FEWEST_INSTANCES)
                .toList();
    }

    public double mean() {
        return Sample.of(measured.percents()).mean();
    }

    public double published() {
        return percentOfBase(label.target().orElseThrow() - base.target().orElseThrow());
    }

    /**
     * Returns the largest distance between the two that other instances and the printed values' rounding explain, at 95%.
     * Differences that do not vary give no estimate of it.
     */
    public OptionalDouble error() {
        Published own = label.published().orElseThrow();
        double rounding =
                percentOfBase(own.rounding() + base.published().orElseThrow().rounding());
        return measured.interval().stream()
                .mapToDouble(sample -> sample.halfWidthAgainst(own.instances().orElseThrow()) + rounding)
                .findAny();
    }

    public Comparison.Result result() {
        if (error().isEmpty()) {
            return Comparison.Result.NO_SPREAD;
        }
        return Math.abs(mean() - published()) <= error().orElseThrow()
                ? Comparison.Result.WITHIN
                : Comparison.Result.OUTSIDE;
    }

    private double percentOfBase(double difference) {
        return Objectives.percent(difference, base.target().orElseThrow());
    }
}
