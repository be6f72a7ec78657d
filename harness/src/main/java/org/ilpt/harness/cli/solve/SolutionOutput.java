package org.ilpt.harness.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.OptionsBuilder;
import org.ilpt.Solution;
import org.ilpt.SolutionFiles;
import org.ilpt.harness.cli.models.OutputFile;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.settings.SettingScope;
import org.ilpt.harness.text.Log;
import org.ilpt.harness.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code solve} writes its solutions to. */
final class SolutionOutput {
    static final String SOLUTION = "--solution";

    @Option(names = SOLUTION, paramLabel = "OUT.sol", description = "Write the best solution to this file.")
    private @Nullable Path file;

    @Option(
            names = "--pool",
            paramLabel = "K",
            description =
                    "With --solution: write the K best distinct solutions that auto, hybrid or a sampler found, to OUT.sol, OUT.2.sol and so on.")
    private @Nullable Integer poolSize;

    @Option(
            names = "--keep-current",
            description =
                    "With --solution: replace that file whenever auto, hybrid or a sampler has improved, and not only at the end.")
    private boolean keepsCurrent;

    static SolutionOutput to(@Nullable Path file) {
        SolutionOutput output = new SolutionOutput();
        output.file = file;
        return output;
    }

    /** Asks the search for the solutions, or throws {@link InputException} if they could not be written. */
    void prepare(Algorithm algorithm, OptionsBuilder options, Path modelFile) {
        if (poolSize != null) {
            algorithm.requireTakes("pool", SettingScope.OWN_METHODS);
            options.poolSize(poolSize);
            if (file == null) {
                throw new InputException("--pool has nowhere to write; name the best solution's file with --solution");
            }
        }
        if (keepsCurrent) {
            algorithm.requireTakes("keep-current", SettingScope.OWN_METHODS);
            if (file == null) {
                throw new InputException("--keep-current has nowhere to write; name the file with --solution");
            }
        }
        files().forEach(each -> OutputFile.requireWritable(each, modelFile, "solution"));
    }

    /** Has the search write its best solution as it goes, if that was asked for. */
    void follow(Model model, OptionsBuilder options) {
        Path best = file;
        if (keepsCurrent && best != null) {
            options.solutionListener(solution -> SolutionFiles.write(model, solution, best));
        }
    }

    /** Writes the solutions, which are in order from the best. */
    void write(Model model, List<Solution> solutions, Log log) {
        List<Path> files = files();
        for (int k = 0; k < Math.min(files.size(), solutions.size()); k++) {
            SolutionFiles.write(model, solutions.get(k), files.get(k));
        }
        if (solutions.isEmpty() && file != null) {
            log.warning("there is no solution, so " + file + " was not written");
        } else if (solutions.size() < files.size()) {
            log.warning("the search came upon " + Words.count(solutions.size(), "distinct solution")
                    + ", so the files from " + files.get(solutions.size()) + " on were not written");
        }
    }

    List<Path> files() {
        Path best = file;
        return best == null
                ? List.of()
                : IntStream.rangeClosed(1, poolSize == null ? 1 : poolSize)
                        .mapToObj(rank -> rank == 1 ? best : numbered(best, rank))
                        .toList();
    }

    /** Puts the rank before the ending, and before both of {@code .sol.gz}. */
    private static Path numbered(Path best, int rank) {
        return best.resolveSibling(
                String.valueOf(best.getFileName()).replaceFirst("(?i)(?<=.)(\\.[^.]*(\\.gz)?)?$", "." + rank + "$0"));
    }
}
