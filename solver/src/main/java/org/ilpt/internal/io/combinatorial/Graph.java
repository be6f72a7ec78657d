package org.ilpt.internal.io.combinatorial;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.ilpt.ReadAs;
import org.ilpt.Sense;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.text.Lines;

/** An undirected graph with weighted vertices, and its problems in the edge formulation. */
final class Graph {
    private final IntUnaryOperator label;
    private final double[] weight;
    private final Pairs edges;

    /**
     * Starts a graph with no edges, whose vertices are numbered from 0 and weigh 1.
     *
     * @param label gives a vertex's number in the file
     */
    Graph(int vertices, IntUnaryOperator label, Lines lines) {
        this.label = label;
        weight = new double[vertices];
        Arrays.fill(weight, 1);
        edges = new Pairs(lines, "edges");
    }

    void setWeight(int vertex, double value) {
        weight[vertex] = value;
    }

    /** Adds an edge, unless it is a loop. */
    void addEdge(int one, int other) {
        if (one != other) {
            edges.add(Math.min(one, other), Math.max(one, other));
        }
    }

    /** Merges repeated edges, and returns how many edges remain. */
    int distinctEdges() {
        edges.sortDistinct();
        return edges.size();
    }

    /** Writes the model. Its rows are in the order of their vertices, so the order of a file's edges does not matter. */
    void formulate(ReadAs problem, ParsedModel model, Lines lines) {
        long nonEdges = (long) weight.length * (weight.length - 1) / 2 - distinctEdges();
        if (problem == ReadAs.CLIQUE && nonEdges > lines.limits.names()) {
            throw lines.error(String.format(
                    Locale.ROOT,
                    "the clique problem needs a row for each of the %,d pairs that are no edge, beyond the limit of %,d rows; "
                            + "use a smaller or a denser graph",
                    nonEdges,
                    lines.limits.names()));
        }
        boolean covering = problem == ReadAs.VERTEX_COVER;
        model.sense(covering ? Sense.MINIMIZE : Sense.MAXIMIZE);
        for (int v = 0; v < weight.length; v++) {
            model.addBinary("x" + label.applyAsInt(v), weight[v]);
        }
        if (problem == ReadAs.CLIQUE) {
            addNonEdges(model);
        } else {
            for (int k = 0; k < edges.size(); k++) {
                addRow(model, edges.first(k), edges.second(k), covering);
            }
        }
    }

    private void addNonEdges(ParsedModel model) {
        int next = 0;
        for (int u = 0; u < weight.length; u++) {
            for (int v = u + 1; v < weight.length; v++) {
                if (next < edges.size() && edges.first(next) == u && edges.second(next) == v) {
                    next++;
                } else {
                    addRow(model, u, v, false);
                }
            }
        }
    }

    private static void addRow(ParsedModel model, int u, int v, boolean covering) {
        model.addTerm(model.nextRow(), u, 1);
        model.addTerm(model.nextRow(), v, 1);
        model.addRow("", covering ? 1 : Double.NEGATIVE_INFINITY, covering ? Double.POSITIVE_INFINITY : 1);
    }
}
