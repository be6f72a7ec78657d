package org.ilpt.reports.internal.parts;

import java.util.List;
import java.util.stream.Collectors;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** How each label's chains behaved. */
final class Diagnostics {
    private static final List<String> NOTES = List.of(
            "Each value is a mean over the finished runs, with or without a solution.",
            "Accepted is the share of proposals accepted. Swaps are between each ladder place and the next.");

    private Diagnostics() {}

    static Part part(List<SetResults> sets) {
        Listing listing = new Listing(MainTable.LABEL)
                .words("Settings")
                .numbers("Steps", "Seconds", "Accepted (%)")
                .words("Swaps accepted (%)");
        for (SetResults set : sets) {
            listing.heading(set.name());
            for (Cell cell : set.cells()) {
                listing.row(
                        cell.title(),
                        Entry.plain(cell.settings()),
                        Entry.number(cell.meanSteps(), Text::rough),
                        Entry.number(cell.meanSeconds(), seconds -> Text.fixed(seconds, 2)),
                        Entry.number(cell.meanAcceptanceRate(), rate -> Text.fixed(100 * rate, 2)),
                        Entry.plain(cell.meanSwapRates().stream()
                                .map(rate -> Text.fixed(100 * rate, 0))
                                .collect(Collectors.joining(" "))));
            }
        }
        Table table = new Table(Part.Kind.DIAGNOSTICS.title(), listing.sections(), NOTES);
        return Part.of(
                Part.Kind.DIAGNOSTICS,
                table,
                CellRow.withDiagnostics(CellRow.csv(sets)).render());
    }
}
