package org.ilpt.reports.internal.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A row of {@code grid.csv}: a label that is one point of an entry's grid.
 *
 * @param point the value on each axis, in the order of the axes
 * @param winner empty while the grid is unfinished
 */
public record GridPoint(String set, String label, String entry, Map<String, String> point, Optional<Boolean> winner) {
    static final List<String> COLUMNS = List.of("set", "label", "entry", "point", "winner");

    static GridPoint of(CsvRow row) {
        return new GridPoint(
                row.text("set"), row.text("label"), row.text("entry"), row.pairs("point"), row.flag("winner"));
    }
}
