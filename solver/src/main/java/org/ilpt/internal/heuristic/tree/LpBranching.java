package org.ilpt.internal.heuristic.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.ilpt.internal.lp.DualSimplex;
import org.ilpt.internal.lp.Relaxation;
import org.ilpt.internal.problem.Locks;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.VariableType;
import org.ilpt.internal.propagation.Trail;
import org.ilpt.internal.search.Work;
import org.jspecify.annotations.Nullable;

/**
 * Branches on the fractional values of the LP relaxation. Each descent is a dive by another {@link DivingRule}, and goes on as branch
 * and bound until the next restart. While LPs are slow, a dive rounds several variables between them.
 */
public final class LpBranching implements Branching {
    private static final double INTEGRALITY = 1e-6;
    private static final double FIRST_PRIORITY = 5;
    private static final int FEWEST_CONFLICTS = 10;

    /** Added to the decisions so far, and to the fractional values that they have removed, before one is divided by the other. */
    private static final double SMOOTHING = 30;

    /** After its first conflict, a descent backtracks for this multiple of the work so far. A descent by pseudocosts gets more. */
    private static final double BACKTRACKING = 1;

    private static final double TREE_BACKTRACKING = 4;

    /** Without a solution, conflict-driven search then goes on from there for this number of conflicts. */
    private static final int FINISHING_CONFLICTS = 100;

    private static final List<DivingRule> RULES = List.of(
            DivingRule.LARGEST_FRACTION,
            DivingRule.GUIDED,
            DivingRule.FRACTIONAL,
            DivingRule.PSEUDOCOST,
            DivingRule.VECTOR_LENGTH,
            DivingRule.PSEUDOCOST);

    /** A decision {@code literal >= value}, which the LP's solution misses by a distance. A lower score comes first. */
    private record Rounding(int literal, double value, double distance, double score) {}

    private final long diveWork;
    private final int firstRule;
    private final Luby luby = new Luby();
    private final Deque<Rounding> pending = new ArrayDeque<>();
    private @Nullable Pseudocosts pseudocosts;
    private DualSimplex.@Nullable Snapshot rootBasis;
    private Optional<Relaxation> root = Optional.empty();
    private DivingRule rule = DivingRule.FRACTIONAL;
    private int dives;
    private boolean dived;
    private double backtracking;
    private int mostFractional;
    private long conflicts;
    private long descentWork;
    private double descentLimit;
    private boolean finishing;
    private boolean solving;
    private boolean ignoresCutoff;

    /** Whether the LP has nothing more to say, so that the variable order decides until the next conflict. */
    private boolean following;

    /** The last decision, if it was the only one since the last LP, and that LP's objective. */
    private @Nullable Rounding last;

    private double lastObjective;
    private double meanNodeWork;
    private long lpWork;
    private long allLpWork;
    private long rootWork;

    /**
     * Dive k has the budget k · {@code diveWork} / 4.
     *
     * @param firstRule where to begin among the rules
     */
    public LpBranching(long diveWork, int firstRule) {
        this.diveWork = diveWork;
        this.firstRule = firstRule;
    }

    @Override
    public Optional<Relaxation> root() {
        return root;
    }

    /** The root's LP and the first dives pay only once they end, so they get there sooner, unless they turn out to be slow. */
    @Override
    public double priority() {
        return dives < 2
                ? Math.max(1, FIRST_PRIORITY * Math.min(1, Math.pow((double) diveWork / (double) (allLpWork + 1), 2)))
                : 1;
    }

    @Override
    public long restart(TreeSearch search, Work work) {
        dives += dived ? 1 : 0;
        dived = false;

        rule = RULES.get((firstRule + dives) % RULES.size());
        if (rootBasis != null) {
            search.lp().takeBounds(work);
            search.lp().simplex.restore(rootBasis);
        }
        backtracking = rule == DivingRule.PSEUDOCOST ? TREE_BACKTRACKING * (double) luby.next() : BACKTRACKING;
        mostFractional = 0;
        conflicts = 0;
        descentWork = 0;
        finishing = false;
        following = false;
        return Long.MAX_VALUE;
    }

    @Override
    public void backtracked() {
        pending.clear();
        last = null;
        solving = false;
        following = finishing;
        if (conflicts++ == 0) {
            descentLimit = (1 + backtracking) * (double) descentWork;
        }
    }

    @Override
    public void branch(TreeSearch search, Work work) {
        if (!finishing && conflicts >= FEWEST_CONFLICTS && (double) descentWork > descentLimit) {
            finish(search);
            return;
        }
        Trail trail = search.trail;
        while (!pending.isEmpty()) {
            Rounding next = pending.remove();
            if (trail.bound(next.literal()) < next.value() && -trail.bound(next.literal() ^ 1) >= next.value()) {
                search.propagator.decide(next.literal(), next.value());
                return;
            }
        }
        if (following) {
            search.decideByOrder(work);
        } else {
            solve(search, work);
        }
    }

    /** Gives up the LP for this descent. */
    private void finish(TreeSearch search) {
        finishing = true;
        following = true;
        search.restartAfter(search.incumbent().isEmpty() ? FINISHING_CONFLICTS : 0);
    }

    private void solve(TreeSearch search, Work work) {
        NodeLp lp = search.lp();
        if (!solving) {
            lp.takeBounds(work);
            solving = true;
            ignoresCutoff = false;
            lpWork = 0;
        }
        long before = work.done();
        DualSimplex.Outcome outcome =
                lp.simplex.solve(ignoresCutoff ? Double.POSITIVE_INFINITY : search.cutoff(), work);
        lpWork += work.done() - before;
        allLpWork += work.done() - before;
        if (outcome == DualSimplex.Outcome.UNFINISHED) {
            if (search.trail.depth() > 0 && lpWork > rootWork / 2 + diveWork / 8) {
                dived = true;
                finish(search);
            }
            return;
        }
        learnFrom(search, outcome, work);
        if (search.prune(outcome, work)) {
            return;
        }
        // The perturbed costs may pass the cutoff where the true ones do not.
        ignoresCutoff = true;
        solving = outcome == DualSimplex.Outcome.CUTOFF;
        if (outcome == DualSimplex.Outcome.OPTIMAL) {
            plan(search, lp.simplex.values(), work);
        } else {
            following = !solving;
        }
    }

    private void learnFrom(TreeSearch search, DualSimplex.Outcome outcome, Work work) {
        DualSimplex simplex = search.lp().simplex;
        if (last != null && outcome != DualSimplex.Outcome.INFEASIBLE) {
            pseudocosts(search)
                    .observe(last.literal(), Math.max(0, simplex.objective() - lastObjective) / last.distance());
        }
        last = null;
        lastObjective = simplex.objective();
        if (search.trail.depth() > 0) {
            long nodeWork = lpWork + 10L * search.problem.variableCount();
            dived = true;
            descentWork += nodeWork;
            meanNodeWork += 0.2 * ((double) nodeWork - meanNodeWork);
        } else if (outcome == DualSimplex.Outcome.OPTIMAL) {
            rootBasis = simplex.snapshot();
            search.raiseRootBound(-search.lp().costProof(0, work).slack(search.trail));
            if (root.isEmpty()) {
                rootWork = lpWork;
                root = Optional.of(new Relaxation(simplex.values(), simplex.duals(), true));
            }
        }
    }

    private void plan(TreeSearch search, double[] values, Work work) {
        Problem problem = search.problem;
        List<Rounding> roundings = new ArrayList<>();
        for (int j = 0; j < values.length; j++) {
            if (Math.abs(values[j] - Math.rint(values[j])) > INTEGRALITY
                    && problem.isInteger(j)
                    && values[j] > search.trail.lower(j)
                    && values[j] < search.trail.upper(j)) {
                roundings.add(rounding(search, j, values[j]));
            }
        }
        work.add(3L * values.length + 40L * roundings.size());
        search.order.aimAt(values);
        if (roundings.isEmpty()) {
            following = !search.offer(values, work);
            return;
        }
        if (search.trail.depth() == 0 && dives == 0 && search.offer(new Locks(problem).round(problem, values), work)) {
            return;
        }
        // Rounding k at a time takes about (decisions to come / k) more LPs. Later dives may take longer.
        mostFractional = Math.max(mostFractional, roundings.size());
        double decisionsToCome = roundings.size()
                * Math.max(1, (search.trail.depth() + SMOOTHING) / (mostFractional - roundings.size() + SMOOTHING));
        double wanted = decisionsToCome * meanNodeWork / ((double) diveWork * (1 + dives) / 4);
        int count = (int) Math.max(1, Math.min(wanted, roundings.size() / 4.0));
        if (count == 1) {
            last = Collections.min(roundings, Comparator.comparingDouble(Rounding::score));
            pending.add(last);
        } else {
            roundings.sort(Comparator.comparingDouble(Rounding::score));
            pending.addAll(roundings.subList(0, count));
        }
    }

    private Rounding rounding(TreeSearch search, int j, double value) {
        Problem problem = search.problem;
        double fraction = value - Math.floor(value);
        boolean up = fraction >= 0.5;
        double score = Math.min(fraction, 1 - fraction);
        if (rule == DivingRule.LARGEST_FRACTION) {
            up = true;
            score = 1 - fraction;
        } else if (rule == DivingRule.GUIDED && search.incumbent().isPresent()) {
            up = search.incumbent().get()[j] > value;
            score = up ? 1 - fraction : fraction;
        } else if (rule == DivingRule.VECTOR_LENGTH) {
            up = problem.cost[j] >= 0;
            score = (up ? 1 - fraction : fraction)
                    * (Math.abs(problem.cost[j]) + Double.MIN_NORMAL)
                    / (problem.columns().length(j) + 1);
        } else if (rule == DivingRule.PSEUDOCOST) {
            double rising = pseudocosts(search).estimate(2 * j, 1 - fraction);
            double falling = pseudocosts(search).estimate(2 * j + 1, fraction);
            up = fraction > 0.7 || (fraction > 0.3 && rising <= falling);
            score = -Math.sqrt(rising) * Math.sqrt(falling);
        }
        score *= 1 + 0.1 * search.rng.nextDouble();
        if (problem.type[j] == VariableType.IMPLIED_INTEGER) {
            score = Double.MAX_VALUE;
        }
        return up
                ? new Rounding(2 * j, Math.ceil(value), 1 - fraction, score)
                : new Rounding(2 * j + 1, -Math.floor(value), fraction, score);
    }

    private Pseudocosts pseudocosts(TreeSearch search) {
        if (pseudocosts == null) {
            pseudocosts = new Pseudocosts(search.problem.variableCount());
        }
        return pseudocosts;
    }
}
