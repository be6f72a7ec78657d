package org.ilpt.reports.internal.claims;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ilpt.reports.format.Claim;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.PairedDifference;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Traces;

/**
 * What the runs say about one pair of a claim.
 *
 * @param bySet the evidence on each set that plans both labels, in the plan's order
 * @param pooled the evidence of all their instances together; with one set, it is that set's
 * @param cells the left and the right cell of each of those sets
 */
public record PairEvidence(Claim.Pair pair, Map<String, Evidence> bySet, Evidence pooled, List<List<Cell>> cells) {
    private static final String SHIFTED = "-ood";

    static PairEvidence of(Claim claim, Claim.Pair pair, List<SetResults> sets, Traces traces) {
        Map<String, Evidence> bySet = new LinkedHashMap<>();
        Map<String, List<Cell>> cells = new LinkedHashMap<>();
        Map<String, List<PairedDifference>> differences = new LinkedHashMap<>();
        for (SetResults set : sets) {
            if (set.cell(pair.left()).isPresent() && set.cell(pair.right()).isPresent()) {
                Cell left = set.cell(pair.left()).orElseThrow();
                Cell right = set.cell(pair.right()).orElseThrow();
                cells.put(set.name(), List.of(left, right));
                differences.put(
                        set.name(),
                        switch (claim.test()) {
                            case BETTER, DEGRADES_MORE -> PairedDifference.inGap(set, left, right);
                            case IMPROVES_LONGER -> PairedDifference.inLastImprovement(left, right, traces);
                            case ALIKE -> PairedDifference.inObjective(set, left, right);
                        });
            }
        }
        (claim.test() == Claim.Kind.DEGRADES_MORE ? losses(differences) : differences)
                .forEach((set, each) -> bySet.put(set, test(claim, each)));
        cells.keySet().removeIf(set -> !bySet.containsKey(set) && !bySet.containsKey(set + SHIFTED));
        List<PairedDifference> all = bySet.values().stream()
                .flatMap(evidence -> evidence.differences().stream())
                .toList();
        // Gaps differ a hundredfold between sets, so that one set would decide a pooled mean of them.
        boolean bySigns =
                EnumSet.of(Claim.Kind.BETTER, Claim.Kind.DEGRADES_MORE).contains(claim.test()) && bySet.size() > 1;
        return new PairEvidence(
                pair, bySet, bySigns ? Evidence.aheadMoreOften(all) : test(claim, all), List.copyOf(cells.values()));
    }

    /** Returns words such as "SA against SCIP". */
    public String name() {
        return pair.left() + " against " + pair.right();
    }

    /** Returns whether the pooled evidence is more than one set's. */
    public boolean isPooled() {
        return bySet.size() > 1;
    }

    /** Returns whether a set has nothing to say only because its runs are still to come. */
    boolean waitsForASet() {
        return cells.stream()
                .anyMatch(sides -> sides.stream().anyMatch(cell -> cell.missing() > 0)
                        && Collections.disjoint(
                                sides.get(0).endedByInstance().keySet(),
                                sides.get(1).endedByInstance().keySet()));
    }

    /**
     * Returns, by shifted set, how much of its lead the left label loses under the shift. The k-th instances of the two sets are
     * taken together, which makes independent values of two independent samples.
     */
    private static Map<String, List<PairedDifference>> losses(Map<String, List<PairedDifference>> leads) {
        Map<String, List<PairedDifference>> losses = new LinkedHashMap<>();
        leads.forEach((set, before) -> {
            List<PairedDifference> after = leads.get(set + SHIFTED);
            if (after != null) {
                losses.put(
                        set + SHIFTED,
                        IntStream.range(0, Math.min(before.size(), after.size()))
                                .mapToObj(k -> before.get(k).minus(after.get(k)))
                                .toList());
            }
        });
        return losses;
    }

    private static Evidence test(Claim claim, List<PairedDifference> differences) {
        return claim.test() == Claim.Kind.ALIKE
                ? Evidence.alike(differences, claim.margin())
                : Evidence.ahead(differences);
    }
}
