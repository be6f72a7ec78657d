package org.ilpt.baselines;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.baselines.cpsat.CpSatEngine;
import org.ilpt.baselines.cpsat.Domains;
import org.ilpt.baselines.learning.Policy;
import org.ilpt.baselines.lns.LbRelaxDestroy;
import org.ilpt.baselines.lns.LearnedDestroy;
import org.ilpt.baselines.lns.LnsEngine;
import org.ilpt.baselines.lns.RandomDestroy;
import org.ilpt.baselines.process.ChildLoop;
import org.ilpt.baselines.process.ChildProcess;
import org.ilpt.baselines.process.Engine;
import org.ilpt.baselines.process.IncumbentValidator;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.MemoryLimit;
import org.ilpt.baselines.process.Supervisor;
import org.ilpt.baselines.scip.NativeCache;
import org.ilpt.baselines.scip.OrTools;
import org.ilpt.baselines.scip.ScipEngine;
import org.ilpt.baselines.scip.ScipHeuristics;

/** A solver to compare with. Each runs in a child JVM that uses this JVM's class path. */
public enum Baseline {
    /** SCIP at its default settings, through OR-Tools. It uses one thread, as do its four variants. */
    SCIP("scip", ScipEngine.VERSION),
    /** SCIP with distance induced neighbourhood search at every node, and without GINS, RINS and RENS. */
    DINS("dins", ScipEngine.VERSION),
    /** SCIP with graph induced neighbourhood search at every node, and without DINS, RINS and RENS. */
    GINS("gins", ScipEngine.VERSION),
    /** SCIP with relaxation induced neighbourhood search at every node, and without DINS, GINS and RENS. */
    RINS("rins", ScipEngine.VERSION),
    /** SCIP with relaxation enforced neighbourhood search at every node, and without DINS, GINS and RINS. */
    RENS("rens", ScipEngine.VERSION),
    /** OR-Tools' CP-SAT, which takes integer variables alone. */
    CP_SAT("cp-sat", CpSatEngine.VERSION),
    /** Gurobi, which needs the Maven profile {@code gurobi} and a licence. */
    GUROBI("gurobi", Gurobi.VERSION),
    /** Large neighbourhood search that frees variables at random, and has SCIP solve for them. */
    RANDOM_LNS("random-lns", ScipEngine.VERSION),
    /** Large neighbourhood search that frees the variables which the LP relaxation of local branching changes. */
    LB_RELAX("lb-relax", ScipEngine.VERSION),
    /** Large neighbourhood search whose {@link Options#policy} was trained to imitate local branching. */
    IL_LNS("il-lns", ScipEngine.VERSION),
    /** Large neighbourhood search whose {@link Options#policy} was trained on local branching with a contrastive loss. */
    CL_LNS("cl-lns", ScipEngine.VERSION);

    private final String id;
    private final String version;

    Baseline(String id, String version) {
        this.id = id;
        this.version = version;
    }

    /** Returns the name that {@code --method} takes. */
    public String id() {
        return id;
    }

    /** Returns the solver's version. A run fails if it finds another one on the class path. */
    public String version() {
        return version;
    }

    /** Tells whether it is a large neighbourhood search, which takes {@link Options#neighbourhoodSize}. */
    public boolean isLns() {
        return this == RANDOM_LNS || this == LB_RELAX || isLearned();
    }

    /** Tells whether it needs an {@link Options#policy}. */
    public boolean isLearned() {
        return this == IL_LNS || this == CL_LNS;
    }

    /**
     * Returns one line with the cause and the remedy if this baseline cannot run here. OR-Tools needs its native
     * libraries for this platform. Where Gurobi is built in, the first call tries its licence in a child JVM, and later calls repeat that answer.
     */
    public Optional<String> unavailable() {
        return this == GUROBI
                ? Gurobi.unavailable()
                : NativeCache.absence().or(MemoryLimit::fault).map(why -> id + " cannot run here: " + why);
    }

    /**
     * Solves a model. Of the options it uses the time limit, the seed, the threads, the start, the gap, the listeners,
     * {@code stopWhen} and, for LNS, the neighbourhood size and the policy.
     * An interrupt of the calling thread ends the search as {@code stopWhen} does.
     *
     * <p>The clock starts once the solver holds the model. A solution or proof that comes after the limit does not
     * count, and neither does a solution that fails the {@link org.ilpt.Checker}. Several threads may call this at once.
     *
     * @throws InputException if the baseline is {@link #unavailable}, the only budget is in steps, the model proves
     *     unbounded, it has a variable that CP-SAT cannot hold, or the policy is missing, damaged or another method's
     * @throws BaselineException if the solver cannot start, fails or crashes
     */
    public Result solve(Model model, Options options) {
        double seconds = options.timeLimit()
                .orElseThrow(() -> new InputException(id + " counts no steps; give it a time limit in seconds"));
        requireAvailable();
        if (this == CP_SAT) {
            Domains.requireIntegers(model);
            new Domains(model).warning(model).ifPresent(options.warningListener());
        } else if (this == GUROBI) {
            Gurobi.warning(Path.of("")).ifPresent(options.warningListener());
        }
        Job job = new Job(
                model,
                seconds,
                options.seed(),
                options.threads(),
                options.neighbourhoodSize(),
                isLearned() ? Optional.of(Policy.of(id, options.policy())) : Optional.empty(),
                options.start().map(start -> startValues(start.asStartFor(model, options.warningListener()))));
        IncumbentValidator validator = new IncumbentValidator(model, seconds, options);
        job.start().ifPresent(validator::offerStart);
        try (ChildProcess child = start(job)) {
            return new Supervisor(child, validator, options.stopWhen()).run();
        }
    }

    /** Starts its child JVM. */
    ChildProcess start(Job job) {
        // LNS spends time in Java, so its thread waits for the optimising compiler.
        String compiler = isLns() ? "-XX:-BackgroundCompilation" : ChildProcess.QUICK_COMPILER;
        ChildProcess child = ChildProcess.start(id, List.of(compiler, Child.class.getName(), name()), job);
        return this == GUROBI ? child.holdingLicence() : child;
    }

    private static double[] startValues(Solution start) {
        double[] values = start.values();
        if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new InputException("the start has an infinite value; give a number, or NaN to leave a value open");
        }
        return values;
    }

    void requireAvailable() {
        unavailable().ifPresent(line -> {
            throw new InputException(line);
        });
    }

    /** Is the child's {@link ChildLoop.Loader}. */
    Engine load(Path temporaryFolder) throws IOException {
        return switch (this) {
            case SCIP -> new ScipEngine(OrTools.load(temporaryFolder), "");
            case DINS, GINS, RINS, RENS -> new ScipEngine(OrTools.load(temporaryFolder), ScipHeuristics.favouring(id));
            case CP_SAT -> new CpSatEngine(temporaryFolder);
            case GUROBI -> Gurobi.load();
            case RANDOM_LNS -> new LnsEngine(OrTools.load(temporaryFolder), job -> new RandomDestroy(job.model()));
            case LB_RELAX -> new LnsEngine(OrTools.load(temporaryFolder), job -> new LbRelaxDestroy(job.model()));
            case IL_LNS, CL_LNS ->
                new LnsEngine(
                        OrTools.load(temporaryFolder),
                        job -> new LearnedDestroy(job.model(), job.policy().orElseThrow()));
        };
    }
}
