package org.ilpt.reports.internal.parts;

import java.util.List;
import java.util.function.Predicate;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.text.Text;

/** Words that stand under a line plot. */
final class Remarks {
    static final String NO_PUBLISHED_CURVE =
            "All lines are measured. The paper gives no data for its curves, so no published curve is drawn.";

    private static final int NAMED = 4;

    private Remarks() {}

    /** Names the labels of a set to which something applies, if there are any. */
    static void add(List<String> remarks, String heading, SetResults set, Predicate<Cell> applies) {
        List<String> labels =
                set.cells().stream().filter(applies).map(Cell::label).toList();
        if (!labels.isEmpty()) {
            remarks.add(heading + ": "
                    + (labels.size() > NAMED ? Text.count(labels.size(), "label") : String.join(", ", labels)) + ".");
        }
    }

    /** Starts a caption with the size and budget of the sets, if they share them. */
    static String budget(List<SetResults> sets) {
        List<String> sizes = sets.stream().map(SetResults::describe).distinct().toList();
        return sizes.size() > 1 ? "" : (sets.size() > 1 ? "Each set: " : "") + sizes.get(0) + ". ";
    }
}
