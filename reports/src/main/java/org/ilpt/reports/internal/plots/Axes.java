package org.ilpt.reports.internal.plots;

import java.util.stream.Stream;
import org.ilpt.reports.internal.stats.Curve;
import org.ilpt.reports.internal.text.Text;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;

/**
 * The ranges and scales of a panel that has curves. XChart has no symmetric logarithmic axis, so a plot of gaps gives it
 * positions on both scales, and labels the whole ones.
 */
record Axes(Panel.Kind kind, double left, double right, double bottom, double top) {
    private static final int MAX_DECADES = 5;

    static Axes of(Panel panel) {
        if (panel.kind() != Panel.Kind.GAP_BY_TIME) {
            double end = panel.points().mapToDouble(Curve.Point::x).max().orElseThrow();
            return new Axes(panel.kind(), 0, end, 0, 100);
        }
        double right = StrictMath.log10(
                panel.points().mapToDouble(Curve.Point::x).max().orElseThrow());
        double first = StrictMath.log10(
                panel.points().mapToDouble(Curve.Point::x).min().orElseThrow());
        double earliestEnd = StrictMath.log10(panel.curves().stream()
                .mapToDouble(
                        curve -> curve.points().get(curve.points().size() - 1).x())
                .min()
                .orElseThrow());
        double left = Math.floor(Math.min(Math.max(first, Math.ceil(right) - MAX_DECADES), earliestEnd - 1));
        double[] positions = Stream.concat(
                        panel.points()
                                .filter(point -> StrictMath.log10(point.x()) >= left)
                                .map(Curve.Point::y),
                        panel.published().values().stream())
                .mapToDouble(GapScale::position)
                .sorted()
                .toArray();
        double highest = positions[positions.length - 1];
        return new Axes(
                panel.kind(),
                left,
                right,
                Math.min(0, positions[0]),
                Math.max(3, Math.max(highest, Math.rint(highest))));
    }

    double x(double value) {
        return kind == Panel.Kind.GAP_BY_TIME ? StrictMath.log10(value) : value;
    }

    double y(double value) {
        return kind == Panel.Kind.GAP_BY_TIME ? GapScale.position(value) : value;
    }

    void applyTo(XYChart chart) {
        XYStyler style = chart.getStyler();
        style.setXAxisMin(left).setXAxisMax(right).setYAxisMin(bottom).setYAxisMax(top);
        chart.setXAxisTitle(kind == Panel.Kind.ACCEPTANCE_BY_STEP ? "Step" : "Time (s)");
        if (kind == Panel.Kind.GAP_BY_TIME) {
            chart.setYAxisTitle("Mean gap (%)");
            // XChart widens its tick step until the labels differ. Rounding thus leaves ticks at whole positions alone.
            style.setXAxisTickMarkSpacingHint(30).setYAxisTickMarkSpacingHint(20);
            style.setxAxisTickLabelsFormattingFunction(x -> GapScale.powerOfTen(Math.round(x)));
            style.setyAxisTickLabelsFormattingFunction(y -> GapScale.label(Math.round(y)));
        } else {
            chart.setYAxisTitle("Accepted (%)");
            style.setXAxisTickMarkSpacingHint(60).setYAxisTickMarkSpacingHint(40);
            style.setxAxisTickLabelsFormattingFunction(Text::rough);
            style.setyAxisTickLabelsFormattingFunction(Text::rough);
        }
    }
}
