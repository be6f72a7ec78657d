package org.ilpt.reports.internal.figures;

import java.util.List;

/**
 * A grid of values, or one facet of a grid with more than two axes.
 *
 * @param tiles the tiles, row by row
 */
public record HeatMap(String title, String subtitle, Axis rows, Axis columns, List<Tile> tiles) {
    /** A setting and its values. The rows of a strip have no name, and one empty value. */
    public record Axis(String name, List<String> values) {}

    /** What a tile shows. */
    public enum State {
        VALUE,
        INFEASIBLE,
        MISSING
    }

    /**
     * One point of the grid.
     *
     * @param excess for a value, how far it lies above the grid's lowest, in percent
     */
    public record Tile(State state, String text, double excess, boolean boxed) {
        public static Tile missing(String text) {
            return new Tile(State.MISSING, text, 0, false);
        }

        public static Tile infeasible(String text) {
            return new Tile(State.INFEASIBLE, text, 0, false);
        }
    }
}
