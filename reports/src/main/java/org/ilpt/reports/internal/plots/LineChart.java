package org.ilpt.reports.internal.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ilpt.reports.internal.stats.Curve;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Paints the curves of one panel with XChart, and its published values in a strip to their right. */
final class LineChart {
    static final float LINE_WIDTH = 2f;
    private static final float FAINT_WIDTH = 1.2f;
    private static final int MARKERS_PER_AXIS = 3;

    /** A step of less than this share of the height is invisible, and is left out. */
    private static final double SMALLEST_STEP = 1.0 / 250;

    /** XChart lets its last tick's label stick out by up to this much. */
    private static final int OVERHANG = 18;

    private static final int STRIP = 44;

    private final Axes axes;
    private final XYChart chart;

    private LineChart(Panel panel, int width, int height) {
        axes = Axes.of(panel);
        chart = new XYChart(width, height);
        XYStyler style = chart.getStyler();
        style.setLegendVisible(false)
                .setChartTitleVisible(false)
                .setChartPadding(6)
                .setMarkerSize(LineStyle.MARKER_SIZE);
        style.setChartBackgroundColor(Color.WHITE)
                .setPlotBorderColor(Color.GRAY)
                .setPlotContentSize(0.94);
        style.setPlotGridLinesColor(new Color(0xE4E4E4)).setPlotGridLinesStroke(new BasicStroke(1));
        style.setAxisTitleFont(Ink.TEXT).setAxisTickLabelsFont(Ink.TEXT).setAxisTitlePadding(8);
        style.setAxisTicksLineVisible(false).setPlotTicksMarksVisible(false).setPlotMargin(0);
        style.setYAxisLabelAlignment(XYStyler.TextAlignment.Right);
        axes.applyTo(chart);
        // XChart puts its ticks on the data when those are evenly spaced. With a NaN they never are.
        series(new double[] {Double.NaN}, new double[] {Double.NaN});
    }

    /** Paints a panel that has curves. */
    static void paint(Graphics2D g, Panel panel, Map<String, LineStyle> styles, int width, int height) {
        int chartWidth = width - (panel.published().isEmpty() ? OVERHANG : STRIP + Figure.MARGIN / 2);
        LineChart lines = new LineChart(panel, chartWidth, height);
        for (int i = 0; i < panel.curves().size(); i++) {
            Curve curve = panel.curves().get(i);
            lines.add(
                    curve,
                    Objects.requireNonNull(styles.get(curve.cell().label())),
                    (i + 0.5) / panel.curves().size());
        }
        Graphics2D local = (Graphics2D) g.create();
        lines.chart.paint(local, chartWidth, height);
        local.dispose();
        if (!panel.published().isEmpty()) {
            lines.paintPublished(g, panel.published(), styles, chartWidth);
        }
    }

    private void paintPublished(Graphics2D g, Map<String, Double> published, Map<String, LineStyle> styles, int left) {
        double top = chart.getScreenYFromChart(axes.top());
        double bottom = chart.getScreenYFromChart(axes.bottom());
        double edge = (bottom - top) * 0.032;
        g.setColor(new Color(0xF0F0F0));
        g.fill(new Rectangle2D.Double(left, top - edge, STRIP, bottom - top + 2 * edge));
        g.setColor(Color.BLACK);
        Ink.centre(g, "publ.", Ink.TEXT, left, bottom + edge + 2 * Ink.LINE_HEIGHT - 2, STRIP);
        double x = left + LineStyle.MARKER_SIZE * 0.75;
        double spacing = (STRIP - LineStyle.MARKER_SIZE * 1.5) / published.size();
        for (Map.Entry<String, Double> value : published.entrySet()) {
            LineStyle style = Objects.requireNonNull(styles.get(value.getKey()));
            g.setColor(style.colour());
            style.marker()
                    .paint(
                            g,
                            x + spacing / 2,
                            chart.getScreenYFromChart(axes.y(value.getValue())),
                            LineStyle.MARKER_SIZE);
            x += spacing;
        }
    }

    private void add(Curve curve, LineStyle style, double markerPhase) {
        List<Curve.Point> points = curve.points().stream()
                .map(point -> new Curve.Point(axes.x(point.x()), axes.y(point.y()), point.complete()))
                .filter(point -> point.x() >= axes.left())
                .toList();
        int partial = (int) points.stream().filter(point -> !point.complete()).count();
        List<Curve.Point> complete = points.subList(partial, points.size());
        if (partial > 0) {
            steps(
                    points.subList(0, Math.min(partial + 1, points.size())),
                    style.faintColour(),
                    style.stroke(FAINT_WIDTH));
        }
        if (complete.isEmpty()) {
            markers(points, style.faintColour(), style, markerPhase);
        } else {
            steps(complete, style.colour(), style.stroke(LINE_WIDTH));
            markers(complete, style.colour(), style, markerPhase);
        }
    }

    /**
     * XChart's own step lines restart their dashes at every corner. A smooth line is one path, and through points that
     * share an x or a y it is straight.
     */
    private void steps(List<Curve.Point> all, Color colour, BasicStroke stroke) {
        List<Curve.Point> points = new ArrayList<>(all.subList(0, 1));
        for (int i = 1; i < all.size(); i++) {
            double step =
                    Math.abs(all.get(i).y() - points.get(points.size() - 1).y());
            if (i == all.size() - 1 || step > SMALLEST_STEP * (axes.top() - axes.bottom())) {
                points.add(all.get(i));
            }
        }
        int corners = 2 * points.size() - 1;
        XYSeries line = series(
                IntStream.range(0, corners)
                        .mapToDouble(i -> points.get((i + 1) / 2).x())
                        .toArray(),
                IntStream.range(0, corners)
                        .mapToDouble(i -> points.get(i / 2).y())
                        .toArray());
        line.setSmooth(true);
        line.setLineStyle(stroke).setLineColor(colour);
    }

    /** Marks the end and a few points before it. The phase keeps the markers of lines that overlap apart. */
    private void markers(List<Curve.Point> points, Color colour, LineStyle style, double phase) {
        double spacing = (axes.right() - axes.left()) / MARKERS_PER_AXIS;
        List<Curve.Point> marked = IntStream.range(0, points.size())
                .filter(i -> i == points.size() - 1
                        || (points.get(i).x() < points.get(points.size() - 1).x() - spacing / 6
                                && Math.floor(points.get(i).x() / spacing + phase)
                                        < Math.floor(points.get(i + 1).x() / spacing + phase)))
                .mapToObj(points::get)
                .toList();
        series(
                        marked.stream().mapToDouble(Curve.Point::x).toArray(),
                        marked.stream().mapToDouble(Curve.Point::y).toArray())
                .setMarker(style.marker())
                .setMarkerColor(colour);
    }

    private XYSeries series(double[] xs, double[] ys) {
        XYSeries series = chart.addSeries(Integer.toString(chart.getSeriesMap().size()), xs, ys);
        series.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE);
        return series;
    }
}
