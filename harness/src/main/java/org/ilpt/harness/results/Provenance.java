package org.ilpt.harness.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.ilpt.Model;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.harness.Installation;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.experiment.ReportOutline;
import org.ilpt.harness.experiment.RunSpec;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Layout;
import org.ilpt.reports.format.Manifest;
import org.ilpt.reports.format.Pairs;
import org.ilpt.reports.format.PlanRow;
import org.ilpt.reports.format.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * The code and the machine that make runs here.
 *
 * @param cpu the processor's name where Linux tells it, and its architecture elsewhere
 */
public record Provenance(String version, String commit, String jdk, String cpu) {
    private static final String WITH_DEVICE = " with ";

    public static Provenance here() {
        return new Provenance(
                Installation.version(),
                Installation.commit(),
                System.getProperty("java.vm.name") + " " + Runtime.version(),
                processor());
    }

    /** Describes an experiment as it is planned here. */
    public Manifest manifest(ExperimentSpec experiment, List<Manifest.Omission> notRun) {
        Map<String, String> solvers = new LinkedHashMap<>();
        solvers.put("ilpt", version);
        experiment.algorithms().forEach((label, algorithm) -> solvers.putAll(algorithm.manifestEntries(label)));
        ReportOutline report = experiment.report();
        return new Manifest(
                Layout.VERSION,
                experiment.name(),
                experiment.title(),
                report.reproduces(),
                experiment.scale(),
                commit,
                jdk,
                cpu,
                Runtime.getRuntime().availableProcessors(),
                solvers,
                report.show(),
                report.lines(),
                report.claims(),
                notRun);
    }

    /** Describes a run that has finished here. */
    public RunRecord record(RunSpec run, PlanRow row, Model model, Result result, OptionalDouble startUp) {
        return new RunRecord(
                row,
                Words.sense(model.sense()),
                Words.spelling(result.status()),
                result.solution().map(Solution::objective).orElse(null),
                orNull(result.bound()),
                orNull(result.gap()),
                // A command that ends by itself claims to have done its steps.
                run.algorithm().command().isPresent()
                        ? run.budget().get(Setting.STEPS).orElse(0L)
                        : result.steps(),
                result.seconds(),
                orNull(result.diagnostics().acceptanceRate()),
                result.diagnostics().swapRates(),
                orNull(result.diagnostics().roundTrips()),
                orNull(result.diagnostics().barrier()),
                orNull(result.diagnostics().reheats()),
                Pairs.join(result.diagnostics().settings()),
                orNull(startUp),
                commit,
                cpu
                        + result.diagnostics()
                                .deviceUse()
                                .map(use -> WITH_DEVICE + use.hardware().name())
                                .orElse(""),
                version,
                run.algorithm().version(run.settings()),
                jdk);
    }

    private static @Nullable Long orNull(OptionalLong value) {
        return value.isPresent() ? value.getAsLong() : null;
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    /** Returns whether this ilpt and its solvers made a run's record. A baseline that cannot run here is not compared. */
    public boolean hasCodeOf(RunSpec run, RunRecord record) {
        return record.ilptVersion().equals(version)
                && record.commit().equals(commit)
                && (run.algorithm().unavailable().isPresent()
                        || record.solverVersion().equals(run.algorithm().version(run.settings())));
    }

    /** Returns whether a record's budget buys the same work on this processor and JDK, as steps do anywhere. */
    public boolean hasSpeedOf(RunRecord record) {
        return record.run().timeLimit() == null
                || (record.jdk().equals(jdk)
                        && (record.cpu().equals(cpu) || record.cpu().startsWith(cpu + WITH_DEVICE)));
    }

    private static String processor() {
        String architecture = System.getProperty("os.arch", "unknown");
        try {
            return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
                    .filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(architecture);
        } catch (IOException notLinux) {
            return architecture;
        }
    }
}
