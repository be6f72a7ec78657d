package org.ilpt.internal.io.combinatorial;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ilpt.InputException;
import org.ilpt.ReadAs;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.text.Lines;

/**
 * Reads a set cover in one of OR-Library's two layouts (Beasley, 1990), or a list of Steiner triples (Fulkerson, Nemhauser
 * and Trotter, 1974). None of them has a keyword, so the layout is the one that uses up the file's numbers exactly.
 */
final class CoverReader {
    private final Lines lines;
    private final NumberList numbers;

    CoverReader(Lines lines) {
        this.lines = lines;
        numbers = new NumberList(lines);
    }

    void read(ReadAs layout, ParsedModel model) {
        try {
            new Cover(numbers, layout, lines).formulate(model);
        } catch (Cover.Misfit misfit) {
            throw lines.error(numbers.lineOf(misfit.index), String.valueOf(misfit.getMessage()));
        }
    }

    /** Reads the one layout that fits, and refuses a file that could also be another or a graph. */
    void readAnyLayout(ParsedModel model) {
        Map<ReadAs, Cover> fitting = new EnumMap<>(ReadAs.class);
        int furthest = -1;
        String fault = "";
        for (ReadAs layout : layouts()) {
            try {
                fitting.put(layout, new Cover(numbers, layout, lines));
            } catch (Cover.Misfit misfit) {
                if (misfit.index > furthest) {
                    furthest = misfit.index;
                    fault = "read as " + spelling(layout) + ", " + misfit.getMessage();
                }
            }
        }
        List<String> choices = new ArrayList<>(
                fitting.keySet().stream().map(CoverReader::spelling).toList());
        if (numbers.hasLinesOf(2) || (numbers.hasLinesOf(3) && !countsSteinerSystem())) {
            if (numbers.hasLinesOf(3)) {
                choices.add(spelling(ReadAs.STEINER_TRIPLES));
            }
            throw couldBeGraph(choices);
        } else if (fitting.size() > 1) {
            throw lines.error(
                    1,
                    "the numbers fit several layouts of a set cover; give --read-as " + String.join(" or ", choices));
        } else if (fitting.isEmpty()) {
            throw lines.error(numbers.lineOf(furthest), fault + ", or give --read-as if the layout is another");
        }
        fitting.values().iterator().next().formulate(model);
    }

    /** Returns the layouts to try, with the strictest first. Other triples than Steiner's look just like weighted edges. */
    private List<ReadAs> layouts() {
        return countsSteinerSystem()
                ? List.of(ReadAs.STEINER_TRIPLES, ReadAs.COVER_BY_ROWS, ReadAs.COVER_BY_COLUMNS)
                : List.of(ReadAs.COVER_BY_ROWS, ReadAs.COVER_BY_COLUMNS);
    }

    /** A Steiner triple system on n points has n (n − 1) / 6 triples. */
    private boolean countsSteinerSystem() {
        return numbers.size() > 1 && numbers.get(0) * (numbers.get(0) - 1) == 6 * numbers.get(1);
    }

    private InputException couldBeGraph(List<String> coverLayouts) {
        return lines.error(
                1,
                coverLayouts.isEmpty()
                        ? "this is a list of edges, and its name does not end in .mis or .clq to tell the problem; "
                                + CombinatorialReader.GRAPH_OPTIONS
                        : "this could be a list of edges or a set cover; " + CombinatorialReader.GRAPH_OPTIONS
                                + " for the first, and " + String.join(" or ", coverLayouts) + " for the second");
    }

    private static String spelling(ReadAs layout) {
        return layout.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
