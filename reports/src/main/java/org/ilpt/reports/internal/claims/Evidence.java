package org.ilpt.reports.internal.claims;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.ilpt.reports.internal.stats.PairedDifference;
import org.ilpt.reports.internal.stats.Sample;

/**
 * What some instances say about one pair of a claim, at 95%.
 *
 * @param interval the differences in percent, if their t interval decided; otherwise the exact sign test did
 * @param pValue the two-sided p-value of the test that decided
 */
public record Evidence(List<PairedDifference> differences, Optional<Sample> interval, double pValue, Verdict verdict) {
    /** Tests whether the left side is ahead: by the t interval where there is one, and otherwise by the signs. */
    public static Evidence ahead(List<PairedDifference> differences) {
        if (!differences.stream().allMatch(PairedDifference::solved) || !PairedDifference.vary(differences)) {
            return aheadMoreOften(differences);
        }
        Sample sample = sample(differences);
        double p = sample.pValue(sample.mean());
        return new Evidence(differences, Optional.of(sample), p, verdict(p, sample.mean() > 0));
    }

    /** Tests by the signs alone, which no instance can outweigh and in which a solution beats none. */
    public static Evidence aheadMoreOften(List<PairedDifference> differences) {
        return signs(
                differences,
                count(differences, difference -> difference.raw() > 0),
                count(differences, difference -> difference.raw() < 0));
    }

    /**
     * Tests whether the mean difference lies within a margin. Sides that differ in whether they find a solution are never
     * found alike, and are unlike if one fails more often than chance explains.
     */
    public static Evidence alike(List<PairedDifference> differences, double margin) {
        List<PairedDifference> finite = differences.stream()
                .filter(difference -> Double.isFinite(difference.raw()))
                .toList();
        List<PairedDifference> oneSided = differences.stream()
                .filter(difference -> Double.isInfinite(difference.raw()))
                .toList();
        Evidence failures = aheadMoreOften(oneSided);
        if (failures.verdict() != Verdict.CANNOT_TELL) {
            return new Evidence(differences, Optional.empty(), failures.pValue(), Verdict.CONTRADICTED);
        }
        Evidence values = withinMargin(finite, margin);
        boolean doubtful = !oneSided.isEmpty() && values.verdict() == Verdict.SUPPORTED;
        return new Evidence(
                differences, values.interval(), values.pValue(), doubtful ? Verdict.CANNOT_TELL : values.verdict());
    }

    /** Counts the instances on which the left side is ahead. */
    public int wins() {
        return count(differences, difference -> difference.raw() > 0);
    }

    public int losses() {
        return count(differences, difference -> difference.raw() < 0);
    }

    /** Counts the instances on which some run of either side has no solution. */
    public int unsolved() {
        return count(differences, difference -> !difference.solved());
    }

    private static Evidence withinMargin(List<PairedDifference> differences, double margin) {
        if (!PairedDifference.vary(differences)) {
            int inside = count(differences, difference -> Math.abs(difference.percent()) < margin);
            return signs(differences, inside, differences.size() - inside);
        }
        Sample sample = sample(differences);
        double room = margin - Math.abs(sample.mean());
        double p = sample.pValue(room);
        return new Evidence(differences, Optional.of(sample), p, verdict(p, room > 0));
    }

    private static Evidence signs(List<PairedDifference> differences, int inFavour, int against) {
        double p = Math.min(
                1,
                2
                        * new BinomialDistribution(inFavour + against, 0.5)
                                .cumulativeProbability(Math.min(inFavour, against)));
        return new Evidence(differences, Optional.empty(), p, verdict(p, inFavour > against));
    }

    private static Verdict verdict(double p, boolean inFavour) {
        if (p < Sample.ALPHA) {
            return inFavour ? Verdict.SUPPORTED : Verdict.CONTRADICTED;
        }
        return Verdict.CANNOT_TELL;
    }

    private static Sample sample(List<PairedDifference> differences) {
        return Sample.of(differences.stream().mapToDouble(PairedDifference::percent));
    }

    private static int count(List<PairedDifference> differences, Predicate<PairedDifference> wanted) {
        return (int) differences.stream().filter(wanted).count();
    }
}
