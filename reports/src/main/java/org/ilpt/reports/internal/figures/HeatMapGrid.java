package org.ilpt.reports.internal.figures;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ilpt.reports.internal.figures.Scene.Align;

/**
 * Lays out groups of heat maps above their key. Where a group fits on one row, its title stands to its left and its
 * maps share their rows' labels. Otherwise each map stands under its title, and a wide one continues below.
 */
final class HeatMapGrid {
    private static final double SPACE = 6;
    private static final double NARROWEST_TITLE = 70;
    private static final double WIDEST_LABEL = 90;
    private static final double NARROWEST_TILE = 24;
    private static final double WIDEST_TILE = 90;

    /** A map is given this much room for its subtitle, however few its tiles. */
    private static final double NARROWEST_MAP = 150;

    private static final Color GREY = new Color(0x505050);

    private final List<List<HeatMap>> groups;
    private final Scene scene;
    private final double labelWidth;
    private final double tileWidth;
    private final double mapWidth;

    private HeatMapGrid(List<List<HeatMap>> groups, int width) {
        this.groups = groups.stream().filter(group -> !group.isEmpty()).toList();
        scene = new Scene(width);
        labelWidth = Tiles.PADDING
                + Math.min(
                        WIDEST_LABEL,
                        widest(map -> Stream.concat(Stream.of(corner(map)), map.rows().values().stream())));
        tileWidth = Math.max(
                NARROWEST_TILE,
                Math.min(
                        WIDEST_TILE,
                        Tiles.PADDING
                                + widest(map -> Stream.concat(
                                        map.columns().values().stream(),
                                        map.tiles().stream().map(HeatMap.Tile::text)))));
        mapWidth = Math.max(
                NARROWEST_MAP,
                tileWidth
                        * maps().mapToInt(map -> map.columns().values().size())
                                .max()
                                .orElse(1));
    }

    static Scene layOut(List<List<HeatMap>> groups, int width) {
        HeatMapGrid grid = new HeatMapGrid(groups, width);
        int most = groups.stream().mapToInt(List::size).max().orElse(1);
        double titleWidth = width - 1 - grid.labelWidth - most * (grid.mapWidth + SPACE);
        boolean sameRows = groups.stream()
                .allMatch(group -> group.stream().map(HeatMap::rows).distinct().count() <= 1);
        double bottom = most > 1 && sameRows && titleWidth >= NARROWEST_TITLE
                ? grid.drawInRows(titleWidth)
                : grid.drawStacked();
        grid.scene.endAt(Tiles.drawKey(grid.scene, bottom));
        return grid.scene;
    }

    private double drawInRows(double titleWidth) {
        Map<String, List<String>> titles = titles(titleWidth, 4);
        double top = 1;
        for (List<HeatMap> group : groups) {
            double left = titleWidth + SPACE + labelWidth;
            double bottom = write(
                    Objects.requireNonNull(titles.get(group.get(0).title())), Typeface.TITLE, Color.BLACK, 0, top);
            double header = top;
            for (int i = 0; i < group.size(); i++) {
                // The first subtitle may reach back over the rows' labels.
                double excess = TextBox.widest(List.of(group.get(i).subtitle())) + 1 - mapWidth;
                double reach = i == 0 ? Math.max(0, Math.min(labelWidth, excess)) : 0;
                header = Math.max(
                        header, subtitle(group, i, left + i * (mapWidth + SPACE) - reach, top, mapWidth + reach));
            }
            for (int i = 0; i < group.size(); i++) {
                bottom = Math.max(
                        bottom, drawMap(group.get(i), i == 0, left + i * (mapWidth + SPACE), header, mapWidth));
            }
            top = bottom + SPACE;
        }
        return top;
    }

    /** Puts groups side by side if they fit, and the maps of each under one another. */
    private double drawStacked() {
        int across = Math.max(
                1, Math.min(groups.size(), (int) ((scene.width() + SPACE - 1) / (labelWidth + mapWidth + SPACE))));
        double pitch = (scene.width() + SPACE - 1) / across;
        Map<String, List<String>> titles = titles(pitch - SPACE, 2);
        double top = 1;
        double next = top;
        for (int i = 0; i < groups.size(); i++) {
            List<HeatMap> group = groups.get(i);
            top = i % across == 0 ? next : top;
            double left = i % across * pitch;
            double y = write(
                    Objects.requireNonNull(titles.get(group.get(0).title())), Typeface.TITLE, Color.BLACK, left, top);
            for (int j = 0; j < group.size(); j++) {
                y = subtitle(group, j, left, y + (j == 0 ? 0.5 : 2), pitch - SPACE);
                y = drawMap(group.get(j), true, left + labelWidth, y, pitch - SPACE - labelWidth);
            }
            next = Math.max(next, y + SPACE);
        }
        return next;
    }

    /** Draws tiles under their columns' values, in as many bands as the room needs, and returns where they end. */
    private double drawMap(HeatMap map, boolean labelled, double left, double top, double room) {
        List<String> columns = map.columns().values();
        List<String> rows = map.rows().values();
        int perBand = (int) (room / tileWidth + 1e-9);
        TextBox labels = new TextBox(labelWidth - Tiles.PADDING / 2, 1, Typeface.TEXT);
        Map<String, List<String>> rowLabels = labels.fitAll(rows);
        Map<String, List<String>> heads = new TextBox(tileWidth - Tiles.PADDING / 2, 2, Typeface.TEXT).fitAll(columns);
        List<String> corner = new TextBox(labels.width(), 2, Typeface.TEXT).fit(corner(map));
        double header =
                Scene.LEADING * heads.values().stream().mapToInt(List::size).reduce(corner.size(), Math::max);
        double y = top;
        for (int first = 0; first < columns.size(); first += perBand) {
            y += header;
            if (labelled) {
                above(corner, Align.RIGHT, left - Tiles.PADDING / 2, y);
                for (int row = 0; row < rows.size(); row++) {
                    scene.text(
                            Objects.requireNonNull(rowLabels.get(rows.get(row))),
                            Typeface.TEXT,
                            Color.BLACK,
                            Align.RIGHT,
                            left - Tiles.PADDING / 2,
                            y + (row + 0.5) * Tiles.HEIGHT);
                }
            }
            for (int column = first; column < Math.min(columns.size(), first + perBand); column++) {
                double x = left + (column - first) * tileWidth;
                above(Objects.requireNonNull(heads.get(columns.get(column))), Align.CENTRE, x + tileWidth / 2, y);
                for (int row = 0; row < rows.size(); row++) {
                    Tiles.draw(
                            scene,
                            map.tiles().get(row * columns.size() + column),
                            x,
                            y + row * Tiles.HEIGHT,
                            tileWidth);
                }
            }
            y += rows.size() * Tiles.HEIGHT + 1;
        }
        return y - 1;
    }

    /** Writes a map's subtitle, after its title if that is not the group's, and returns where it ends. */
    private double subtitle(List<HeatMap> group, int index, double left, double top, double room) {
        HeatMap map = group.get(index);
        boolean own = !map.title().isEmpty() && !map.title().equals(group.get(0).title());
        String text = (own ? map.title() + ". " : "") + map.subtitle();
        return write(new TextBox(room, 3, Typeface.TEXT).fit(text), Typeface.TEXT, GREY, left, top);
    }

    private double write(List<String> rows, int size, Color colour, double left, double top) {
        scene.text(rows, size, colour, Align.LEFT, left + 0.5, top + Scene.LEADING / 2);
        return top + rows.size() * Scene.LEADING;
    }

    private void above(List<String> rows, Align align, double x, double bottom) {
        scene.text(rows, Typeface.TEXT, Color.BLACK, align, x, bottom - (rows.size() - 0.5) * Scene.LEADING);
    }

    private Map<String, List<String>> titles(double width, int rows) {
        return new TextBox(width, rows, Typeface.TITLE)
                .fitAll(groups.stream().map(group -> group.get(0).title()).toList());
    }

    /** Names the settings that run down and across. */
    private static String corner(HeatMap map) {
        return (map.rows().name().isEmpty() ? "" : map.rows().name() + " \\ ")
                + map.columns().name();
    }

    private double widest(Function<HeatMap, Stream<String>> texts) {
        return TextBox.widest(maps().flatMap(texts).toList());
    }

    private Stream<HeatMap> maps() {
        return groups.stream().flatMap(List::stream);
    }
}
