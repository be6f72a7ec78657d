package org.ilpt.reports.internal.plots;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ilpt.reports.internal.stats.Curve;

/**
 * What the line plot of one set shows.
 *
 * @param curves the curves to draw, in the plan's order; none is empty
 * @param published the published end value of some of their labels, which stands beside the plot
 * @param remarks what the curves leave out
 */
public record Panel(String set, Kind kind, List<Curve> curves, Map<String, Double> published, List<String> remarks) {
    /** More lines than this cannot be told apart. */
    public static final int MOST_LINES = 16;

    /** What is plotted against what. */
    public enum Kind {
        GAP_BY_TIME,
        ACCEPTANCE_BY_TIME,
        ACCEPTANCE_BY_STEP
    }

    Stream<Curve.Point> points() {
        return curves.stream().flatMap(curve -> curve.points().stream());
    }
}
