package org.ilpt.reports.internal.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Precision;
import org.ilpt.reports.format.Run;

/**
 * The {@link Wilcoxon} test of two labels' primal gaps, paired by instance with seeds averaged first.
 *
 * @param differences on each instance, how much lower the left label's primal gap is, in percentage points
 * @param adjusted the p-value after Holm's correction for all the pairs that were tested with it
 */
public record PairTest(Cell left, Cell right, List<Double> differences, double pValue, double adjusted) {
    /** Beyond so many labels, only the best is tested against the others. */
    public static final int MOST_LABELS = 16;

    /** Primal gaps and their differences are rounded to so many decimals, so that noise neither breaks a tie nor makes a difference. */
    public static final int DECIMALS = 4;

    /** Tests the pairs of labels that share an instance. The left one has the lower mean primal gap. */
    public static List<PairTest> of(SetResults set) {
        List<Cell> ranked = ranked(set.cells());
        List<PairTest> tests = new ArrayList<>();
        for (int i = 0; i < (ranked.size() <= MOST_LABELS ? ranked.size() : 1); i++) {
            for (Cell right : ranked.subList(i + 1, ranked.size())) {
                List<Double> differences = PairedDifference.paired(
                        ranked.get(i),
                        right,
                        (ours, theirs) -> Precision.round(primalGap(set, theirs) - primalGap(set, ours), DECIMALS));
                if (!differences.isEmpty()) {
                    double p = Wilcoxon.of(differences).pValue();
                    tests.add(new PairTest(ranked.get(i), right, differences, p, p));
                }
            }
        }
        double[] sorted = tests.stream().mapToDouble(PairTest::pValue).sorted().toArray();
        return tests.stream()
                .map(test ->
                        new PairTest(test.left, test.right, test.differences, test.pValue, holm(test.pValue, sorted)))
                .toList();
    }

    /** Returns the cells that have a run that has ended, the lowest mean primal gap first. */
    public static List<Cell> ranked(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> cell.meanPrimalGap().isPresent())
                .sorted(Comparator.comparingDouble(cell -> cell.meanPrimalGap().orElseThrow()))
                .toList();
    }

    public int ahead() {
        return (int) differences.stream().filter(difference -> difference > 0).count();
    }

    public int behind() {
        return (int) differences.stream().filter(difference -> difference < 0).count();
    }

    /** Returns the label that the test finds better at 95%, after the correction, if it finds one. */
    public Optional<Cell> better() {
        return adjusted < Sample.ALPHA
                ? Optional.of(Wilcoxon.of(differences).positive() ? left : right)
                : Optional.empty();
    }

    /** Holm, "A simple sequentially rejective multiple test procedure", 1979. */
    private static double holm(double p, double[] sorted) {
        return Math.min(
                1,
                IntStream.range(0, sorted.length)
                        .filter(k -> sorted[k] <= p)
                        .mapToDouble(k -> (sorted.length - k) * sorted[k])
                        .max()
                        .orElseThrow());
    }

    private static double primalGap(SetResults set, List<Run> seeds) {
        return seeds.stream()
                .mapToDouble(run -> set.reference(run).primalGap(run))
                .average()
                .orElseThrow();
    }
}
