package org.ilpt.internal.io.combinatorial;

import java.util.Locale;
import org.ilpt.ReadAs;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.text.Lines;

/** Chooses the reader for a graph, a set cover or an auction. */
public final class CombinatorialReader {
    /** The remedy for a graph whose problem is unknown. */
    static final String GRAPH_OPTIONS = "give --read-as independent-set, vertex-cover or clique";

    private CombinatorialReader() {}

    public static void read(Lines lines, ParsedModel model, ReadAs problem) {
        switch (problem) {
            case INDEPENDENT_SET, VERTEX_COVER, CLIQUE -> graph(lines).formulate(problem, model, lines);
            case COVER_BY_ROWS, COVER_BY_COLUMNS, STEINER_TRIPLES -> new CoverReader(lines).read(problem, model);
            case AUCTION -> new AuctionReader(lines).read(model);
        }
    }

    /**
     * Reads the file if its name or its content is that of such a problem, and tells whether it did.
     *
     * @param name the file's name, without the ending of its compression
     */
    public static boolean readIfRecognised(Lines lines, ParsedModel model, String name) {
        if (name.matches("(?is).*\\.mis")) {
            read(lines, model, ReadAs.INDEPENDENT_SET);
        } else if (name.matches("(?is).*\\.clq")) {
            read(lines, model, ReadAs.CLIQUE);
        } else {
            return readByContent(lines, model, name);
        }
        return true;
    }

    private static boolean readByContent(Lines lines, ParsedModel model, String name) {
        String first = firstLine(lines);
        if (first.matches("(?s)goods\\s.*")) {
            read(lines, model, ReadAs.AUCTION);
        } else if (first.matches("\\d[\\d\\s.e+-]*+")) {
            if (name.matches("(?is)(.*[/\\\\])?(spp|pb_)[^/\\\\]*")) {
                throw lines.error(
                        "published files of this name are set partitioning or packing problems, which have a cover's layout "
                                + "and are not read; write the model as LP, or give --read-as if it is a cover");
            }
            new CoverReader(lines).readAnyLayout(model);
        } else if (first.matches("(?s)(p\\s++" + DimacsReader.KINDS + "\\s|(e\\s++)?\"?\\d++[\\s\",;]++\\d).*")) {
            throw lines.error(
                    "this is a graph, and its name does not end in .mis or .clq to tell the problem; " + GRAPH_OPTIONS);
        } else {
            return false;
        }
        return true;
    }

    private static Graph graph(Lines lines) {
        return firstLine(lines).matches("(?s)[pen]\\s.*") ? new DimacsReader(lines).read() : EdgeListReader.read(lines);
    }

    /** Returns the first line that is no comment, in lower case, or the empty text. */
    private static String firstLine(Lines lines) {
        return lines.preview()
                .lines()
                .map(String::trim)
                .filter(line -> !line.isEmpty() && Fields.COMMENTS.indexOf(line.charAt(0)) < 0)
                .findFirst()
                .orElse("")
                .toLowerCase(Locale.ROOT);
    }
}
