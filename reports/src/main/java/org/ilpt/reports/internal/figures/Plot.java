package org.ilpt.reports.internal.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.reports.internal.figures.Line.Point;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A rectangle in which XChart paints lines and markers. Their coordinates are shares of the axes, from 0 to 1. */
final class Plot {
    /** The room between the rectangle and the ends of the axes, which holds half a marker. */
    static final double INSET = 3;

    private static final Color GRID = new Color(0xE2E2E2);
    private static final double MARKER_SPACING = 60;

    /** A lower step than this is invisible, and is left out. */
    private static final double SMALLEST_STEP = 0.3;

    private final Rectangle2D area;
    private final XYChart chart;

    Plot(Scene scene, Rectangle2D area, Color background) {
        this.area = area;
        chart = new XYChart(units(area.getWidth()), units(area.getHeight()));
        double across = INSET / (area.getWidth() - 2 * INSET);
        double up = INSET / (area.getHeight() - 2 * INSET);
        XYStyler style = chart.getStyler();
        style.setLegendVisible(false).setChartTitleVisible(false).setChartPadding(0);
        style.setPlotBorderVisible(false).setPlotContentSize(1).setPlotBackgroundColor(background);
        style.setChartBackgroundColor(background).setMarkerSize(LineStyle.MARKER_SIZE);
        style.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotMargin(0);
        style.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
        style.setXAxisMin(-across).setXAxisMax(1 + across).setYAxisMin(-up).setYAxisMax(1 + up);
        scene.add(g -> {
            AffineTransform before = g.getTransform();
            g.translate(units(area.getX()), units(area.getY()));
            chart.paint(g, chart.getWidth(), chart.getHeight());
            g.setTransform(before);
        });
    }

    /** Returns where a share of the horizontal axis lies in the scene. */
    double x(double share) {
        return area.getX() + INSET + share * (area.getWidth() - 2 * INSET);
    }

    /** Returns where a share of the vertical axis lies in the scene. */
    double y(double share) {
        return area.getMaxY() - INSET - share * (area.getHeight() - 2 * INSET);
    }

    /** Adds a line of the grid. */
    void grid(double x1, double y1, double x2, double y2) {
        series(List.of(new Point(x1, y1, true), new Point(x2, y2, true)))
                .setLineStyle(new BasicStroke(4))
                .setLineColor(GRID);
    }

    void line(List<Point> points, LineStyle style) {
        int start = 0;
        for (int i = 1; i < points.size(); i++) {
            if (i == points.size() - 1
                    || points.get(i).complete() != points.get(start).complete()) {
                steps(points.subList(start, i + 1), style);
                start = i;
            }
        }
    }

    /**
     * Marks a step line at intervals and at its end.
     *
     * @param phase from 0 to 1; keeps apart the markers of lines that overlap
     */
    void markers(List<Point> points, LineStyle style, double phase) {
        Point end = points.get(points.size() - 1);
        double spacing = Math.max(1 / 4.0, MARKER_SPACING / area.getWidth());
        double x = phase * spacing;
        for (int i = 0; i + 1 < points.size(); i++) {
            for (; x < Math.min(points.get(i + 1).x(), end.x() - 2 * INSET / area.getWidth()); x += spacing) {
                Point held = points.get(i);
                if (x >= held.x() && (held.complete() || !end.complete())) {
                    marker(new Point(x, held.y(), held.complete()), style);
                }
            }
        }
        marker(end, style);
    }

    void marker(Point point, LineStyle style) {
        series(List.of(point)).setMarker(style.marker()).setMarkerColor(style.colour(point.complete()));
    }

    /**
     * XChart's own step lines restart their dashes at every corner. A smooth line is one path, and through points that
     * share an x or a y it is straight.
     */
    private void steps(List<Point> points, LineStyle style) {
        List<Point> corners = new ArrayList<>(points.subList(0, 1));
        IntStream.range(1, points.size()).forEachOrdered(i -> {
            Point next = points.get(i);
            double level = corners.get(corners.size() - 1).y();
            if (i == points.size() - 1 || Math.abs(y(next.y()) - y(level)) > SMALLEST_STEP) {
                corners.addAll(List.of(new Point(next.x(), level, true), next));
            }
        });
        boolean complete = points.get(0).complete();
        XYSeries line = series(corners);
        line.setSmooth(true);
        line.setLineStyle(style.stroke(complete)).setLineColor(style.colour(complete));
    }

    private XYSeries series(List<Point> points) {
        XYSeries series = chart.addSeries(
                Integer.toString(chart.getSeriesMap().size()),
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
        series.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE);
        return series;
    }

    private static int units(double points) {
        return (int) Math.round(Scene.UNITS * points);
    }
}
