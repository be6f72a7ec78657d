package org.ilpt.reports.internal.claims;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.ilpt.reports.internal.stats.Lead;
import org.ilpt.reports.internal.stats.Sample;

/**
 * What some instances say about one pair of a claim, at 95%.
 *
 * @param interval the leads in percent, if their t interval decided; otherwise the exact sign test did
 * @param pValue the two-sided p-value of the test that decided
 */
public record Evidence(List<Lead> leads, Optional<Sample> interval, double pValue, Verdict verdict) {
    /** Tests whether the left side is ahead: by the t interval where there is one, and otherwise by the signs. */
    public static Evidence ahead(List<Lead> leads) {
        if (!leads.stream().allMatch(Lead::solved) || !Lead.vary(leads)) {
            return aheadMoreOften(leads);
        }
        Sample sample = sample(leads);
        double p = sample.pValue(sample.mean());
        return new Evidence(leads, Optional.of(sample), p, verdict(p, sample.mean() > 0));
    }

    /** Tests by the signs alone, which no instance can outweigh and in which a solution beats none. */
    public static Evidence aheadMoreOften(List<Lead> leads) {
        return signs(leads, count(leads, lead -> lead.raw() > 0), count(leads, lead -> lead.raw() < 0));
    }

    /**
     * Tests whether the mean lead lies within a margin. Sides that differ in whether they find a solution are never
     * found alike, and are unlike if one fails more often than chance explains.
     */
    public static Evidence alike(List<Lead> leads, double margin) {
        List<Lead> finite =
                leads.stream().filter(lead -> Double.isFinite(lead.raw())).toList();
        List<Lead> oneSided =
                leads.stream().filter(lead -> Double.isInfinite(lead.raw())).toList();
        Evidence failures = aheadMoreOften(oneSided);
        if (failures.verdict() != Verdict.CANNOT_TELL) {
            return new Evidence(leads, Optional.empty(), failures.pValue(), Verdict.CONTRADICTED);
        }
        Evidence values = withinMargin(finite, margin);
        boolean doubtful = !oneSided.isEmpty() && values.verdict() == Verdict.SUPPORTED;
        return new Evidence(
                leads, values.interval(), values.pValue(), doubtful ? Verdict.CANNOT_TELL : values.verdict());
    }

    /** Counts the instances on which the left side is ahead. */
    public int wins() {
        return count(leads, lead -> lead.raw() > 0);
    }

    public int losses() {
        return count(leads, lead -> lead.raw() < 0);
    }

    /** Counts the instances on which some run of either side has no solution. */
    public int unsolved() {
        return count(leads, lead -> !lead.solved());
    }

    private static Evidence withinMargin(List<Lead> leads, double margin) {
        if (!Lead.vary(leads)) {
            int inside = count(leads, lead -> Math.abs(lead.percent()) < margin);
            return signs(leads, inside, leads.size() - inside);
        }
        Sample sample = sample(leads);
        double room = margin - Math.abs(sample.mean());
        double p = sample.pValue(room);
        return new Evidence(leads, Optional.of(sample), p, verdict(p, room > 0));
    }

    private static Evidence signs(List<Lead> leads, int inFavour, int against) {
        double p = Math.min(
                1,
                2
                        * new BinomialDistribution(inFavour + against, 0.5)
                                .cumulativeProbability(Math.min(inFavour, against)));
        return new Evidence(leads, Optional.empty(), p, verdict(p, inFavour > against));
    }

    private static Verdict verdict(double p, boolean inFavour) {
        if (p < Sample.ALPHA) {
            return inFavour ? Verdict.SUPPORTED : Verdict.CONTRADICTED;
        }
        return Verdict.CANNOT_TELL;
    }

    private static Sample sample(List<Lead> leads) {
        return Sample.of(leads.stream().mapToDouble(Lead::percent));
    }

    private static int count(List<Lead> leads, Predicate<Lead> wanted) {
        return (int) leads.stream().filter(wanted).count();
    }
}
