package org.ilpt.internal.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.AutoPart;
import org.ilpt.HeuristicStatistics;
import org.ilpt.Options;
import org.ilpt.internal.heuristic.InfeasiblePoint;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.presolve.Presolve;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Proof;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.SearchDiagnostics;
import org.ilpt.internal.search.Termination;
import org.ilpt.internal.search.WorkerPool;

/**
 * The method {@code auto}. After presolve, each chain is a {@link Worker} whose heuristics take turns, and all share their {@link Findings}.
 * Under a time limit the workers run freely. Under a step budget they run in rounds and report in order, so nothing depends on the
 * clock or on which thread runs which.
 */
public final class Portfolio {
    /** A step is this much work for each chain, which takes a few microseconds. */
    private static final int WORK_PER_STEP = 1000;

    private static final int CHAINS_UNDER_STEPS = 2;
    private static final double PRESOLVE_SHARE = 0.15;
    private static final int MANY_NONZEROS = 2_000_000;

    /** A turn is this share of the work so far, between these limits. */
    private static final double TURN_SHARE = 0.05;

    private static final long SHORTEST_TURN = 10_000;
    private static final long LONGEST_TURN = 5_000_000;

    /** An arm keeps about half of this. The rest is for the model and the garbage collector. */
    private static final long HEAP_BYTES_PER_ARM_AND_SIZE = 120;

    private final Options options;
    private final Budget budget;
    private final Problem problem;
    private final Findings findings;
    private final List<Worker> workers = new ArrayList<>();

    private Portfolio(Presolved presolved, Options options, Budget budget, Incumbents incumbents) {
        this.options = options;
        this.budget = budget;
        problem = presolved.problem();
        Optional<double[]> start = options.start().map(given -> presolved.project(given.values()));
        findings = new Findings(presolved, incumbents, start);
        double[] first = start.orElseGet(problem::nearestToZero);
        if (problem.isFeasible(first)) {
            findings.offer(first, start.isPresent() ? "start" : "trivial", 0);
        }
        Heuristics heuristics = new Heuristics(problem, findings, options.without(), start);
        int chains = options.chains().orElse(budget.countsSteps() ? CHAINS_UNDER_STEPS : options.threads());
        long armsThatFit = Math.max(
                1, Runtime.getRuntime().maxMemory() / (HEAP_BYTES_PER_ARM_AND_SIZE * (problem.size() + 1) * chains));
        Optional<double[]> incomplete = options.start()
                .map(given -> IntStream.range(0, first.length)
                        .mapToDouble(j -> given.value(presolved.original(j)))
                        .toArray())
                .filter(given -> Arrays.stream(given).anyMatch(Double::isNaN) || !problem.isFeasible(first));
        for (int c = 0; c < chains; c++) {
            Rng rng = new Rng(options.seed(), c);
            List<Arm> more = new ArrayList<>(heuristics.subsolverArms(options.subsolvers(), c, chains, rng));
            if (c == 0) {
                incomplete.ifPresent(given -> more.add(heuristics.completion(given, rng)));
            }
            List<Arm> arms = Stream.concat(
                            heuristics.arms(c == 0, rng).stream().limit(Math.max(1, armsThatFit - more.size())),
                            more.stream())
                    .toList();
            workers.add(
                    new Worker(new Bandit(arms, !options.without().contains(AutoPart.BANDIT)), budget.countsSteps()));
        }
    }

    /** Searches a problem that has no empty range. */
    public static Termination solve(Problem problem, Options options, Budget budget, Incumbents incumbents) {
        if (problem.nonzeroCount() >= MANY_NONZEROS) {
            tryCorners(problem, incumbents);
        }
        Optional<Presolved> presolved = options.without().contains(AutoPart.PRESOLVE)
                ? Optional.of(Presolved.barely(problem))
                : Presolve.thorough(problem, () -> budget.isSpent(0) || budget.progress(0) > PRESOLVE_SHARE);
        if (presolved.isEmpty()) {
            return new Termination(Proof.NO_SOLUTION, 0);
        }
        Problem left = presolved.get().problem();

        Portfolio portfolio = new Portfolio(presolved.get(), options, budget, incumbents);
        if (left.variableCount() == 0) {
            return new Termination(left.rowCount() > 0 ? Proof.NO_SOLUTION : portfolio.findings.proof(), 0);
        }
        long steps = portfolio.search();
        SharedState shared = portfolio.findings.shared();
        if (!shared.hasSolution()) {
            shared.leastViolated()
                    .map(InfeasiblePoint::values)
                    .map(presolved.get()::postsolve)
                    .ifPresent(incumbents::noteMiss);
        }

        return new Termination(portfolio.proof(), steps, SearchDiagnostics.of(portfolio.statistics()));
    }

    private List<HeuristicStatistics> statistics() {
        Map<String, HeuristicStatistics> byName = new LinkedHashMap<>();
        workers.stream()
                .flatMap(worker -> worker.bandit.arms.stream())
                .filter(arm -> arm.turns > 0)
                .forEach(arm -> byName.merge(
                        arm.name,
                        new HeuristicStatistics(arm.name, arm.seconds, arm.improvements),
                        (a, b) -> new HeuristicStatistics(
                                a.name(), a.seconds() + b.seconds(), a.improvements() + b.improvements())));
        return List.copyOf(byName.values());
    }

    /** Preparing a huge problem can take all the time there is, so first come the solutions of any packing or covering. */
    private static void tryCorners(Problem problem, Incumbents incumbents) {
        for (double value : new double[] {0, 1}) {
            double[] same = new double[problem.variableCount()];
            Arrays.fill(same, value);
            double[] corner = problem.nearestPoint(same);
            if (problem.isFeasible(corner)) {
                incumbents.submit(problem.costOf(corner), () -> corner, 0, "trivial");
            }
        }
    }

    private Proof proof() {
        return options.without().contains(AutoPart.PROOFS) ? Proof.NOTHING : findings.proof();
    }

    private boolean isOver(long step) {
        return budget.isSpent(step) || proof() != Proof.NOTHING;
    }

    /** Returns the steps done. */
    private long search() {
        try (WorkerPool pool = new WorkerPool(Math.min(options.threads(), workers.size()))) {
            return budget.countsSteps() ? searchInRounds(pool) : searchFreely(pool);
        }
    }

    private long searchInRounds(WorkerPool pool) {
        long step = 0;
        while (!isOver(step)) {
            double progress = budget.progress(step);
            step += Math.min(budget.stepsLeft(step), turnLength(step * WORK_PER_STEP) / WORK_PER_STEP);
            long quota = step * WORK_PER_STEP;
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

    private long searchFreely(WorkerPool pool) {
        AtomicLong work = new AtomicLong();
        LongSupplier step = () -> work.get() / workers.size() / WORK_PER_STEP;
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
