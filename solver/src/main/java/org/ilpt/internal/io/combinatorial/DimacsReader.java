package org.ilpt.internal.io.combinatorial;

import java.util.BitSet;
import java.util.Locale;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;

/**
 * Reads a graph in the text format of the second DIMACS challenge: {@code p edge VERTICES EDGES}, and then {@code e U V}
 * for an edge and {@code n V WEIGHT} for a weight. It also takes {@code v} for {@code n}, and PACE's edges with no letter.
 */
final class DimacsReader {
    /** The pattern of the word after {@code p}. */
    static final String KINDS = "(edges?|col|clq|td)";

    private static final String HEADER = "begin the graph with 'p edge VERTICES EDGES'";

    private final Lines lines;
    private final Fields fields;
    private final BitSet weighed = new BitSet();

    DimacsReader(Lines lines) {
        this.lines = lines;
        fields = new Fields(lines, Fields.COMMENTS, "");
    }

    Graph read() {
        if (!fields.nextLine() || !fields.takes("p")) {
            throw lines.error("this comes before the problem line; " + HEADER);
        }
        String kind = fields.word("the word 'edge'");
        if (!kind.toLowerCase(Locale.ROOT).matches(KINDS)) {
            throw lines.error(
                    "a DIMACS file of the kind " + Messages.quote(kind) + " is no undirected graph; " + HEADER);
        }
        int vertices = fields.whole("the number of vertices", 1, lines.limits.names());
        int stated = fields.whole("the number of edges", 0, lines.limits.terms());
        fields.requireEndOfLine();
        long header = lines.number();
        Graph graph = new Graph(vertices, v -> v + 1, lines);
        long listed = 0;
        while (fields.nextLine()) {
            if (fields.takes("e") || fields.hasNumber()) {
                int one = vertex(vertices);
                int other = vertex(vertices);
                if (one == other) {
                    EdgeListReader.warnOfLoop(lines, lines.number());
                }
                if (fields.hasMore()) {
                    EdgeListReader.warnOfEdgeData(lines, lines.number());
                }
                graph.addEdge(one, other);
                listed++;
            } else if (fields.takes("n") || fields.takes("v")) {
                readWeight(graph, vertex(vertices));
            } else {
                throw lines.error("a line of a graph cannot begin with " + Messages.quote(fields.word("a key"))
                        + "; write 'e U V' for an edge, 'n V WEIGHT' for a weight, or 'c' before a comment");
            }
        }
        compareCounts(header, stated, listed, graph);
        return graph;
    }

    private int vertex(int vertices) {
        return fields.whole("a vertex", 1, vertices) - 1;
    }

    private void readWeight(Graph graph, int vertex) {
        if (weighed.get(vertex)) {
            throw lines.error("vertex " + (vertex + 1) + " already has a weight; remove one of the two lines");
        }
        weighed.set(vertex);
        graph.setWeight(vertex, fields.number("the weight"));
        fields.requireEndOfLine();
    }

    /** Some published files list each edge in both directions and count it once, and some do the reverse. */
    private void compareCounts(long header, int stated, long listed, Graph graph) {
        if (listed == stated || graph.distinctEdges() == stated) {
            return;
        }
        String counts = "the problem line counts " + stated + " edges, and the file lists " + listed;
        if (listed < stated && 2 * listed != stated) {
            throw lines.error(counts + "; it may be cut short, so copy it again, or correct the count");
        }
        lines.warnOnce(header, "edge count", counts + ", which are read; check the file, and correct the count");
    }
}
