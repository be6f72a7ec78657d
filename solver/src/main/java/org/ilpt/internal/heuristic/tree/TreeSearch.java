package org.ilpt.internal.heuristic.tree;

import java.util.Arrays;
import java.util.Optional;
import org.ilpt.internal.lp.ContinuousLp;
import org.ilpt.internal.lp.DualSimplex;
import org.ilpt.internal.problem.Cutoff;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.propagation.Inequality;
import org.ilpt.internal.propagation.Propagator;
import org.ilpt.internal.propagation.Reason;
import org.ilpt.internal.propagation.Trail;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search with propagation, a clause learned from each conflict, and restarts. Each solution sets a cutoff for the
 * rest. Once the integers are fixed, an LP gives the continuous values. The search can pause after any decision or simplex iteration.
 */
public final class TreeSearch {
    final Problem problem;
    final Propagator propagator;
    final Trail trail;
    final VariableOrder order;
    final Rng rng;

    /** Whether phase saving is on: a variable is then branched towards its last value, and otherwise towards its fixed target. */
    boolean savesPhases = true;

    private final Branching branching;
    private final Cutoff cutoffs;
    private final boolean mixed;
    private @Nullable NodeLp lp;
    private @Nullable ContinuousLp leafLp;
    private Optional<double[]> incumbent = Optional.empty();
    private Optional<double[]> found = Optional.empty();
    private double incumbentCost = Double.POSITIVE_INFINITY;
    private double cutoff = Double.POSITIVE_INFINITY;
    private double rootBound = Double.NEGATIVE_INFINITY;
    private long conflictsLeft;
    private boolean hadConflict;
    private boolean atLeaf;
    private boolean leafRefined;
    private boolean exhausted;

    /** The least bound of the leaves that were given up without a proof. Exhausting the tree proves no more than that. */
    private double abandonedBound = Double.POSITIVE_INFINITY;

    public TreeSearch(Problem problem, Cutoff cutoffs, Branching branching, Rng rng) {
        this.problem = problem;
        this.branching = branching;
        this.rng = rng;
        propagator = new Propagator(problem);
        trail = propagator.trail;
        order = new VariableOrder(problem);
        this.cutoffs = cutoffs;
        mixed = problem.hasContinuous();
    }

    /** Looks only for solutions that cost less than this from now on, and is guided by the point. */
    public void setIncumbent(double[] point, double cost) {
        if (cost < incumbentCost) {
            incumbent = Optional.of(point);
            incumbentCost = cost;
        }
    }

    Optional<double[]> incumbent() {
        return incumbent;
    }

    double cutoff() {
        return cutoff;
    }

    /** Returns the best solution that it has found since the last call. */
    public Optional<double[]> takeSolution() {
        Optional<double[]> taken = found;
        found = Optional.empty();
        return taken;
    }

    public boolean isExhausted() {
        return exhausted;
    }

    /** Returns a cost that no solution is below. It is the incumbent's once that is proved optimal, and infinity if there is no solution. */
    public double bound() {
        return Math.min(incumbentCost, cutoffs.roundUp(exhausted ? Math.max(rootBound, abandonedBound) : rootBound));
    }

    public void run(Work work) {
        while (!exhausted && !work.isSpent()) {
            Reason conflict = propagator.propagate(work);
            if (conflict != null) {
                resolve(conflict, work);
            } else if (atLeaf) {
                completeLeaf(work);
            } else if (conflictsLeft <= 0 || isCutoffDue()) {
                restart(work);
            } else {
                branching.branch(this, work);
            }
        }
    }

    /** A descent that is under way goes on without the new cutoff until its first conflict, so that it is not cut short for ever. */
    private boolean isCutoffDue() {
        return cutoffs.below(incumbentCost) < cutoff && (trail.depth() == 0 || hadConflict);
    }

    private void restart(Work work) {
        work.add(order.release(trail, 0, savesPhases));
        propagator.backtrack(0);
        branching.backtracked();
        if (cutoffs.below(incumbentCost) < cutoff) {
            cutoff = cutoffs.below(incumbentCost);
            propagator.setCutoff(cutoff);
            work.add(problem.variableCount());
        }
        hadConflict = false;
        conflictsLeft = branching.restart(this, work);
    }

    /** Restarts after {@code conflicts} further conflicts. */
    void restartAfter(long conflicts) {
        conflictsLeft = conflicts;
    }

    void resolve(Reason conflict, Work work) {
        branching.conflictIn(conflict instanceof Inequality inequality ? inequality.row : -1);
        exhausted =
                !propagator.learn(conflict, order::bump, level -> work.add(order.release(trail, level, savesPhases)));
        order.decay();
        branching.backtracked();
        conflictsLeft--;
        hadConflict = true;
        atLeaf = false;
    }

    /** Decides by the variable order, or turns to the leaf if every integer is fixed. */
    void decideByOrder(Work work) {
        if (!order.decide(propagator, work)) {
            atLeaf = true;
            leafRefined = false;
            if (mixed) {
                lp().takeBounds(work);
            }
        }
    }

    NodeLp lp() {
        if (lp == null) {
            lp = new NodeLp(problem, trail, rng);
        }
        return lp;
    }

    void raiseRootBound(double bound) {
        rootBound = Math.max(rootBound, Math.min(bound, abandonedBound));
    }

    /** Takes a point as the incumbent if it is feasible and better, and tells whether it did. */
    boolean offer(double[] values, Work work) {
        double[] point = problem.nearestPoint(values);
        double cost = problem.costOf(point);
        work.add(problem.size());
        if (cost > cutoff || !problem.isFeasible(point)) {
            return false;
        }
        if (cost < incumbentCost) {
            found = Optional.of(point);
            branching.improved(Double.isFinite(incumbentCost) ? incumbentCost - cost : 0);
        }
        setIncumbent(point, cost);
        atLeaf = false;
        restartAfter(0);
        return true;
    }

    private void completeLeaf(Work work) {
        if (!mixed) {
            double[] values = new double[problem.variableCount()];
            Arrays.setAll(values, trail::lower);
            if (!offer(values, work)) {
                leave(problem.isSurelyInfeasible(values) ? Double.POSITIVE_INFINITY : problem.costOf(values), work);
            }
            return;
        }
        if (leafLp != null) {
            settleLeaf(leafLp, work);
            return;
        }
        DualSimplex simplex = lp().simplex;
        DualSimplex.Outcome outcome = simplex.solve(leafRefined ? Double.POSITIVE_INFINITY : cutoff, work);
        if (outcome == DualSimplex.Outcome.UNFINISHED) {
            return;
        }
        boolean settled =
                (outcome == DualSimplex.Outcome.OPTIMAL && offer(simplex.values(), work)) || prune(outcome, work);
        if (!settled && leafRefined) {
            // A solve from scratch is slow, and of use only while a proof is possible.
            if (abandonedBound > cutoff || Double.isInfinite(cutoff)) {
                double[] leaf = new double[problem.variableCount()];
                Arrays.setAll(leaf, trail::lower);
                leafLp = new ContinuousLp(problem, leaf, rng);
                work.add(10 * problem.size());
            } else {
                leave(Double.NEGATIVE_INFINITY, work);
            }
        }
        if (leafRefined || !settled) {
            // The true costs and a new factorisation get one try.
            simplex.perturb(leafRefined);
            leafRefined = !leafRefined;
        }
    }

    private void settleLeaf(ContinuousLp leaf, Work work) {
        if (leaf.run(work)) {
            leafLp = null;
            work.add(10 * problem.size());
            if (!offer(leaf.vertex(), work)) {
                leave(leaf.bound(trail), work);
            }
        }
    }

    /** Excludes the leaf, in which no solution costs less than this. */
    private void leave(double bound, Work work) {
        if (bound <= cutoff && bound < Double.POSITIVE_INFINITY) {
            abandonedBound = Math.min(abandonedBound, bound);
            propagator.mayExcludeAbove(Double.NEGATIVE_INFINITY);
        }
        resolve(Propagator.DECISIONS, work);
    }

    /**
     * Resolves the conflict that an LP's outcome proves, and tells whether there was one. Otherwise it fixes variables by their
     * reduced costs.
     */
    boolean prune(DualSimplex.Outcome outcome, Work work) {
        boolean infeasible = outcome == DualSimplex.Outcome.INFEASIBLE;
        if (!infeasible && Double.isInfinite(cutoff)) {
            return false;
        }
        Inequality proof = infeasible ? lp().infeasibilityProof(work) : lp().costProof(cutoff, work);
        boolean violated = !proof.propagate(trail);
        if (violated) {
            resolve(proof, work);
        }
        return violated;
    }
}
