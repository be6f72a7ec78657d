package org.ilpt.reports.internal.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Run;

/** The score of Mittelmann's MIPFEAS benchmark, where lower is better. NaN stands for one that is not known. */
public final class MipfeasScore {
    /** The gap before the first solution. */
    private static final double NO_SOLUTION = 2;

    private static final double SHIFT = 0.001;

    private MipfeasScore() {}

    /** Returns a run's primal gap, as a fraction, averaged over this many seconds. Its last gap counts until then. */
    public static double of(Run run, Reference reference, Traces traces, double seconds) {
        return of(run, reference, traces, 0, seconds);
    }

    /** Returns the same on a clock that starts {@code from} seconds into the run. */
    public static double of(Run run, Reference reference, Traces traces, double from, double seconds) {
        Trace trace = traces.of(run);
        if (Double.isNaN(from + seconds) || trace.lost()) {
            return Double.NaN;
        }
        DoubleUnaryOperator gap =
                value -> Double.isNaN(value) ? NO_SOLUTION : Objectives.primalGap(value, reference.best()) / 100;
        return (trace.integral(from + seconds, gap) - trace.integral(from, gap)) / seconds;
    }

    /** Returns the shifted geometric mean. */
    public static double mean(double... scores) {
        return fromLog(Arrays.stream(scores).map(MipfeasScore::log).average().orElse(Double.NaN));
    }

    static double log(double score) {
        return StrictMath.log(score + SHIFT);
    }

    static double fromLog(double log) {
        return Math.max(0, StrictMath.exp(log) - SHIFT);
    }
}
