package org.ilpt.baselines;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.ilpt.Model;
import org.ilpt.baselines.process.ChildProcess;
import org.ilpt.baselines.process.Engine;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.Supervisor;

/** The way to Gurobi, whose engine is compiled in the Maven profile {@code gurobi} alone. */
final class Gurobi {
    static final String VERSION = "Gurobi 12.0.3";

    private static final String ENGINE = "org.ilpt.baselines.GurobiEngine";
    private static final String LIBRARY = "com.gurobi.gurobi.GRBEnv";

    private Gurobi() {}

    static Optional<String> unavailable() {
        return isOnClassPath(ENGINE) && isOnClassPath(LIBRARY)
                ? Probe.OBSTACLE.join()
                : Optional.of(
                        "gurobi is not built in; set ILPT_GUROBI=1 for ./ilpt, or build with Maven's profile gurobi");
    }

    /** Tells of a parameter file in the working folder, which the user may expect to apply. */
    static Optional<String> warning(Path workingFolder) {
        return Files.exists(workingFolder.resolve("gurobi.env"))
                ? Optional.of(
                        "gurobi runs at its default settings, so only the licence settings of gurobi.env apply; to set others, run gurobi_cl as a command")
                : Optional.empty();
    }

    static Engine load() {
        try {
            return Class.forName(ENGINE)
                    .asSubclass(Engine.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(String.valueOf(e.getCause() == null ? e : e.getCause()), e);
        }
    }

    private static boolean isOnClassPath(String className) {
        return ClassLoader.getSystemResource(className.replace('.', '/') + ".class") != null;
    }

    /** Has a child start Gurobi, on first use. It has a thread of its own, so no caller's interrupt cuts it short. */
    private static final class Probe {
        static final CompletableFuture<Optional<String>> OBSTACLE = CompletableFuture.supplyAsync(Probe::run);

        private static Optional<String> run() {
            Job job = new Job(Model.builder().build(), 1, 0, 1);
            try (ChildProcess child = Baseline.GUROBI.start(job)) {
                Supervisor.await(child, job, () -> false);
                return Optional.empty();
            } catch (BaselineException e) {
                return Optional.of("gurobi cannot run here: " + e.reason());
            }
        }
    }
}
