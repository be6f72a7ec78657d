package org.ilpt.reports.internal.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * How a label is drawn. Each method has a style of its own, which is the same in every plot of every experiment.
 *
 * @param dashes lengths on and off
 * @param shape which marker it has
 */
record LineStyle(int rgb, List<Integer> dashes, int shape) {
    static final int MARKER_SIZE = 8;

    private static final List<Integer> SOLID = List.of();
    private static final List<Integer> LONG = List.of(11, 5);
    private static final List<Integer> SHORT = List.of(5, 4);
    private static final List<Integer> DOTTED = List.of(2, 3);
    private static final List<Integer> MIXED = List.of(10, 4, 2, 4);

    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);

    // Okabe and Ito's colour-blind-safe palette, with grey for its yellow, which is too pale on white.
    private static final int BLACK = 0x000000;
    private static final int ORANGE = 0xE69F00;
    private static final int SKY = 0x56B4E9;
    private static final int GREEN = 0x009E73;
    private static final int BLUE = 0x0072B2;
    private static final int VERMILION = 0xD55E00;
    private static final int PURPLE = 0xCC79A7;
    private static final int GREY = 0x777777;
    private static final int WHITE = 0xFFFFFF;
    private static final List<Integer> COLOURS = List.of(BLUE, ORANGE, GREEN, PURPLE, BLACK, VERMILION, SKY, GREY);

    /** Samplers are solid and other solvers dashed. Two methods of one colour differ in both dashes and marker. */
    private static final Map<String, LineStyle> OF_METHOD = Map.ofEntries(
            Map.entry("auto", new LineStyle(BLACK, SOLID, 3)),
            Map.entry("sa", new LineStyle(BLUE, SOLID, 0)),
            Map.entry("sa-reheat", new LineStyle(SKY, SOLID, 1)),
            Map.entry("tau-pt", new LineStyle(VERMILION, SOLID, 2)),
            Map.entry("lambda-pt", new LineStyle(GREEN, SOLID, 4)),
            Map.entry("scip", new LineStyle(PURPLE, LONG, 1)),
            Map.entry("dins", new LineStyle(BLUE, SHORT, 3)),
            Map.entry("gins", new LineStyle(SKY, SHORT, 2)),
            Map.entry("rins", new LineStyle(VERMILION, SHORT, 4)),
            Map.entry("rens", new LineStyle(GREEN, SHORT, 0)),
            Map.entry("cp-sat", new LineStyle(ORANGE, MIXED, 0)),
            Map.entry("gurobi", new LineStyle(GREY, LONG, 2)));

    /** How far each variant's colour moves towards white, or towards black if negative. */
    private static final List<Double> SHADES = List.of(0.0, -0.6, 0.45, -0.3, 0.25);

    static final int VARIANTS = SHADES.size();

    static LineStyle of(String method) {
        int hash = method.hashCode() & Integer.MAX_VALUE;
        return OF_METHOD.getOrDefault(
                method, new LineStyle(COLOURS.get(hash % COLOURS.size()), DOTTED, hash % MARKERS.size()));
    }

    /** Returns every pairing of a colour with dashes, the plainest first. Those of one colour differ in their marker too. */
    static List<LineStyle> all() {
        List<List<Integer>> dashes = List.of(SOLID, SHORT, DOTTED, MIXED, LONG);
        return IntStream.range(0, dashes.size() * COLOURS.size())
                .mapToObj(i -> new LineStyle(
                        COLOURS.get(i % COLOURS.size()), dashes.get(i / COLOURS.size()), i % MARKERS.size()))
                .toList();
    }

    /** Returns the style of a method's further label: another shade and marker. Variant 0 is this style. */
    LineStyle variant(int variant) {
        double shade = SHADES.get(variant);
        // Black has no darker shade.
        int towards = shade < 0 && rgb != BLACK ? BLACK : WHITE;
        return new LineStyle(mix(towards, Math.abs(shade)), dashes, (shape + variant) % MARKERS.size());
    }

    Color colour() {
        return new Color(rgb);
    }

    /** Returns the colour of the stretch on which some runs have no solution. */
    Color faintColour() {
        return new Color(mix(WHITE, 0.55));
    }

    BasicStroke stroke(float width) {
        float[] lengths = new float[dashes.size()];
        IntStream.range(0, lengths.length).forEach(i -> lengths[i] = dashes.get(i));
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.isEmpty() ? null : lengths, 0);
    }

    Marker marker() {
        return MARKERS.get(shape);
    }

    private int mix(int other, double share) {
        return IntStream.of(0, 8, 16)
                .map(shift ->
                        (int) Math.round((1 - share) * ((rgb >> shift) & 0xFF) + share * ((other >> shift) & 0xFF))
                                << shift)
                .sum();
    }
}
