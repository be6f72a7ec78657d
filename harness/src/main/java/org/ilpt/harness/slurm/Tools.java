package org.ilpt.harness.slurm;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Log;
import org.ilpt.harness.text.Words;

/** Calls Slurm's commands, with no shell between. */
final class Tools {
    /** The encoding in which the JVM exchanges paths and arguments with the system. */
    static final Charset SYSTEM_CHARSET = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    /** A user's defaults that would hide jobs, spare them, repeat them, or wait for one that is held. */
    private static final String HARMFUL_VARIABLES = "SQUEUE_.*|SCANCEL_.*|SBATCH_ARRAY_INX|SBATCH_WAIT";

    /** Only sbatch reads the first. */
    private static final List<String> CLUSTER_VARIABLES = List.of("SBATCH_CLUSTERS", "SLURM_CLUSTERS");

    private final Map<String, String> environment;
    private final List<String> askedClusters;
    private final Log log;
    private final Set<String> remarks = new HashSet<>();

    Tools(Map<String, String> environment, Log log) {
        this.environment = new HashMap<>(environment);
        // The launcher's libjsig prints warnings in other programs than the JVM.
        this.environment.computeIfPresent("LD_PRELOAD", (name, all) -> all.replaceAll("[^ :]*/libjsig\\.so[ :]*", ""));
        this.environment.keySet().removeIf(name -> name.matches(HARMFUL_VARIABLES));
        askedClusters = CLUSTER_VARIABLES.stream()
                .flatMap(name -> variable(name).stream())
                .limit(1)
                .flatMap(names -> Arrays.stream(names.split(",")))
                .toList();
        CLUSTER_VARIABLES.forEach(this.environment::remove);
        this.log = log;
    }

    /** Returns the clusters that the user's variables name. Commands go to the local one until {@link #useCluster}. */
    List<String> askedClusters() {
        return askedClusters;
    }

    void useCluster(String name) {
        CLUSTER_VARIABLES.forEach(variable -> environment.put(variable, name));
    }

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** Returns a command that a submission needs and the PATH lacks. */
    Optional<String> missing() {
        return Stream.of("sbatch", "scontrol", "squeue", "scancel")
                .filter(tool -> find(tool).isEmpty())
                .findFirst();
    }

    /**
     * Returns the command's output. What it remarks on standard error is logged, once.
     *
     * @throws InputException with the command's own words and no remedy, if it fails
     */
    String call(String tool, List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, find(tool).map(Path::toString).orElse(tool));
        ProcessBuilder builder = new ProcessBuilder(command);
        // Variables that stay as they are keep their bytes, even those that the locale cannot spell.
        builder.environment().keySet().removeIf(name -> !environment.containsKey(name));
        environment.forEach((name, value) -> {
            if (!value.equals(builder.environment().get(name))) {
                builder.environment().put(name, value);
            }
        });
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            CompletableFuture<String> errors = CompletableFuture.supplyAsync(() -> read(process.getErrorStream()));
            String output = read(process.getInputStream());
            int status = process.onExit().join().exitValue();
            String said = Words.oneLine(errors.join().strip());
            if (status != 0) {
                String cause = said.isEmpty() ? Words.oneLine(output.strip()) : said;
                throw new InputException(tool + " failed (" + (cause.isEmpty() ? "status " + status : cause) + ")");
            }
            if (!said.isEmpty() && remarks.add(said)) {
                log.line(said);
            }
            return output;
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(tool + " failed (" + Failures.describe(e) + ")", e);
        }
    }

    private Optional<Path> find(String tool) {
        return Arrays.stream(variable("PATH").orElse("").split(File.pathSeparator))
                .map(folder -> new File(folder, tool))
                .filter(File::isFile)
                .map(file -> file.toPath().toAbsolutePath())
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static String read(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), SYSTEM_CHARSET);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
