package org.ilpt.reports.internal.plots;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A legend that flows over as many rows as it needs. XChart's own stays on one row, and cannot serve several charts. */
final class Legend {
    private static final int ROW_HEIGHT = 21;
    private static final int SAMPLE_WIDTH = 42;
    private static final int TEXT_OFFSET = SAMPLE_WIDTH + 6;
    private static final int SPACE = 18;

    private record Item(String label, LineStyle style, double x, int row) {}

    private final List<Item> items = new ArrayList<>();
    private final int width;

    Legend(Map<String, LineStyle> styles, int width) {
        this.width = width;
        double x = 0;
        int row = 0;
        for (Map.Entry<String, LineStyle> entry : styles.entrySet()) {
            double itemWidth = TEXT_OFFSET + Ink.width(entry.getKey(), Ink.TEXT);
            if (x > 0 && x + itemWidth > width) {
                x = 0;
                row++;
            }
            items.add(new Item(entry.getKey(), entry.getValue(), x, row));
            x += itemWidth + SPACE;
        }
    }

    int height() {
        return items.isEmpty() ? 0 : (items.get(items.size() - 1).row() + 1) * ROW_HEIGHT;
    }

    void paint(Graphics2D g, int left, int top) {
        for (Item item : items) {
            double x = left + item.x();
            double y = top + (item.row() + 0.5) * ROW_HEIGHT;
            g.setColor(item.style().colour());
            g.setStroke(item.style().stroke(LineChart.LINE_WIDTH));
            g.draw(new Line2D.Double(x, y, x + SAMPLE_WIDTH, y));
            item.style().marker().paint(g, x + SAMPLE_WIDTH / 2.0, y, LineStyle.MARKER_SIZE);
            g.setColor(Color.BLACK);
            Ink.draw(g, item.label(), Ink.TEXT, x + TEXT_OFFSET, y + 5, width - TEXT_OFFSET);
        }
    }
}
