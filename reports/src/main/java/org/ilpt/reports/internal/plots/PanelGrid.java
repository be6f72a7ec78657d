package org.ilpt.reports.internal.plots;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays out one or more panels in a grid, with their legend and a caption. */
final class PanelGrid implements Figure {
    private static final int TITLE_HEIGHT = 24;

    private final List<Panel> panels;
    private final Optional<Map<String, LineStyle>> sharedStyles;
    private final String caption;
    private final int columns;
    private final int panelWidth;
    private final int chartHeight;

    PanelGrid(List<Panel> panels, String caption) {
        this.panels = panels;
        this.caption = caption;
        sharedStyles = LineStyles.sharedBy(panels);
        columns = panels.size() == 4 ? 2 : panels.size() <= 6 ? Math.min(3, panels.size()) : 4;
        panelWidth = columns == 1 ? 640 : columns == 2 ? 480 : 370;
        chartHeight = columns <= 2 ? 320 : 290;
    }

    @Override
    public int width() {
        return columns * panelWidth + 2 * MARGIN;
    }

    @Override
    public int height() {
        return top(rows()) + sharedLegend().height() + Ink.height(caption, width() - 4 * MARGIN) + MARGIN;
    }

    @Override
    public void paint(Graphics2D g) {
        for (int i = 0; i < panels.size(); i++) {
            Graphics2D local = (Graphics2D) g.create();
            local.translate(MARGIN + i % columns * panelWidth, top(i / columns));
            paint(local, panels.get(i));
            local.dispose();
        }
        sharedLegend().paint(g, 2 * MARGIN, top(rows()));
        Ink.paragraph(g, caption, 2 * MARGIN, top(rows()) + sharedLegend().height(), width() - 4 * MARGIN);
    }

    private void paint(Graphics2D g, Panel panel) {
        g.setColor(Color.BLACK);
        Ink.centre(g, panel.set(), Ink.TITLE, MARGIN, TITLE_HEIGHT - 6, textWidth());
        if (panel.curves().isEmpty()) {
            Ink.centre(g, "Nothing to plot", Ink.TEXT, MARGIN, chartHeight / 2.0, textWidth());
        } else {
            Graphics2D local = (Graphics2D) g.create();
            local.translate(0, TITLE_HEIGHT);
            LineChart.paint(local, panel, sharedStyles.orElseGet(() -> LineStyles.of(panel)), panelWidth, chartHeight);
            local.dispose();
        }
        Legend legend = ownLegend(panel);
        legend.paint(g, MARGIN, TITLE_HEIGHT + chartHeight);
        Ink.paragraph(g, remarks(panel), MARGIN, TITLE_HEIGHT + chartHeight + legend.height(), textWidth());
    }

    /** Returns where a row of panels starts. Each row is as high as its highest panel. */
    private int top(int row) {
        if (row == 0) {
            return MARGIN;
        }
        int extra = panels.stream()
                .skip((row - 1L) * columns)
                .limit(columns)
                .mapToInt(panel -> ownLegend(panel).height() + Ink.height(remarks(panel), textWidth()))
                .max()
                .orElse(0);
        return top(row - 1) + TITLE_HEIGHT + chartHeight + extra + MARGIN / 2;
    }

    private int rows() {
        return (panels.size() + columns - 1) / columns;
    }

    private int textWidth() {
        return panelWidth - 2 * MARGIN;
    }

    private Legend sharedLegend() {
        return new Legend(sharedStyles.orElse(Map.of()), width() - 4 * MARGIN);
    }

    private Legend ownLegend(Panel panel) {
        return new Legend(sharedStyles.isPresent() ? Map.of() : LineStyles.of(panel), textWidth());
    }

    private static String remarks(Panel panel) {
        return String.join(" ", panel.remarks());
    }
}
