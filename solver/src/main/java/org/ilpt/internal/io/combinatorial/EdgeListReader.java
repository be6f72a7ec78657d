package org.ilpt.internal.io.combinatorial;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Lines;

/**
 * Reads a graph with one edge on each line: two vertex numbers, separated by blanks, commas or semicolons. Titles may come
 * first, and then a line of counts: {@code VERTICES EDGES}, or {@code VERTICES VERTICES EDGES} as in Matrix Market files.
 */
final class EdgeListReader {
    private final Lines lines;
    private final Fields fields;

    /** The first two numbers of each line. Only the whole file tells whether the first line is an edge. */
    private final Pairs listed;

    private long firstLine;
    private int firstWidth;
    private double statedEdges;

    /** How many numbers each later line has, or 0 if there is no such line. */
    private int width;

    private EdgeListReader(Lines lines) {
        this.lines = lines;
        fields = new Fields(lines, "#%", ",;\"");
        listed = new Pairs(lines, "edges");
    }

    static Graph read(Lines lines) {
        EdgeListReader reader = new EdgeListReader(lines);
        reader.skipTitles();
        reader.readLines();
        return reader.graph();
    }

    static void warnOfLoop(Lines lines, long line) {
        lines.warnOnce(line, "loop", "an edge from a vertex to itself is ignored; remove such loops");
    }

    /** Warns of what follows an edge on its line, such as a weight. None of the problems has a use for that. */
    static void warnOfEdgeData(Lines lines, long line) {
        lines.warnOnce(
                line,
                "edge data",
                "what follows an edge's two vertices is ignored; give vertex weights in DIMACS format, as 'n V WEIGHT'");
    }

    private void skipTitles() {
        while (fields.nextLine()) {
            if (fields.hasNumber()) {
                return;
            } else if (lines.content(lines.start).matches("(?s)(\"\")?[,;].*")) {
                throw lines.error(
                        "the first column has no title, and may number the rows; remove that column, or the line of titles if it holds vertices");
            }
            lines.warnOnce("titles", "this line is taken as a title; begin it with # if that is right");
            lines.skip();
        }
        throw lines.error("the file has no edge; write two vertex numbers on each line");
    }

    private void readLines() {
        firstLine = lines.number();
        boolean square = readPair();
        boolean third = square && fields.hasNumber();
        statedEdges = third ? fields.number("the number of edges") : listed.second(0);
        firstWidth = (third ? 3 : 2) + fields.skipNumbers();
        while (fields.nextLine()) {
            if (readPair()) {
                warnOfLoop(lines, lines.number());
            }
            int numbers = 2 + fields.skipNumbers();
            if (width > 0 && numbers != width) {
                throw lines.error("this line has " + numbers + " numbers, and the one before " + width
                        + "; write one edge on each line, and not a vertex's neighbours as METIS does");
            }
            width = numbers;
            if (numbers > 2 || (fields.hasMore() && !fields.takes("{}"))) {
                warnOfEdgeData(lines, lines.number());
            }
        }
    }

    /** Lists the line's first two numbers, and tells whether they are equal. */
    private boolean readPair() {
        int one = fields.whole("a vertex", 0, Integer.MAX_VALUE);
        int other = fields.whole("a vertex", 0, Integer.MAX_VALUE);
        if (fields.countPassed(',') + fields.countPassed(';') > 1) {
            throw lines.error("one of the first two cells is empty; write both vertices of the edge");
        }
        listed.add(one, other);
        return one == other;
    }

    private Graph graph() {
        int later = listed.size() - 1;
        int base = Math.min(1, ends(1).min().orElse(1));
        boolean fits = later > 0 && ends(1).max().orElseThrow() - base < listed.first(0);
        if (fits && (later == statedEdges || later == 2 * statedEdges)) {
            return counted(base);
        } else if (later > 0 && firstWidth != width) {
            throw lines.error(
                    firstLine,
                    "this line is unlike the " + later + " that follow, and does not count their vertices and edges; "
                            + "correct it, or copy the file again if it is cut short");
        } else if (fits && later < statedEdges) {
            lines.warnOnce(
                    firstLine,
                    "counts",
                    "this line is taken as an edge, since only " + later
                            + " lines follow; if it counts the vertices and "
                            + "edges, the file is cut short, so copy it again");
        }
        return uncounted();
    }

    /** Returns the graph whose vertices and edges the first line counts. The vertices are numbered from {@code base}. */
    private Graph counted(int base) {
        if (listed.first(0) != listed.second(0) || firstWidth == 2) {
            lines.warnOnce(
                    firstLine,
                    "counts",
                    "this line is taken as the numbers of vertices and edges; if it is an edge, swap its two numbers");
        }
        Graph graph = new Graph(withinLimit(listed.first(0)), v -> v + base, lines);
        for (int k = 1; k < listed.size(); k++) {
            graph.addEdge(listed.first(k) - base, listed.second(k) - base);
        }
        return graph;
    }

    /** Returns the graph on the vertices that occur. */
    private Graph uncounted() {
        if (listed.first(0) == listed.second(0)) {
            warnOfLoop(lines, firstLine);
        }
        if (firstWidth > 2) {
            warnOfEdgeData(lines, firstLine);
        }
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
                            + "vertices; if they are isolated ones, begin the file with the line 'VERTICES EDGES'");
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
