package org.ilpt.reports.internal.figures;

import java.util.List;

/**
 * One label's step line.
 *
 * @param method the label's method, which other labels may share
 * @param points from left to right; never empty
 */
public record Line(String label, String method, List<Point> points) {
    /**
     * A value, which holds until the next point.
     *
     * @param complete false while the value leaves out some runs, which makes the line thin and faint
     */
    public record Point(double x, double y, boolean complete) {}

    Point end() {
        return points.get(points.size() - 1);
    }
}
