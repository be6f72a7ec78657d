package org.ilpt.harness.cli.models;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ReadAs;
import org.ilpt.Sense;
import org.ilpt.Solution;
import org.ilpt.SolutionFiles;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.instances.InputFiles;
import org.ilpt.harness.instances.SenseOverride;
import org.ilpt.harness.settings.Syntax;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command's first argument, the model, with the options that override its sense and tell its problem. */
public final class ModelArgument {
    private static final String STANDARD_INPUT = "standard input";

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description =
                    "An LP, MPS, OPB or NL file, a graph, a set cover or an auction. It may be packed by gzip, bzip2 or xz. - is standard input.")
    private Path file;

    @Option(
            names = {"--maximize", "--maximise"},
            description = "Maximise the objective, whatever the file says.")
    private boolean maximize;

    @Option(
            names = {"--minimize", "--minimise"},
            description = "Minimise the objective, whatever the file says.")
    private boolean minimize;

    @Option(
            names = "--read-as",
            paramLabel = "PROBLEM",
            description =
                    "The problem in the file, if its name and content do not tell: independent-set, vertex-cover, "
                            + "clique, cover-by-rows, cover-by-columns, steiner-triples or auction.")
    private @Nullable String problemName;

    public static ModelArgument of(Path file) {
        ModelArgument argument = new ModelArgument();
        argument.file = file;
        return argument;
    }

    /** Returns the path as it was typed. */
    public Path file() {
        return file;
    }

    /** Reads the model, once, and logs the warnings. */
    public Model read(Session session) {
        return read(session, session.log()::warning);
    }

    /** Reads the model, once, and hands the warnings on. */
    Model read(Session session, Consumer<String> log) {
        if (maximize && minimize) {
            throw new InputException("--maximize and --minimize contradict each other; give one of them");
        }
        Optional<ReadAs> problem = Optional.ofNullable(problemName).map(ModelArgument::problem);
        return SenseOverride.read(
                warnings -> isStandardInput(file)
                        ? InputFiles.readModel(
                                InputFiles.unpacked(session.in(), STANDARD_INPUT), STANDARD_INPUT, problem, warnings)
                        : InputFiles.readModel(file, problem, warnings),
                maximize || minimize ? Optional.of(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE) : Optional.empty(),
                SenseOverride.REMEDY,
                log);
    }

    private static ReadAs problem(String name) {
        try {
            return Syntax.oneOf(ReadAs.class).parse(name);
        } catch (InputException e) {
            throw new InputException("--read-as: " + e.getMessage(), e);
        }
    }

    /** Reads a solution of the model that {@link #read} gave, and logs the warnings. */
    Solution readSolution(Session session, Model model, Path solutionFile) {
        Consumer<String> log = session.log()::warning;
        return readBeside(
                session,
                solutionFile,
                (in, name) -> SolutionFiles.read(model, in, name, log),
                () -> SolutionFiles.read(model, solutionFile, log));
    }

    /** Reads a start as {@link #readSolution} does. It may leave values open. */
    public Solution readStart(Session session, Model model, Path startFile) {
        Consumer<String> log = session.log()::warning;
        return readBeside(
                session,
                startFile,
                (in, name) -> SolutionFiles.readStart(model, in, name, log),
                () -> SolutionFiles.readStart(model, startFile, log));
    }

    private Solution readBeside(
            Session session, Path other, BiFunction<InputStream, String, Solution> reader, Supplier<Solution> direct) {
        if (!isStandardInput(other)) {
            return InputFiles.read(other, in -> reader.apply(in, other.toString()), direct);
        } else if (isStandardInput(file)) {
            throw new InputException("the model and the solution cannot both be standard input; name a file for one");
        }
        return reader.apply(InputFiles.unpacked(session.in(), STANDARD_INPUT), STANDARD_INPUT);
    }

    private static boolean isStandardInput(Path path) {
        return path.toString().equals("-");
    }
}
