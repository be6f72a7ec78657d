package org.ilpt.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Utf8;

/** The names of a model's variables, or of its rows, beside those that a file gives them. */
public final class Renamings {
    /** CBC and SCIP read an MPS line into a buffer of under 1,024 bytes. */
    private static final int MOST_REMARK_BYTES = 500;

    private final String kind;
    private final List<String> wanted;
    private final String[] written;
    private final int[] changed;

    /** Pairs each wanted name with the written one in its place. The kind is {@code variable} or {@code row}. */
    public Renamings(String kind, List<String> wanted, String[] written) {
        this.kind = kind;
        this.wanted = wanted;
        this.written = written;
        changed = IntStream.range(0, wanted.size())
                .filter(k -> !written[k].equals(wanted.get(k)))
                .toArray();
    }

    /** Returns a user's text as it can stand in a comment. */
    public static String remark(String text) {
        return Messages.printable(Utf8.clip(text, MOST_REMARK_BYTES));
    }

    /** Gives one warning, if any name has changed. */
    public void warn(Consumer<String> warnings, String reason) {
        if (changed.length > 0) {
            warnings.accept(kind + " " + Messages.quote(wanted.get(changed[0])) + " is renamed "
                    + Messages.quote(written[changed[0]]) + ModelWriter.andMore(changed.length) + ", because " + reason
                    + "; comments in the file list the old names");
        }
    }

    /** Writes a comment, which starts with the mark, for each name that has changed. */
    public void write(Writer out, char mark) throws IOException {
        for (int k : changed) {
            out.write(mark + " " + kind + " " + written[k] + " stands for " + remark(wanted.get(k)) + "\n");
        }
    }
}
