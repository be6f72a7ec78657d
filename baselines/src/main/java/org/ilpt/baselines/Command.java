package org.ilpt.baselines;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.ModelFormat;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.baselines.command.CommandFailure;
import org.ilpt.baselines.command.OutputLog;
import org.ilpt.baselines.command.ProcessTree;
import org.ilpt.baselines.command.ReportedSolutions;
import org.ilpt.baselines.process.IncumbentValidator;
import org.ilpt.baselines.process.Scratch;

/**
 * Runs any program as a solver. It gets a model file and writes a solution file, which it may replace or append to
 * whenever it improves. Nothing that it writes is trusted. This class serves the harness, and is not API.
 *
 * @param format the format of the model file
 * @param grace the seconds past the time limit in which the program may still end by itself and give its result
 * @param exitCodes those with which it ends normally
 * @param ready a text that it prints once it has read the model, or an empty one
 */
public record Command(ModelFormat format, double grace, Set<Integer> exitCodes, String ready) {
    /** The name of the solution file, in the program's working folder. */
    public static final String SOLUTION_FILE = "solution.sol";

    private static final long POLL_MILLIS = 5;

    /** How a program's run ended: by itself with an exit code, or else by a kill. */
    private record Termination(OptionalInt exitCode, double seconds) {}

    public Command(ModelFormat format, double grace, Set<Integer> exitCodes) {
        this(format, grace, exitCodes, "");
    }

    /** Returns the name of the model file, in the program's working folder. */
    public String modelFile() {
        return "model." + format.name().toLowerCase(Locale.ROOT);
    }

    /**
     * Runs the program, with no shell, in a new folder that is deleted afterwards. Of the options it uses the time
     * limit, the steps and {@code stopWhen}. With steps, the time limit is only a guard against a program that hangs. The clock starts with
     * the program. Several threads may call this at once.
     *
     * @param words gives the program and its arguments, from the working folder
     * @param logFile gets the program's output, whatever happens
     * @throws InputException if the format cannot hold the model
     * @throws BaselineException if the program crashes, floods its output, gives a false solution, or does not finish its steps
     * @throws UncheckedIOException if the folder or the log cannot be written, or the program cannot start
     */
    public Result solve(Model model, Options options, Function<Path, List<String>> words, Path logFile) {
        return solve(model, options, words, logFile, seconds -> {});
    }

    /** Does the same, and tells {@code onReady}, on another thread, after how many seconds the program printed {@link #ready}. */
    public Result solve(
            Model model, Options options, Function<Path, List<String>> words, Path logFile, DoubleConsumer onReady) {
        double limit = options.timeLimit().orElseThrow();
        Scratch scratch = Scratch.reserve();
        try {
            scratch.create();
            Path folder = scratch.folder();
            Model written = write(model, folder.resolve(modelFile()));
            ReportedSolutions reported = new ReportedSolutions(
                    written,
                    new IncumbentValidator(model, limit + grace, options),
                    folder.resolve(SOLUTION_FILE),
                    options.steps());
            Termination end;
            OutputLog log = new OutputLog(logFile);
            try (log;
                    ProcessTree program = ProcessTree.start(words.apply(folder), folder)) {
                log.await(ready, () -> onReady.accept(program.seconds()));
                log.follow(program.output());
                end = watch(
                        program,
                        reported,
                        limit,
                        () -> log.isFlooded() || options.stopWhen().getAsBoolean());
            }
            if (log.isFlooded()) {
                throw CommandFailure.of(
                        "it printed more than " + (OutputLog.MOST_BYTES >> 20) + " MiB; turn its output down");
            }
            if (end.exitCode().isEmpty() && options.steps().isPresent()) {
                throw CommandFailure.of(
                        "it was stopped before it finished its steps; make it end after {steps} steps, or raise its 'timeout'");
            }
            if (end.exitCode().isEmpty()) {
                return reported.afterKill(end.seconds());
            }
            int code = end.exitCode().getAsInt();
            if (!exitCodes.contains(code)) {
                String said = log.lastLine().isEmpty() ? "" : " after printing \"" + log.lastLine() + "\"";
                throw CommandFailure.of("it exited with " + code + said + "; " + remedy(code));
            }
            return reported.afterExit(end.seconds(), options.warningListener());
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot run the command (" + e.getMessage() + "); check its program, and the free space", e);
        } finally {
            scratch.delete();
        }
    }

    /** A shell exits with 126 or 127 when it cannot start a program. */
    private static String remedy(int exitCode) {
        return exitCode == 126 || exitCode == 127
                ? "something that it calls cannot start, so check for a wrong path, a missing interpreter or library, and CRLF line ends"
                : "correct the program, or list a normal code under 'exit-codes'";
    }

    /** Returns the model with the names that the file has, as a format may not hold the user's. */
    private Model write(Model model, Path file) throws IOException {
        List<String> changes = new ArrayList<>();
        try (OutputStream out = Files.newOutputStream(file)) {
            ModelFiles.write(model, out, format, changes::add);
        }
        return changes.isEmpty() ? model : ModelFiles.read(file);
    }

    /** Only what a program writes within the limit counts, unless it ends by itself within the grace. */
    private Termination watch(ProcessTree program, ReportedSolutions reported, double limit, BooleanSupplier stop) {
        while (!program.awaitExit(POLL_MILLIS)) {
            if (program.seconds() > limit + grace
                    || stop.getAsBoolean()
                    || Thread.currentThread().isInterrupted()) {
                return new Termination(OptionalInt.empty(), program.seconds());
            }
            reported.poll(program::seconds, limit);
        }
        double seconds = program.seconds();
        if (seconds > limit + grace) {
            return new Termination(OptionalInt.empty(), seconds);
        }
        reported.takeLast(seconds);
        return new Termination(OptionalInt.of(program.exitCode()), seconds);
    }
}
