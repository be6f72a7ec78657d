package org.ilpt.internal.io.combinatorial;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Lines;

/**
 * Reads a graph with one edge on each line: two vertex numbers, separated by blanks, commas or semicolons. Titles
 * may come first, and a line with the numbers of vertices and edges.
 */
final class EdgeListReader {
    private final Lines lines;
    private final Pairs listed;
    private long firstLine;

    private EdgeListReader(Lines lines) {
        this.lines = lines;
        listed = new Pairs(lines, "edges");
    }

    static Graph read(Lines lines) {
        EdgeListReader reader = new EdgeListReader(lines);
        reader.readLines();
        return reader.counted().orElseGet(reader::uncounted);
    }

    /** Warns of a loop, and of what follows an edge on its line, such as a weight. None of the problems has a use for those. */
    static void warnOfIgnored(boolean loop, Fields fields, Lines lines) {
        if (loop) {
            lines.warnOnce("loop", "an edge from a vertex to itself is ignored; remove such loops");
        }
        if (fields.hasMore() && !fields.takes("{}")) {
            lines.warnOnce(
                    "edge data",
                    "what follows an edge's two vertices is ignored; give vertex weights in DIMACS format, as 'n V WEIGHT'");
        }
    }

    private void readLines() {
        Fields fields = new Fields(lines, "#%", ",;\"");
        boolean more = fields.nextLine();
        for (; more && !fields.hasNumber(); more = fields.nextLine()) {
            if (lines.content(lines.start).matches("(?s)(\"\")?[,;].*")) {
                throw lines.error(
                        "the first column has no title, and may number the rows; remove it, or give it a title");
            }
            lines.warnOnce("titles", "this line is taken as a title; begin it with # if that is right");
            lines.skip();
        }
        if (!more) {
            throw lines.error("the file has no edge; write two vertex numbers on each line");
        }
        firstLine = lines.number();
        do {
            int one = fields.whole("a vertex", 0, Integer.MAX_VALUE);
            int other = fields.whole("a vertex", 0, Integer.MAX_VALUE);
            listed.add(one, other);
            warnOfIgnored(one == other, fields, lines);
        } while (fields.nextLine());
    }

    /** Returns the graph if the first line counts the others' vertices and edges. They are numbered from 0 if a 0 occurs, and else from 1. */
    private Optional<Graph> counted() {
        int vertices = listed.first(0);
        if (listed.size() == 1 || listed.second(0) != listed.size() - 1) {
            return Optional.empty();
        }
        int base = Math.min(1, ends(1).min().orElseThrow());
        if (ends(1).max().orElseThrow() - base >= vertices) {
            return Optional.empty();
        }
        lines.warnOnce(
                firstLine,
                "counts",
                "this line is taken as the numbers of vertices and edges; if it is an edge, swap its two numbers");
        Graph graph = new Graph(withinLimit(vertices), v -> v + base, lines);
        for (int k = 1; k < listed.size(); k++) {
            graph.addEdge(listed.first(k) - base, listed.second(k) - base);
        }
        return Optional.of(graph);
    }

    /** Returns the graph on the vertices that occur. */
    private Graph uncounted() {
        int[] sorted = ends(0).sorted().toArray();
        int[] labels = IntStream.range(0, sorted.length)
                .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
                .map(k -> sorted[k])
                .toArray();
        int unused = labels[labels.length - 1] - Math.min(1, labels[0]) - (labels.length - 1);
        if (unused > 0) {
            lines.warnOnce(
                    firstLine,
                    "gaps",
                    unused + " of the numbers below " + labels[labels.length - 1] + " are in no edge, and so are no "
                            + "vertices; if they are isolated ones, begin the file with 'p edge VERTICES EDGES'");
        }
        Graph graph = new Graph(withinLimit(labels.length), v -> labels[v], lines);
        for (int k = 0; k < listed.size(); k++) {
            graph.addEdge(Arrays.binarySearch(labels, listed.first(k)), Arrays.binarySearch(labels, listed.second(k)));
        }
        return graph;
    }

    /** Returns both numbers of each line from the given one on. */
    private IntStream ends(int first) {
        return IntStream.range(2 * first, 2 * listed.size())
                .map(k -> k % 2 == 0 ? listed.first(k / 2) : listed.second(k / 2));
    }

    private int withinLimit(int vertices) {
        if (vertices > lines.limits.names()) {
            throw lines.error(Limits.tooMany(lines.limits.names(), "variables"));
        }
        return vertices;
    }
}
