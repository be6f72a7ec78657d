package org.ilpt;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ilpt.internal.io.ModelReader;
import org.ilpt.internal.io.ModelWriter;
import org.ilpt.internal.io.text.Source;

/** Reads and writes model files. */
public final class ModelFiles {
    private ModelFiles() {}

    /** Reads a model as {@link #read(Path, Consumer)} does, and drops the warnings. */
    public static Model read(Path file) {
        return read(file, warning -> {});
    }

    /**
     * Reads a linear model in LP, MPS (fixed or free), OPB or NL format, gzipped or not. The extension tells the format,
     * or failing that the content. Variables are numbered in order of first appearance. Indicator constraints, special ordered
     * sets and semi-continuous variables become linear rows, as {@link ModelBuilder#build} makes them. It also reads
     * the graphs, set covers and auctions of {@link ReadAs}, where the name or the content tells which problem it is.
     *
     * @param warnings gets one line for each kind of thing in the file that solvers read in different ways
     * @throws InputException if the file is unreadable, malformed, cut short, or has parts that cannot be made linear
     */
    public static Model read(Path file, Consumer<String> warnings) {
        return ModelReader.read(Source.of(file), warnings);
    }

    /**
     * Reads a model as {@link #read(Path, Consumer)} does, from a stream, which it reads to the end and leaves open.
     *
     * @param name stands for the file's name: messages begin with it, and its extension, if any, tells the format
     */
    public static Model read(InputStream in, String name, Consumer<String> warnings) {
        return ModelReader.read(Source.of(in, name), warnings);
    }

    /**
     * Reads a graph, a set cover or an auction as the given problem, whatever the file's name. This is what a message
     * means by {@code --read-as}.
     */
    public static Model read(Path file, ReadAs problem, Consumer<String> warnings) {
        return ModelReader.read(Source.of(file), problem, warnings);
    }

    /** Reads a problem as {@link #read(Path, ReadAs, Consumer)} does, from a stream, which it leaves open. */
    public static Model read(InputStream in, String name, ReadAs problem, Consumer<String> warnings) {
        return ModelReader.read(Source.of(in, name), problem, warnings);
    }

    /** Writes a model as {@link #write(Model, Path, Consumer)} does, and drops the warnings. */
    public static void write(Model model, Path file) {
        write(model, file, warning -> {});
    }

    /**
     * Replaces the file atomically with the model, in the format that its extension names: {@code .lp}, {@code .mps}
     * or {@code .opb}, gzipped if {@code .gz} follows.
     *
     * <p>The file has the same variables in the same order, and gives every point the same feasibility and objective.
     * The exception is a bound or side of size 1e20 or more, which is written as infinite. So that other solvers read
     * the file too, names may be replaced, as comments in it record, and rows may be split.
     *
     * @param warnings gets one line for each kind of change
     * @throws InputException if the extension names no format, the format cannot hold the model, or the file is
     *     unwritable; an old file then stays as it was
     */
    public static void write(Model model, Path file, Consumer<String> warnings) {
        ModelWriter.write(model, file, warnings);
    }

    /**
     * Writes a model as {@link #write(Model, Path, Consumer)} does, in UTF-8 to a stream, which it flushes and leaves
     * open.
     *
     * @throws InputException if the format cannot hold the model, in which case nothing is written, or the stream fails
     */
    public static void write(Model model, OutputStream out, ModelFormat format, Consumer<String> warnings) {
        ModelWriter.write(model, out, format, warnings);
    }
}
