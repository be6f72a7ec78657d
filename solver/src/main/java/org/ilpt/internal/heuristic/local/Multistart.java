package org.ilpt.internal.heuristic.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ilpt.AutoPart;
import org.ilpt.internal.heuristic.Candidate;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.InfeasiblePoint;
import org.ilpt.internal.heuristic.PartitionCrossover;
import org.ilpt.internal.heuristic.ReducedCostCore;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.lp.Relaxation;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.Reduction;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Runs a local search again and again, each run longer than the last and by the configuration that a {@link RankBandit}
 * chooses. Once the rows have dual values, the runs use those, and another bandit chooses their core. Each result is crossed with the best solution.
 */
public final class Multistart implements Heuristic {

    private static final double FIRST_RUN_WORK = 1e7;
    private static final double FIRST_RUN_WORK_PER_NONZERO = 30;

    /** A run takes the rest of the budget if no more than this many of its length remain. */
    private static final double LAST_RUN_STRETCH = 2;

    private static final int SETUP_WORK_PER_SIZE = 15;
    private static final int FEWEST_JUDGED = 4;

    private final Problem problem;
    private final LocalSearchFamily family;
    private final Set<AutoPart> without;
    private final Rng rng;
    private final Reduction whole;
    private final double[] start;
    private final boolean exact;
    private boolean startsNear;
    private final RecentRuns recent = new RecentRuns();
    private RankBandit<Configuration> configurations;
    private RankBandit<Integer> depths;
    private @Nullable Relaxation guide;
    /** Whether the current run began elsewhere than at the best solution. */
    private boolean explores;

    private @Nullable LocalSearchRun run;

    private long work;
    private int explorations;
    private double bestExplored = Double.POSITIVE_INFINITY;
    private double priority = 1;

    /** Takes the user's start, if there is one. The first run then stays near it. */
    public Multistart(
            Problem problem, LocalSearchFamily family, Optional<double[]> start, Set<AutoPart> without, Rng rng) {
        this.problem = problem;
        this.family = family;
        this.without = without;
        this.rng = rng;
        this.start = start.orElseGet(problem::nearestToZero);
        startsNear = start.isPresent();
        whole = Reduction.none(problem);
        exact = problem.hasExactRows();
        configurations = new RankBandit<>(family.configurations(), rng);
        depths = new RankBandit<>(List.of(ReducedCostCore.WHOLE), rng);
    }

    @Override
    public double priority(SharedState shared) {
        return priority;
    }

    /** A long run pays only at its end, so the runs so far earn more time by ending near the best solution, even if behind it. */
    private void judge(double cost, double best) {
        bestExplored = Math.min(bestExplored, cost);
        double behind = (bestExplored - best) / Math.max(Math.abs(best), problem.meanCost());
        if (++explorations >= FEWEST_JUDGED && Double.isFinite(best)) {
            priority = behind <= 0 ? 4 : behind < 0.01 ? 2 : behind < 0.1 ? 1 : 0.5;
        }
    }

    @Override
    public void run(Turn turn) {

        if (guide == null && !startsNear && relaxation(turn).isPresent()) {
            // Restarting with dual values gains more than finishing a run without them.
            run = null;
        }
        LocalSearchRun current = run == null ? begin(turn) : run;
        current.advance(turn);
        turn.work.add(run == null ? SETUP_WORK_PER_SIZE * problem.size() : 0);
        work += turn.work.done();
        run = current.isOver() ? null : current;
        if (current.bestCost() < Incumbents.threshold(turn.shared.bestCost())
                || (current.isOver() && Double.isFinite(current.bestCost()))) {
            submit(current, turn);
        }
        if (current.isOver()) {
            if (!without.contains(AutoPart.CROSSOVER)) {
                turn.shared.best().ifPresent(best -> cross(best.values(), current, turn));
            }
            if (explores) {
                judge(current.bestCost(), Math.min(current.bestCost(), turn.shared.bestCost()));
            }
            double rank = recent.rank(current);
            if (!startsNear) {
                configurations.report(rank);
            }
            depths.report(rank);
            startsNear = false;
        }
        if (current.fewestViolated() > 0 && current.fewestViolated() < turn.shared.fewestViolated()) {
            turn.submitInfeasible(new InfeasiblePoint(current.best(), current.fewestViolated()));
        }
    }

    private void submit(LocalSearchRun current, Turn turn) {
        double[] best = current.best();
        if (!exact && !problem.isFeasible(best)) {
            // Rounding made the point look feasible, so it must not hide the run's later ones.
            current.forgetBest();
            return;
        }
        turn.submit(best);
    }

    private void cross(double[] solution, LocalSearchRun over, Turn turn) {
        double[] child = PartitionCrossover.of(problem, solution, over.best());
        turn.submit(PartitionCrossover.of(problem, child, over.current()));
    }

    private Optional<Relaxation> relaxation(Turn turn) {
        return turn.shared.relaxation().filter(known -> family.usesDuals() && !without.contains(AutoPart.PRICES));
    }

    private LocalSearchRun begin(Turn turn) {
        Optional<Relaxation> relaxation = relaxation(turn);
        relaxation.ifPresent(this::follow);
        Configuration configuration = startsNear ? family.polishing() : configurations.next((double) work);
        int depth = depths.next((double) work);
        double[] from = turn.shared.best().map(Candidate::values).orElse(start);
        Reduction core = whole;
        double[] duals = new double[problem.rowCount()];
        if (relaxation.isPresent()) {
            double[] rounded = problem.nearestPoint(relaxation.get().values());
            from = startsNear || turn.shared.hasSolution() ? from : rounded;
            if (depth != ReducedCostCore.WHOLE) {
                core = new ReducedCostCore(problem, relaxation.get(), depth, from).reduction();
            }
            from = configuration.start() == Configuration.Start.EITHER && rng.nextLong() < 0 ? rounded : from;
            duals = core.ofRows(relaxation.get().duals());
        }

        explores = configuration.start() == Configuration.Start.AFRESH
                || !Arrays.equals(
                        from, turn.shared.best().map(Candidate::values).orElse(null));

        LocalSearch search = configuration.factory().make(core.problem(), duals, core.project(from), rng);
        return new LocalSearchRun(configuration, core, search, length(turn), turn);
    }

    /** Runs that had a worse relaxation say little of those to come. */
    @SuppressWarnings("ReferenceEquality")
    private void follow(Relaxation relaxation) {
        if (guide == null) {
            configurations = new RankBandit<>(family.configurations(), rng);
        }
        if ((guide == null || guide.exact() != relaxation.exact())
                && family.usesCores()
                && !without.contains(AutoPart.CORES)) {
            depths = new RankBandit<>(ReducedCostCore.usefulDepths(problem, relaxation), rng);
        }
        if (guide != relaxation) {
            guide = relaxation;
            explorations = 0;
            priority = Math.max(2, priority);
        }
    }

    private double length(Turn turn) {
        double first = Math.min(FIRST_RUN_WORK, 2e4 * problem.variableCount())
                + FIRST_RUN_WORK_PER_NONZERO * problem.nonzeroCount();
        double length = Math.max(first, family.growth() * (double) work);
        double left = (double) work * (1 - turn.progress) / turn.progress;
        return work > 0 && left < LAST_RUN_STRETCH * length ? 2 * LAST_RUN_STRETCH * length : length;
    }
}
