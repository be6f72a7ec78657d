package org.ilpt.reports.internal.claims;

import java.util.Optional;
import org.ilpt.reports.internal.stats.PairedSample;
import org.ilpt.reports.internal.stats.Sample;
import org.ilpt.reports.internal.stats.TestResult;

/**
 * What some instances say about one pair of a claim, at 95%.
 *
 * @param interval the differences in percent, if their t interval decided; otherwise the exact sign test did
 * @param pValue the two-sided p-value of the test that decided
 */
public record Evidence(PairedSample sample, Optional<Sample> interval, double pValue, ClaimVerdict verdict) {
    /** Tests whether the left side is ahead: by the t interval where there is one, and otherwise by the signs. */
    static Evidence ahead(PairedSample sample) {
        Optional<Sample> interval = sample.unsolved() == 0 ? sample.interval() : Optional.empty();
        return of(
                sample,
                interval,
                interval.map(leads -> leads.tTest(leads.mean())).orElseGet(sample::signTest));
    }

    static Evidence aheadMoreOften(PairedSample sample) {
        return of(sample, Optional.empty(), sample.signTest());
    }

    /**
     * Tests whether the mean difference lies within {@code margin} percent. Sides that differ in whether they find a
     * solution are never found alike, and the claim is contradicted if one fails more often than chance explains.
     */
    static Evidence alike(PairedSample sample, double margin) {
        PairedSample oneSided = sample.where(difference -> Double.isInfinite(difference.raw()));
        double failures = oneSided.signTest().pValue();
        if (failures < Sample.ALPHA) {
            return new Evidence(sample, Optional.empty(), failures, ClaimVerdict.CONTRADICTED);
        }
        PairedSample finite = sample.where(difference -> Double.isFinite(difference.raw()));
        int inside = finite.where(difference -> Math.abs(difference.percent()) < margin)
                .size();
        Optional<Sample> interval = finite.interval();
        TestResult test = interval.map(leads -> leads.tTest(margin - Math.abs(leads.mean())))
                .orElseGet(() -> TestResult.ofSigns(inside, finite.size() - inside));
        return oneSided.size() > 0 && test.positive()
                ? new Evidence(sample, interval, test.pValue(), ClaimVerdict.CANNOT_TELL)
                : of(sample, interval, test);
    }

    private static Evidence of(PairedSample sample, Optional<Sample> interval, TestResult test) {
        ClaimVerdict direction = test.positive() ? ClaimVerdict.SUPPORTED : ClaimVerdict.CONTRADICTED;
        return new Evidence(
                sample, interval, test.pValue(), test.pValue() < Sample.ALPHA ? direction : ClaimVerdict.CANNOT_TELL);
    }
}
