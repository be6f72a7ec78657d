package org.ilpt.baselines;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.TextFiles;
import org.ilpt.baselines.learning.Demonstrations;
import org.ilpt.baselines.lns.ExpertEngine;
import org.ilpt.baselines.process.ChildProcess;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.Supervisor;

/**
 * Local branching (Fischetti and Lodi, 2003) as the expert that the learned policies imitate. Not API.
 *
 * @param firstTime SCIP's seconds for a first solution. It has those of a step too, if it finds none by then
 * @param radius the Hamming distance within which a step searches, or nothing for a twentieth of the integer variables
 * @param stepTime SCIP's seconds for a step
 * @param guideTime if above 0, {@code auto} searches for this time in seconds before each step, half of them within the
 *     radius and half anywhere. The step then frees only the variables in which one of its solutions so far differs from
 *     the incumbent, so that seconds of SCIP suffice
 * @param negatives the most negative samples of a state
 * @param repairTime SCIP's seconds for the subproblem over a set of variables
 */
public record Expert(
        double firstTime,
        int steps,
        OptionalInt radius,
        double stepTime,
        double guideTime,
        int negatives,
        double repairTime) {
    /**
     * Searches a model in a child JVM, and writes its {@link Demonstrations}. Once stopped, it writes nothing.
     *
     * @throws InputException if SCIP cannot run here, or the file cannot be written
     * @throws BaselineException if SCIP fails, or the model is unbounded
     */
    public void collect(Model model, Path file, BooleanSupplier stop) {
        Baseline.SCIP.requireAvailable();
        TextFiles.requireWritable(file);
        List<String> arguments = Stream.of(
                        ExpertEngine.class.getName(),
                        file.toAbsolutePath().toUri(),
                        firstTime,
                        steps,
                        radius.orElse(0),
                        stepTime,
                        guideTime,
                        negatives,
                        repairTime)
                .map(String::valueOf)
                .toList();
        Job job = new Job(model, Double.MAX_VALUE, 0, 1);
        try (ChildProcess child = ChildProcess.start("local branching", arguments, job)) {
            Supervisor.await(child, job, stop);
        } catch (BaselineException e) {
            if (e.reason().startsWith(file.toAbsolutePath() + ": ")) {
                throw new InputException(e.reason(), e);
            }
            throw e;
        }
    }
}
