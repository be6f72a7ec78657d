package org.ilpt.reports.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The best value of a finished run over time, as a minimum. */
public final class Trace {
    private final double[] seconds;
    private final double[] best;
    private final double lastStep;
    private final boolean lost;

    private Trace(List<Series.Point> points, boolean lost) {
        points.sort(Comparator.comparingDouble(Series.Point::seconds));
        List<Series.Point> improvements = new ArrayList<>();
        for (Series.Point point : points) {
            if (improvements.isEmpty()
                    || point.value() < improvements.get(improvements.size() - 1).value()) {
                improvements.add(point);
            }
        }
        seconds = improvements.stream().mapToDouble(Series.Point::seconds).toArray();
        best = improvements.stream().mapToDouble(Series.Point::value).toArray();
        lastStep = improvements.isEmpty()
                ? 0
                : improvements.get(improvements.size() - 1).step();
        this.lost = lost;
    }

    /**
     * Makes a trace from a run's log, which may be empty. Only the run's objective was checked, so the trace always
     * reaches it, at the run's end if not before, and never passes it.
     */
    static Trace of(List<Series.Point> log, Outcome outcome) {
        List<Series.Point> points = new ArrayList<>();
        if (outcome.objective().isEmpty()) {
            return new Trace(points, false);
        }
        double checked = outcome.objective().orElseThrow();
        // A solver's log and the checker round the same value differently.
        double close = checked + 1e-9 * Math.max(1, Math.abs(checked));
        for (Series.Point row : log) {
            double objective = Outcome.asMinimum(row.value(), outcome.maximised());
            points.add(new Series.Point(row.seconds(), row.step(), objective <= close ? checked : objective));
        }
        if (points.stream().allMatch(point -> point.value() > checked)) {
            points.add(new Series.Point(outcome.seconds(), outcome.steps(), checked));
        }
        return new Trace(points, log.isEmpty());
    }

    /** Returns whether the run found a solution, but there is no log of when. */
    public boolean lost() {
        return lost;
    }

    /** Returns the times of the improvements, in order. */
    public DoubleStream times() {
        return Arrays.stream(seconds);
    }

    /** Returns the step of the last improvement. */
    public double lastStep() {
        return lastStep;
    }

    /** Returns the best value found by a time, or NaN if there was none yet. */
    public double at(double time) {
        int low = 0;
        int high = seconds.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (seconds[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Double.NaN : best[low - 1];
    }
}
