package org.ilpt.reports.format;

import java.util.List;
import java.util.Optional;
import org.ilpt.reports.format.CsvFile.Column;

/**
 * A row of {@code grid.csv}: one point of an entry's grid on one set.
 *
 * @param point the grid's values here, as {@link Pairs}
 * @param selector the family or set under which the winners' file gives this grid's winner, or empty if it gives none
 * @param winner whether this point won, or nothing while the grid is unfinished
 */
public record GridRow(
        String set,
        String label,
        String method,
        String settings,
        String entry,
        String point,
        String selector,
        Optional<Boolean> winner) {
    public static final CsvFile<GridRow> FILE = new CsvFile<>(
            "grid.csv",
            List.of(
                    Column.text("set", GridRow::set),
                    Column.text("label", GridRow::label),
                    Column.text("method", GridRow::method),
                    Column.text("settings", GridRow::settings),
                    Column.text("entry", GridRow::entry),
                    Column.text("point", GridRow::point),
                    Column.text("selector", GridRow::selector),
                    Column.text(
                            "winner", row -> row.winner().map(String::valueOf).orElse(""))),
            List.of("set", "label", "entry", "point", "winner"),
            row -> new GridRow(
                    row.text("set"),
                    row.text("label"),
                    row.text("method"),
                    row.text("settings"),
                    row.text("entry"),
                    row.pairs("point"),
                    row.text("selector"),
                    row.flag("winner")));

    public GridRow decided(Optional<Boolean> won) {
        return new GridRow(set, label, method, settings, entry, point, selector, won);
    }
}
