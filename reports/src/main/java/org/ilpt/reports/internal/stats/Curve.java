package org.ilpt.reports.internal.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ilpt.reports.internal.read.Run;
import org.ilpt.reports.internal.read.Series;
import org.ilpt.reports.internal.read.Traces;

/**
 * A mean over one cell's runs as they went.
 *
 * @param points samples from left to right; empty if no run has a value
 */
public record Curve(Cell cell, List<Point> points) {
    /** The decades of time that a curve of gaps covers, up to its end. */
    private static final int DECADES = 6;

    private static final int SAMPLES_PER_DECADE = 20;
    private static final int ACCEPTANCE_SAMPLES = 50;

    /**
     * A sample, which holds until the next.
     *
     * @param x the seconds or the steps
     * @param y the mean, in percent
     * @param complete false while the mean leaves out runs that have no solution yet or are missing
     */
    public record Point(double x, double y, boolean complete) {}

    /** Returns the mean gap from the first time at which a run has a solution. It ends at the table's value. */
    public static Curve ofGaps(SetResults set, Cell cell, Traces traces) {
        List<Run> runs = finished(cell);
        double end = runs.stream()
                .mapToDouble(run -> Math.max(
                        Speed.allowed(run), traces.of(run).times().max().orElse(0)))
                .filter(seconds -> seconds > 0)
                .max()
                .orElse(1);
        List<Point> points = new ArrayList<>();
        for (int i = -DECADES * SAMPLES_PER_DECADE; i <= 0; i++) {
            double time = end * StrictMath.pow(10, (double) i / SAMPLES_PER_DECADE);
            double[] gaps = runs.stream()
                    .mapToDouble(run ->
                            set.references().gap(run.instance(), traces.of(run).at(time)))
                    .filter(gap -> !Double.isNaN(gap))
                    .toArray();
            Arrays.stream(gaps)
                    .average()
                    .ifPresent(mean -> points.add(
                            new Point(time, mean, gaps.length == cell.runs().size())));
        }
        return new Curve(cell, points);
    }

    /** Returns the mean rate of acceptance on each of some equal stretches, over the runs that reach its middle. */
    public static Curve ofAcceptance(Cell cell, Series rates, ToDoubleFunction<Series.Point> x) {
        List<List<Series.Point>> logs = finished(cell).stream().map(rates::of).toList();
        double stretch =
                logs.stream().flatMap(List::stream).mapToDouble(x).max().orElse(0) / ACCEPTANCE_SAMPLES;
        List<Point> points = new ArrayList<>();
        for (int i = 0; stretch > 0 && i <= ACCEPTANCE_SAMPLES; i++) {
            double middle = (Math.min(i, ACCEPTANCE_SAMPLES - 1) + 0.5) * stretch;
            double mean = logs.stream()
                    .flatMap(log -> log.stream()
                            .filter(row -> x.applyAsDouble(row) >= middle)
                            .limit(1))
                    .mapToDouble(Series.Point::value)
                    .average()
                    .orElseThrow();
            points.add(new Point(i * stretch, 100 * mean, true));
        }
        return new Curve(cell, points);
    }

    private static List<Run> finished(Cell cell) {
        return cell.runs().stream().filter(run -> run.outcome().isPresent()).toList();
    }
}
