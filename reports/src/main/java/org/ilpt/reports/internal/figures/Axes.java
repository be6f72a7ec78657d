package org.ilpt.reports.internal.figures;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The scales of a panel. */
record Axes(AxisScale x, AxisScale y) {
    private static final int MOST_DECADES = 5;

    /** Primal gaps are linear if every line ends above this. */
    private static final double LARGE_GAP = 3;

    private static final AxisScale PERCENT = new AxisScale(AxisScale.Type.LINEAR, 0, 100);
    private static final AxisScale GAPS = new AxisScale(AxisScale.Type.SYMMETRIC_LOG, 0, 100);

    static Axes of(Panel panel) {
        double end = times(panel).max().orElse(1);
        return switch (panel.kind()) {
            case GAP_BY_TIME ->
                new Axes(time(panel, end), gaps(panel, time(panel, end).low()));
            case PRIMAL_GAP_BY_TIME ->
                new Axes(
                        time(panel, end),
                        panel.lines().stream().allMatch(line -> line.end().y() > LARGE_GAP) ? PERCENT : GAPS);
            case ACCEPTANCE_BY_TIME, ACCEPTANCE_BY_STEP ->
                new Axes(new AxisScale(AxisScale.Type.LINEAR, 0, end), PERCENT);
            case LOSS_BY_EPOCH ->
                new Axes(
                        new AxisScale(AxisScale.Type.LINEAR, 0, end),
                        new AxisScale(
                                AxisScale.Type.LINEAR,
                                0,
                                panel.points()
                                        .mapToDouble(Line.Point::y)
                                        .filter(y -> y > 0)
                                        .max()
                                        .orElse(1)));
            case GAP_PROFILE -> new Axes(GAPS, PERCENT);
            case TIME_PROFILE -> new Axes(new AxisScale(AxisScale.Type.LOG, 1, Math.max(2, end)), PERCENT);
        };
    }

    /** Covers the last few decades, and at least two powers of ten and the last decade of every line. */
    private static AxisScale time(Panel panel, double end) {
        double first = Math.max(times(panel).min().orElse(end), end * StrictMath.pow(10, -MOST_DECADES));
        double earliestEnd = panel.lines().stream()
                .mapToDouble(line -> line.end().x())
                .filter(x -> x > 0)
                .min()
                .orElse(end);
        double start = Math.min(Math.min(first, earliestEnd / 10), StrictMath.pow(10, AxisScale.exponent(end) - 1));
        return new AxisScale(AxisScale.Type.LOG, start, end);
    }

    /** Covers 0 to 1, the published values, and the values that hold after a start. */
    private static AxisScale gaps(Panel panel, double start) {
        DoubleStream measured = panel.lines().stream()
                .map(Line::points)
                .flatMapToDouble(points -> IntStream.range(0, points.size())
                        .filter(i -> i == points.size() - 1 || points.get(i + 1).x() > start)
                        .mapToDouble(i -> points.get(i).y()));
        DoubleSummaryStatistics range = DoubleStream.concat(
                        measured, panel.published().values().stream().mapToDouble(gap -> gap))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new AxisScale(
                AxisScale.Type.SYMMETRIC_LOG, -roundUp(-range.getMin()), Math.max(1, roundUp(range.getMax())));
    }

    /** Extends a positive gap to the nearest power of ten, if that is above it. Any other gives zero. */
    private static double roundUp(double gap) {
        return gap > 0 ? Math.max(gap, StrictMath.pow(10, Math.rint(StrictMath.log10(gap)))) : 0;
    }

    private static DoubleStream times(Panel panel) {
        return panel.points().mapToDouble(Line.Point::x).filter(x -> x > 0 && Double.isFinite(x));
    }
}
