package org.ilpt.reports.internal.plots;

import java.util.List;
import java.util.Map;

/**
 * A figure in each of its formats. Make one only where {@link Drawing#obstacle} finds none.
 *
 * @param files the bytes, by the extension of their file
 */
public record Picture(String title, Map<String, byte[]> files) {
    public static final List<String> EXTENSIONS = List.of("png", "svg", "pdf");

    /** Draws a grid of line plots. The caption lets the picture stand alone. */
    public static Picture ofLines(String title, List<Panel> panels, String caption) {
        return of(title, new PanelGrid(panels, caption));
    }

    /** Draws heat maps. Those of one inner list stand side by side. */
    public static Picture ofHeatMaps(String title, List<List<HeatMap>> maps, String caption) {
        return of(title, new HeatMapGrid(maps, caption));
    }

    private static Picture of(String title, Figure figure) {
        List<Blot> blots = Recorder.record(figure);
        return new Picture(
                title,
                Map.of(
                        "png", Png.encode(figure),
                        "svg", Svg.encode(figure, blots, title),
                        "pdf", Pdf.encode(figure, blots, title)));
    }
}
