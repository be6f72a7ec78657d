package org.ilpt.reports.internal.plots;

import java.awt.BasicStroke;
import java.awt.geom.PathIterator;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.reports.internal.tables.Html;

/** Encodes a figure as SVG that needs no font, and holds each outline that recurs only once. */
final class Svg {
    private Svg() {}

    static byte[] encode(Figure figure, List<Blot> blots, String title) {
        Map<List<Blot.Segment>, Long> copies =
                blots.stream().collect(Collectors.groupingBy(Blot::outline, Collectors.counting()));
        Map<List<Blot.Segment>, String> ids = new LinkedHashMap<>();
        StringBuilder body = new StringBuilder("<g>");
        String style = "";
        for (Blot blot : blots) {
            if (!style(blot).equals(style)) {
                style = style(blot);
                body.append("</g>\n<g ").append(style).append('>');
            }
            if (blot.outline().size() > 3 && copies.getOrDefault(blot.outline(), 0L) > 1) {
                ids.putIfAbsent(blot.outline(), "o" + ids.size());
                body.append("<use href=\"#" + ids.get(blot.outline()) + "\" x=\"" + blot.x() + "\" y=\"" + blot.y()
                        + "\"/>");
            } else {
                body.append("<path d=\"")
                        .append(path(blot.outline(), blot.x(), blot.y()))
                        .append("\"/>");
            }
        }
        StringBuilder svg = new StringBuilder(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\" stroke-linejoin=\"round\">\n",
                figure.width(),
                figure.height(),
                Blot.UNITS * figure.width(),
                Blot.UNITS * figure.height()));
        svg.append(Html.element("title", title)).append("<defs>\n");
        ids.forEach((outline, id) -> svg.append("<path id=\"" + id + "\" d=\"" + path(outline, 0, 0) + "\"/>\n"));
        svg.append("</defs>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n")
                .append(body)
                .append("</g>\n</svg>\n");
        return svg.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String style(Blot blot) {
        String colour = String.format(Locale.ROOT, "\"#%06x\"", blot.colour().getRGB() & 0xFFFFFF);
        if (blot.stroke().isEmpty()) {
            return "fill=" + colour;
        }
        BasicStroke stroke = blot.stroke().orElseThrow();
        String dashes = joined(Blot.dashes(stroke).stream());
        return "fill=\"none\" stroke=" + colour + " stroke-width=\"" + Math.round(Blot.UNITS * stroke.getLineWidth())
                + "\"" + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }

    /** Writes each segment relative to the end of the one before, which keeps the numbers short. */
    private static String path(List<Blot.Segment> outline, int x, int y) {
        StringBuilder path = new StringBuilder();
        List<Integer> pen = List.of(-x, -y);
        List<Integer> start = pen;
        for (Blot.Segment segment : outline) {
            List<Integer> from = pen;
            List<Integer> to = segment.coordinates();
            List<Integer> move = IntStream.range(0, to.size())
                    .mapToObj(i -> to.get(i) - from.get(i % 2))
                    .toList();
            path.append(
                    switch (segment.type()) {
                        case PathIterator.SEG_MOVETO -> "m" + joined(move.stream());
                        case PathIterator.SEG_LINETO ->
                            move.get(1) == 0
                                    ? "h" + move.get(0)
                                    : move.get(0) == 0 ? "v" + move.get(1) : "l" + joined(move.stream());
                        case PathIterator.SEG_QUADTO -> "q" + joined(move.stream());
                        case PathIterator.SEG_CUBICTO -> "c" + joined(move.stream());
                        default -> "z";
                    });
            pen = to.isEmpty() ? start : to.subList(to.size() - 2, to.size());
            start = segment.type() == PathIterator.SEG_MOVETO ? pen : start;
        }
        return path.toString();
    }

    private static String joined(Stream<Integer> numbers) {
        return numbers.map(Object::toString).collect(Collectors.joining(" ")).replace(" -", "-");
    }
}
