package org.ilpt;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ilpt.internal.io.solution.SolutionReader;
import org.ilpt.internal.io.solution.SolutionWriter;
import org.ilpt.internal.io.text.Source;

/** Reads and writes solutions in MIPLIB's form: {@code =obj= V}, then a {@code name value} line for each nonzero. */
public final class SolutionFiles {
    private SolutionFiles() {}

    /** Reads a solution as {@link #read(Model, Path, Consumer)} does, and drops the warnings. */
    public static Solution read(Model model, Path file) {
        return read(model, file, warning -> {});
    }

    /**
     * Reads a solution as MIPLIB, SCIP, Gurobi, HiGHS, CBC or a pseudo-Boolean solver writes it, gzipped or not. A
     * variable that the file leaves out is 0. The objective is computed from the model, and a warning tells if the file
     * states another.
     *
     * @throws InputException if the file is unreadable, malformed or without a solution, or if it has
     *     an unknown or a repeated name
     */
    public static Solution read(Model model, Path file, Consumer<String> warnings) {
        return SolutionReader.read(model, Source.of(file), warnings);
    }

    /**
     * Reads a solution as {@link #read(Model, Path, Consumer)} does, from a stream, which it leaves open.
     *
     * @param name stands for the file's name in messages
     */
    public static Solution read(Model model, InputStream in, String name, Consumer<String> warnings) {
        return SolutionReader.read(model, Source.of(in, name), warnings);
    }

    /**
     * Reads {@link OptionsBuilder#start a start}: a solution file, a start file of Gurobi or python-mip, or the initial values of an .nl file. A value
     * of {@code nan} is open, and is NaN in the result. So are those that the file leaves out, unless zeros for them make it feasible.
     *
     * @throws InputException as {@link #read(Model, Path, Consumer)} does
     */
    public static Solution readStart(Model model, Path file, Consumer<String> warnings) {
        return SolutionReader.readStart(model, Source.of(file), warnings);
    }

    /** Reads a start as {@link #readStart(Model, Path, Consumer)} does, from a stream, which it leaves open. */
    public static Solution readStart(Model model, InputStream in, String name, Consumer<String> warnings) {
        return SolutionReader.readStart(model, Source.of(in, name), warnings);
    }

    /**
     * Replaces the file atomically, gzipped if its name ends in {@code .gz}. Values read back exactly.
     *
     * @throws InputException if the file is unwritable, a value is not finite, or a variable's name would not read back
     */
    public static void write(Model model, Solution solution, Path file) {
        SolutionWriter.write(model, solution, file);
    }
}
