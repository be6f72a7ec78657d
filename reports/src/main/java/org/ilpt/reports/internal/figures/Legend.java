package org.ilpt.reports.internal.figures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ilpt.reports.internal.figures.Scene.Align;

/** A figure's legend, in as many columns as fit. XChart's own has one row or one column, and serves one chart. */
final class Legend {
    private static final double SAMPLE = 20;
    private static final double INDENT = SAMPLE + 3;
    private static final double SPACE = 7;

    /** The entries' text, row by row. One more than there are styles explains the strip of published values. */
    private final List<List<String>> texts;

    private final List<LineStyle> styles;
    private final double pitch;
    private final int columns;

    Legend(Map<String, LineStyle> styles, boolean published, int width) {
        this.styles = List.copyOf(styles.values());
        TextBox box = new TextBox(Figure.COLUMN - INDENT - 2, 2, Typeface.TEXT);
        texts = new ArrayList<>(box.fitAll(styles.keySet()).values());
        if (published) {
            texts.add(List.of("published"));
        }
        pitch = INDENT + TextBox.widest(texts.stream().flatMap(List::stream).toList()) + SPACE;
        double rows = Math.ceil(texts.size() / Math.max(1, Math.floor((width + SPACE - 2) / pitch)));
        columns = texts.isEmpty() ? 1 : (int) Math.ceil(texts.size() / rows);
    }

    double height() {
        return top(texts.size() + columns - 1);
    }

    void draw(Scene scene, double top) {
        for (int i = 0; i < texts.size(); i++) {
            double x = (scene.width() + SPACE - columns * pitch) / 2 + i % columns * pitch;
            double y = top + top(i) + Scene.LEADING / 2;
            scene.text(texts.get(i), Typeface.TEXT, Color.BLACK, Align.LEFT, x + INDENT, y);
            if (i < styles.size()) {
                LineStyle style = styles.get(i);
                scene.add(g -> paintSample(g, style, Scene.UNITS * x, Scene.UNITS * y));
            } else {
                scene.fill(new Rectangle2D.Double(x, y - 4, SAMPLE, 8), LineChart.STRIP_COLOUR);
            }
        }
    }

    private static void paintSample(Graphics2D g, LineStyle style, double x, double y) {
        g.setColor(style.colour(true));
        g.setStroke(style.stroke(true));
        g.draw(new Line2D.Double(x, y, x + Scene.UNITS * SAMPLE, y));
        style.marker().paint(g, x + Scene.UNITS * SAMPLE / 2, y, LineStyle.MARKER_SIZE);
    }

    /** Returns where an entry's row starts. A row is as high as its highest entry. */
    private double top(int entry) {
        return IntStream.range(0, entry / columns)
                        .map(row -> texts.stream()
                                .skip((long) row * columns)
                                .limit(columns)
                                .mapToInt(List::size)
                                .reduce(1, Math::max))
                        .sum()
                * Scene.LEADING;
    }
}
