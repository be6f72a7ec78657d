package org.ilpt.baselines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.ilpt.InputException;
import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solver;
import org.ilpt.Subsolver;
import org.ilpt.Subsolver.Role;
import org.ilpt.baselines.cpsat.CpSatEngine;
import org.ilpt.baselines.cpsat.Domains;
import org.ilpt.baselines.hybrid.ChildSession;
import org.ilpt.baselines.hybrid.CpSatPortfolio;
import org.ilpt.baselines.hybrid.ScipSubsolverEngine;
import org.ilpt.baselines.hybrid.ScipSubsolverEngine.Emphasis;
import org.ilpt.baselines.process.MemoryLimit;
import org.ilpt.baselines.process.Watchdog;
import org.ilpt.baselines.scip.NativeCache;
import org.ilpt.baselines.scip.ScipEngine;

/**
 * {@link Method#AUTO} with SCIP and CP-SAT among its heuristics. SCIP solves sub-MIPs around the pool's solutions, and searches the whole model
 * for a bound and a proof. CP-SAT looks for a first solution of an integer model. Each runs in a child JVM, as a {@link Baseline} does.
 */
public final class Hybrid {
    /** The name that {@code --method} takes. */
    public static final String ID = "hybrid";

    /** The versions of the solvers that it runs. */
    public static final String VERSION = ScipEngine.VERSION + ", " + CpSatEngine.VERSION;

    /** Ctrl-C may end a child before the caller has asked to stop, so a warning waits this long. */
    private static final long SIGNAL_NANOS = 300_000_000;

    private record Warning(String text, long nanos) {}

    private final Options options;
    private final List<ChildSession> sessions = new ArrayList<>();
    private final Queue<Warning> warnings = new ConcurrentLinkedQueue<>();
    private boolean closed;
    private boolean stopped;

    private Hybrid(Options options) {
        this.options = options;
    }

    /** Returns one line with the cause and the remedy if it cannot run here. */
    public static Optional<String> unavailable() {
        return NativeCache.absence()
                .or(MemoryLimit::fault)
                .or(
                        () -> Watchdog.isSupported()
                                ? Optional.empty()
                                : Optional.of(
                                        "it pauses its solvers through /bin/sh, which this system lacks; choose auto, or on Windows run ilpt under WSL"))
                .map(why -> ID + " cannot run here: " + why);
    }

    /**
     * Searches as {@link Solver#solve} does with {@link Method#AUTO}, and takes the same options but for a step budget. The threads are the
     * total, and the clock runs while the solvers load. One that crashes or stalls is reported to the warning listener, and the search
     * goes on. No process outlives the call. Several threads may call this at once.
     *
     * @throws InputException if it is {@link #unavailable}, or the options have a step budget or another method
     */
    public static Result solve(Model model, Options options) {
        if (options.steps().isPresent()) {
            throw new InputException(ID + " counts no steps; give it a time limit in seconds");
        }
        unavailable().ifPresent(line -> {
            throw new InputException(line);
        });
        return new Hybrid(options).search(model);
    }

    private Result search(Model model) {
        List<Subsolver> subsolvers = new ArrayList<>(options.subsolvers());
        String scip = ScipSubsolverEngine.class.getName();
        subsolvers.add(new ChildSolver("SCIP, sub-MIPs", Role.SUB_MIPS, List.of(scip), part -> true));
        // One for each of the workers 1, 2, 4 and 6 that there is.
        int fullSearches = (options.chains().orElse(options.threads()) + 1) / 2;
        Arrays.stream(Emphasis.values())
                .limit(fullSearches)
                .forEach(emphasis -> subsolvers.add(new ChildSolver(
                        "SCIP, " + emphasis.label, Role.FULL_SEARCH, List.of(scip, emphasis.name()), part -> true)));
        subsolvers.add(new ChildSolver(
                "CP-SAT", Role.FIRST_SOLUTION, List.of(CpSatPortfolio.class.getName()), Domains::canHold));
        try {
            Result result = Solver.solve(
                    model,
                    options.toBuilder()
                            .subsolvers(subsolvers)
                            .stopWhen(this::isStopAsked)
                            .build());
            if (!stopped && !options.stopWhen().getAsBoolean()) {
                passWarnings(0);
            }
            return result;
        } finally {
            close();
        }
    }

    private boolean isStopAsked() {
        stopped = options.stopWhen().getAsBoolean();
        if (!stopped) {
            passWarnings(SIGNAL_NANOS);
        }
        return stopped;
    }

    private void passWarnings(long leastAge) {
        for (Warning next = warnings.peek();
                next != null && System.nanoTime() - next.nanos() >= leastAge;
                next = warnings.peek()) {
            options.warningListener().accept(warnings.remove().text());
        }
    }

    private synchronized void close() {
        closed = true;
        sessions.forEach(ChildSession::close);
    }

    private final class ChildSolver implements Subsolver {
        private final String name;
        private final Role role;
        private final List<String> main;
        private final Predicate<Model> takes;

        ChildSolver(String name, Role role, List<String> main, Predicate<Model> takes) {
            this.name = name;
            this.role = role;
            this.main = main;
            this.takes = takes;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Role role() {
            return role;
        }

        @Override
        public Session open() {
            ChildSession session = new ChildSession(
                    name, main, takes, options.seed(), text -> warnings.add(new Warning(text, System.nanoTime())));
            synchronized (Hybrid.this) {
                sessions.add(session);
                if (closed) {
                    // A thread that was left behind may get here after the search has returned.
                    session.close();
                }
            }
            return session;
        }
    }
}
