package org.ilpt.internal.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.ilpt.AutoPart;
import org.ilpt.HeuristicStatistics;
import org.ilpt.Options;
import org.ilpt.internal.heuristic.InfeasiblePoint;
import org.ilpt.internal.heuristic.RaySearch;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.heuristic.lns.StartCompletion;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Proof;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.SearchDiagnostics;
import org.ilpt.internal.search.Termination;
import org.ilpt.internal.search.Work;
import org.ilpt.internal.search.WorkerPool;

/**
 * Searches a presolved problem. Each chain is a {@link Worker} whose heuristics take turns, and all share their {@link Findings}.
 * Under a time limit the workers run freely. Under a step budget they run in rounds and report in order, so nothing depends on the
 * clock or on which thread runs which.
 */
final class Portfolio {
    /** A step is this much work for each chain, which takes a few microseconds. */
    static final int WORK_PER_STEP = 1000;

    private static final int CHAINS_UNDER_STEPS = 2;

    /** The search for a ray has this work before all others, and then this prior for as long as there is no bound. */
    private static final long FIRST_RAY_WORK = 300_000;

    private static final double RAY_PRIOR = 0.5;

    /** A turn is this share of the work so far, between these limits. */
    private static final double TURN_SHARE = 0.05;

    private static final long SHORTEST_TURN = 10_000;
    private static final long LONGEST_TURN = 5_000_000;

    private final Options options;
    private final Budget budget;
    private final Incumbents incumbents;
    private final Problem problem;
    private final Findings findings;
    private final List<Worker> workers = new ArrayList<>();
    private boolean mayStall;

    Portfolio(Problem original, Presolved presolved, Options options, Budget budget, Incumbents incumbents) {
        this.options = options;
        this.budget = budget;
        this.incumbents = incumbents;
        problem = presolved.problem();
        Optional<double[]> start = options.start().map(given -> presolved.project(given.values()));
        findings = new Findings(original, presolved, incumbents, start);
        double[] first = start.orElseGet(problem::nearestToZero);
        Optional<RaySearch> rays = findings.shared().bound() == Double.NEGATIVE_INFINITY && proves()
                ? Optional.of(new RaySearch(original, new Rng(options.seed(), -1), incumbents::submitRay))
                : Optional.empty();
        rays.ifPresent(search -> search.run(new Work(FIRST_RAY_WORK)));
        if (problem.isFeasible(first)) {
            findings.offer(first, start.isPresent() ? "start" : "trivial", 0);
        }
        Heuristics heuristics = new Heuristics(problem, findings, options.without(), start);
        SubsolverArms subsolvers = new SubsolverArms(heuristics, findings);
        int chains = options.chains().orElse(budget.countsSteps() ? CHAINS_UNDER_STEPS : options.threads());
        Optional<double[]> incomplete = options.start()
                .map(given -> IntStream.range(0, first.length)
                        .mapToDouble(j -> given.value(presolved.original(j)))
                        .toArray())
                .filter(given -> Arrays.stream(given).anyMatch(Double::isNaN) || !problem.isFeasible(first));
        for (int c = 0; c < chains; c++) {
            Rng rng = new Rng(options.seed(), c);
            List<Arm> arms = new ArrayList<>(heuristics.arms(c == 0, rng));
            arms.addAll(subsolvers.arms(options.subsolvers(), c, chains, rng));
            if (c == 0) {
                incomplete.ifPresent(given -> arms.add(new Arm(
                        "completed start",
                        0,
                        shared -> shared.hasSolution() ? 2 : 30,
                        () -> new StartCompletion(problem, given, rng))));
                rays.filter(search -> !search.isFinished())
                        .ifPresent(search -> arms.add(new Arm(
                                "ray", 0, shared -> Double.isInfinite(shared.bound()) ? RAY_PRIOR : 0, () -> search)));
            }
            workers.add(new Worker(
                    arms, !options.without().contains(AutoPart.BANDIT), budget.countsSteps(), incumbents::warn));
        }
    }

    /**
     * Searches from this step of the budget on.
     *
     * @param mayStall whether to end early, for another search to take over, once a tree is exhausted without a proof
     */
    Termination run(long firstStep, boolean mayStall) {
        if (problem.variableCount() == 0) {
            return new Termination(problem.rowCount() > 0 ? Proof.NO_SOLUTION : findings.proof(), firstStep);
        }
        // A subsolver may yet find the proof.
        this.mayStall = mayStall && proves() && options.subsolvers().isEmpty();
        long steps = search(firstStep);
        if (proof() == Proof.NONE_BETTER && !budget.isCutShort()) {
            findings.polishBest(steps);
        }
        SharedState shared = findings.shared();
        if (!shared.hasSolution()) {
            shared.leastViolated()
                    .map(InfeasiblePoint::values)
                    .map(findings.presolved::postsolve)
                    .ifPresent(values -> incumbents.noteLastPoint(values, steps, "least violated point"));
        }

        return new Termination(proof(), steps, SearchDiagnostics.of(statistics()));
    }

    private List<HeuristicStatistics> statistics() {
        return workers.stream().flatMap(Worker::statistics).toList();
    }

    private boolean proves() {
        return !options.without().contains(AutoPart.PROOFS);
    }

    private Proof proof() {
        return proves() ? findings.proof() : Proof.NOTHING;
    }

    private boolean isOver(long step) {
        return budget.isSpent(step) || proof() != Proof.NOTHING || (mayStall && findings.isExhausted());
    }

    /** Returns the steps done. */
    private long search(long firstStep) {
        try (WorkerPool pool = new WorkerPool(Math.min(options.threads(), workers.size()))) {
            return budget.countsSteps() ? searchInRounds(pool, firstStep) : searchFreely(pool, firstStep);
        }
    }

    private long searchInRounds(WorkerPool pool, long firstStep) {
        long step = firstStep;
        while (!isOver(step)) {
            double progress = budget.progress(step);
            step += Math.min(budget.stepsLeft(step), turnLength((step - firstStep) * WORK_PER_STEP) / WORK_PER_STEP);
            long quota = (step - firstStep) * WORK_PER_STEP;
            SharedState shared = findings.shared();
            pool.forEach(workers.size(), c -> {
                Worker worker = workers.get(c);
                if (worker.work < quota) {
                    worker.run(new Turn(
                            shared, Math.min(LONGEST_TURN, quota - worker.work), progress, options.checkState()));
                }
            });
            for (Worker worker : workers) {
                worker.report(findings, step);
            }
        }
        return step;
    }

    private long searchFreely(WorkerPool pool, long firstStep) {
        AtomicLong work = new AtomicLong();
        LongSupplier step = () -> firstStep + work.get() / workers.size() / WORK_PER_STEP;
        pool.run(member -> {
            for (int c = member;
                    !isOver(step.getAsLong()) && !pool.hasFailed();
                    c = c + pool.size() < workers.size() ? c + pool.size() : member) {
                Worker worker = workers.get(c);
                Turn turn =
                        new Turn(findings.shared(), turnLength(worker.work), budget.progress(0), options.checkState());
                worker.run(turn);
                work.addAndGet(turn.work.done());
                worker.report(findings, step.getAsLong());
            }
        });
        return step.getAsLong();
    }

    private long turnLength(long workSoFar) {
        return Math.min(LONGEST_TURN, SHORTEST_TURN + 5 * problem.size() + (long) (TURN_SHARE * (double) workSoFar));
    }
}
