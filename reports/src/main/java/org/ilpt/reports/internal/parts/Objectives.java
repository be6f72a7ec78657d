package org.ilpt.reports.internal.parts;

import java.util.Locale;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.text.Text;

/** Writes the objectives of one set. */
final class Objectives {
    private final double smallest;

    Objectives(SetResults set) {
        smallest = set.cells().stream()
                .flatMapToDouble(cell -> cell.meanObjective().stream())
                .map(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
    }

    /** Gives a set's values the same decimals: two, or more for small values and one for large ones. */
    String format(double value) {
        if (smallest < 1e-3 || smallest >= 1e12) {
            return String.format(Locale.ROOT, "%.4e", value);
        }
        int digits = (int) Math.floor(Math.log10(smallest)) + 1;
        return Text.fixed(value, digits > 4 ? 1 : Math.max(2, 4 - digits));
    }

    /** Returns a cell's mean, marked if it leaves out some runs. */
    Entry mean(Cell cell) {
        return Entry.number(cell.meanObjective(), this::format).partialIf(!cell.complete());
    }

    /** Returns words such as "3/4, 1 missing". */
    static Entry feasible(Cell cell) {
        String missing = cell.missing() + " missing";
        return Entry.plain(
                cell.finished() == 0
                        ? missing
                        : cell.feasible() + "/" + cell.finished() + (cell.missing() > 0 ? ", " + missing : ""));
    }
}
