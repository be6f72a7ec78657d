package org.ilpt.reports.internal.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One filled or stroked shape. Lengths are whole units, and the outline is relative to its first point, so that every
 * copy of a letter or a marker has an equal outline.
 *
 * @param stroke empty for a filled shape
 */
record Blot(int x, int y, List<Segment> outline, Color colour, Optional<BasicStroke> stroke) {
    /** The units in one pixel. */
    static final int UNITS = 20;

    /** A piece of an outline, as {@link PathIterator} gives it. */
    record Segment(int type, List<Integer> coordinates) {}

    /** Returns the lengths of a stroke's dashes and gaps in units. A solid stroke has none. */
    static List<Integer> dashes(BasicStroke stroke) {
        float[] dashes = stroke.getDashArray();
        return dashes == null
                ? List.of()
                : IntStream.range(0, dashes.length)
                        .mapToObj(i -> Math.round(UNITS * dashes[i]))
                        .toList();
    }
}
