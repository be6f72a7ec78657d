package org.ilpt.baselines.scip;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.lang.ref.Reference;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.baselines.process.Engine;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.MemoryLimit;
import org.ilpt.baselines.process.Outcome;
import org.ilpt.baselines.process.ParentChannel;

/** SCIP through OR-Tools, on one thread, at SCIP's own defaults but for the given settings. */
public final class ScipEngine implements Engine {
    /** As OR-Tools reports it. Check the constants of {@link ScipLibrary} before changing it. */
    public static final String VERSION = "SCIP 10.0.0 [LP solver: SoPlex 8.0.0]";

    /** Of all memory. SCIP counts only a part of what its process uses. */
    private static final int MEMORY_PERCENT = 50;

    private final OrTools solver;
    private final String ownSettings;

    public ScipEngine(OrTools solver, String ownSettings) {
        this.solver = solver;
        this.ownSettings = ownSettings;
    }

    public OrTools solver() {
        return solver;
    }

    @Override
    public Outcome solve(Job job, ParentChannel progress) {
        return search(
                job.model(),
                job.feasibleStart().or(job::partialStart),
                job.smallSeed(),
                new ScipEvents.Reporter(progress) {
                    @Override
                    public double secondsLeft() {
                        return job.timeLimit() - progress.seconds();
                    }
                });
    }

    /** Solves a model, from a first solution if there is one. An engine searches once. */
    public Outcome search(Model model, Optional<double[]> start, int seed, ScipEvents.Observer observer) {
        Engine.requireVersion(solver.solverVersion(), VERSION);
        if (hasCrossedLimits(model)) {
            return Outcome.INFEASIBLE;
        }
        if (model.variableCount() == 0 && model.rowCount() == 0) {
            // OR-Tools answers this without asking SCIP.
            observer.found(new double[0]);
            return Outcome.OPTIMAL;
        }
        MPVariable[] variables = OrTools.copy(model, solver);
        start.ifPresent(values -> solver.setHint(
                IntStream.range(0, values.length)
                        .filter(j -> !Double.isNaN(values[j]))
                        .mapToObj(j -> variables[j])
                        .toArray(MPVariable[]::new),
                DoubleStream.of(values).filter(value -> !Double.isNaN(value)).toArray()));
        if (!solver.setSolverSpecificParametersAsString(settings(seed))) {
            throw new IllegalStateException("SCIP refused its settings");
        }
        ScipEvents events = new ScipEvents(solver.library(), solver.scip(), model, observer);
        events.install();
        try {
            Outcome outcome = outcome(solver.solve());
            events.end();
            return outcome;
        } finally {
            events.uninstall();
            Reference.reachabilityFence(events);
        }
    }

    private Outcome outcome(ResultStatus status) {
        // OR-Tools calls "infeasible or unbounded" infeasible, so SCIP is asked itself.
        return switch (solver.library().SCIPgetStatus(solver.scip())) {
            case ScipLibrary.STATUS_OPTIMAL -> Outcome.OPTIMAL;
            case ScipLibrary.STATUS_INFEASIBLE -> Outcome.INFEASIBLE;
            case ScipLibrary.STATUS_UNBOUNDED -> Outcome.UNBOUNDED;
            case ScipLibrary.STATUS_MEMORY_LIMIT -> Outcome.MEMORY_LIMIT;
            default -> {
                if (status == ResultStatus.ABNORMAL || status == ResultStatus.MODEL_INVALID) {
                    throw new IllegalStateException("SCIP stopped with an error");
                }
                yield Outcome.OPEN;
            }
        };
    }

    /** The gap and the tolerance are SCIP's defaults, which OR-Tools would otherwise change. */
    private String settings(int seed) {
        return String.join(
                "\n",
                "limits/gap = 0",
                "numerics/feastol = 1e-6",
                "randomization/randomseedshift = " + seed,
                "lp/threads = 1",
                "misc/catchctrlc = FALSE",
                MemoryLimit.scipSetting(MEMORY_PERCENT),
                ownSettings);
    }

    /** Such a model is infeasible, but SCIP takes it for a caller's mistake. */
    private static boolean hasCrossedLimits(Model model) {
        return IntStream.range(0, model.variableCount()).anyMatch(j -> model.lower(j) > model.upper(j))
                || IntStream.range(0, model.rowCount()).anyMatch(i -> model.rowLower(i) > model.rowUpper(i));
    }
}
