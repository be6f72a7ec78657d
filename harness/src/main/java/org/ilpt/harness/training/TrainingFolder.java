package org.ilpt.harness.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.ilpt.InputException;
import org.ilpt.TextFiles;
import org.ilpt.baselines.learning.LearnedMethod;
import org.ilpt.harness.experiment.Training;
import org.ilpt.harness.experiment.TrainingSet;
import org.ilpt.harness.results.RunLocks;
import org.ilpt.harness.text.Failures;
import org.ilpt.reports.format.CsvFile;

/** Where a training keeps its states, checkpoints and policies. States and checkpoints are named by all that decides them. */
public record TrainingFolder(Path path) {
    private static final String RESOLVED = "resolved-training.yaml";

    /** Throws {@link InputException} if the folder holds something else. It changes nothing. */
    public void requireUsable() {
        if (Files.notExists(path) || Files.exists(path.resolve(RESOLVED))) {
            return;
        }
        try (Stream<Path> files = Files.list(path)) {
            if (files.findAny().isPresent()) {
                throw new InputException(
                        path + ": this folder holds other files than a training's; name another with --out");
            }
        } catch (IOException e) {
            throw Failures.cannot("use", path, e);
        }
    }

    /** Makes the folder, and notes in it what is trained. */
    public void begin(Training training) {
        try {
            Files.createDirectories(path);
            TextFiles.write(path.resolve(RESOLVED), training.toYaml());
            Files.createDirectories(path.resolve("states"));
            Files.createDirectories(path.resolve("checkpoints"));
        } catch (IOException e) {
            throw Failures.cannot("create", path, e);
        }
    }

    Path states(String key) {
        return path.resolve("states").resolve(key + ".states");
    }

    long checksum(String key) {
        try {
            CRC32 checksum = new CRC32();
            checksum.update(Files.readAllBytes(states(key)));
            return checksum.getValue();
        } catch (IOException e) {
            throw Failures.cannot("read", states(key), e);
        }
    }

    Path checkpoint(String key) {
        return path.resolve("checkpoints").resolve(key + ".checkpoint");
    }

    Path policy(TrainingSet set, LearnedMethod method) {
        return path.resolve(set.name() + "-" + method.id() + ".policy");
    }

    RunLocks locks() {
        return new RunLocks(path.resolve("locks"));
    }

    <T> void writeCsv(String name, List<CsvFile.Column<T>> columns, List<T> rows) {
        TextFiles.write(path.resolve(name), out -> CsvFile.write(out, columns, rows.stream()));
    }
}
