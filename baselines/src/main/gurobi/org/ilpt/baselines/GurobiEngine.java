package org.ilpt.baselines;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBCallback;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.ilpt.baselines.process.Engine;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.Outcome;
import org.ilpt.baselines.process.ParentChannel;

/** Gurobi at its default settings, but for the gap. {@link Gurobi} loads this class by name. */
final class GurobiEngine implements Engine {
    private static final int MOST_THREADS = 1024;

    private final GRBEnv environment;

    /** Is taken for as long as the licence is. */
    private final Semaphore idle = new Semaphore(1);

    private volatile boolean released;

    /** Loads the native libraries. An empty environment asks for no licence until it is started. */
    GurobiEngine() throws GRBException {
        environment = new GRBEnv(true);
    }

    @Override
    public Outcome solve(Job job, ParentChannel progress) {
        Engine.requireVersion(
                "Gurobi " + constant("VERSION_MAJOR") + "." + constant("VERSION_MINOR") + "."
                        + constant("VERSION_TECHNICAL"),
                Gurobi.VERSION);
        idle.acquireUninterruptibly();
        try {
            environment.set(GRB.IntParam.OutputFlag, 0);
            environment.start();
            try {
                return solveWithLicence(job, progress);
            } finally {
                // This hands a floating licence back.
                environment.dispose();
            }
        } catch (GRBException e) {
            throw new IllegalStateException(describe(e), e);
        } finally {
            idle.release();
        }
    }

    @Override
    public void release() {
        released = true;
        try {
            if (idle.tryAcquire(RELEASE_SECONDS, TimeUnit.SECONDS)) {
                idle.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Reads a constant from the library on the class path. In source code, javac would put in the value that it saw. */
    private static int constant(String name) {
        try {
            return GRB.class.getField(name).getInt(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the class path holds an unknown Gurobi; use " + Gurobi.VERSION, e);
        }
    }

    private Outcome solveWithLicence(Job job, ParentChannel progress) throws GRBException {
        GRBModel model = new GRBModel(environment);
        try {
            configure(model.getEnv(), job);
            GRBVar[] variables = GurobiModel.copy(job.model(), model);
            if (job.start().isPresent() && variables.length > 0) {
                model.set(
                        GRB.DoubleAttr.Start,
                        variables,
                        DoubleStream.of(job.start().get())
                                .map(value -> Double.isNaN(value) ? GRB.UNDEFINED : value)
                                .toArray());
            }
            return search(model, variables, progress);
        } finally {
            model.dispose();
        }
    }

    private static void configure(GRBEnv settings, Job job) throws GRBException {
        // Starting an environment applies any gurobi.env in the working folder. Its licence settings have served by
        // now.
        settings.resetParams();
        settings.set(GRB.IntParam.OutputFlag, 0);
        settings.set(GRB.IntParam.Threads, Math.min(job.threads(), MOST_THREADS));
        settings.set(GRB.IntParam.Seed, job.smallSeed() % GRB.MAXINT);
        settings.set(GRB.DoubleParam.TimeLimit, Math.min(job.timeLimit(), GRB.INFINITY));
        settings.set(GRB.DoubleParam.MIPGap, 0);
    }

    private Outcome search(GRBModel model, GRBVar[] variables, ParentChannel progress) throws GRBException {
        model.setCallback(new Incumbents(variables, progress));
        progress.start();
        model.optimize();
        boolean solved = model.get(GRB.IntAttr.SolCount) > 0;
        int status = model.get(GRB.IntAttr.Status);
        if (solved || status == GRB.Status.OPTIMAL) {
            // A model without integers has no incumbent callback, and the last callback need not hold the best.
            progress.found(variables.length == 0 ? new double[0] : model.get(GRB.DoubleAttr.X, variables));
        }
        return switch (status) {
            case GRB.Status.OPTIMAL -> Outcome.OPTIMAL;
            case GRB.Status.INFEASIBLE -> Outcome.INFEASIBLE;
            // By this status Gurobi means an improving ray, which an infeasible model can have too.
            case GRB.Status.UNBOUNDED -> solved ? Outcome.UNBOUNDED : Outcome.OPEN;
            default -> Outcome.OPEN;
        };
    }

    private static String describe(GRBException e) {
        return switch (e.getErrorCode()) {
            case GRB.Error.NO_LICENSE ->
                "it has no valid licence (" + e.getMessage() + "); install one, or name its file in GRB_LICENSE_FILE";
            default -> "Gurobi's error " + e.getErrorCode() + ": " + e.getMessage();
        };
    }

    /** Gurobi calls this from one thread, however many search. */
    private final class Incumbents extends GRBCallback {
        private final GRBVar[] variables;
        private final ParentChannel progress;
        private double bound = Double.NaN;

        Incumbents(GRBVar[] variables, ParentChannel progress) {
            this.variables = variables;
            this.progress = progress;
        }

        @Override
        protected void callback() {
            try {
                if (released) {
                    abort();
                } else if (where == GRB.Callback.MIPSOL) {
                    progress.found(getSolution(variables));
                } else if (where == GRB.Callback.MIP) {
                    double latest = getDoubleInfo(GRB.Callback.MIP_OBJBND);
                    if (latest != bound && Math.abs(latest) < GRB.INFINITY) {
                        bound = latest;
                        progress.bounded(bound);
                    }
                }
            } catch (GRBException e) {
                // An exception must not pass through native code. The parent ends the run on this message.
                progress.fail(describe(e));
                abort();
            }
        }
    }
}
