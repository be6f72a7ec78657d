package org.ilpt;

/**
 * The problem in a file that holds a graph, a set cover or an auction, for where its name and content do not tell. Every
 * variable is binary. A graph is in DIMACS format or a list of edges, and a vertex v has the weight w_v, by default 1.
 */
public enum ReadAs {
    /** Maximise Σ w_v x_v, with x_u + x_v ≤ 1 for each edge. The ending {@code .mis} means this. */
    INDEPENDENT_SET,

    /** Minimise Σ w_v x_v, with x_u + x_v ≥ 1 for each edge. */
    VERTEX_COVER,

    /** Maximise Σ w_v x_v, with x_u + x_v ≤ 1 for each pair that is no edge. The ending {@code .clq} means this. */
    CLIQUE,

    /** OR-Library's set cover: the numbers of rows and columns, the costs, and each row's length and columns. */
    COVER_BY_ROWS,

    /** OR-Library's {@code rail} cover: the numbers of rows and columns, and each column's cost, length and rows. */
    COVER_BY_COLUMNS,

    /** A cover with unit costs: the numbers of columns and rows, and a line with three columns for each row. */
    STEINER_TRIPLES,

    /** A combinatorial auction as CATS writes it. Maximise the price of the accepted bids, of which no two share a good. */
    AUCTION
}
