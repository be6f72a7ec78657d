package org.ilpt.internal.lp;

import java.util.Optional;
import org.ilpt.internal.problem.Bounds;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/**
 * Solves a problem's LP relaxation from scratch and as accurately as it can: under perturbed costs, then under the true ones, and
 * last with iterative refinement of the primal and dual values. It can pause after any iteration.
 */
public final class LinearProgram {
    private final Problem problem;
    private final DualSimplex simplex;
    private DualSimplex.Outcome outcome = DualSimplex.Outcome.UNFINISHED;
    private boolean perturbed = true;

    public LinearProgram(Problem problem, Rng rng) {
        this.problem = problem;
        simplex = new DualSimplex(problem, rng);
    }

    /** Goes on until the work is spent, and tells whether it has ended. */
    public boolean run(Work work) {
        while (outcome == DualSimplex.Outcome.UNFINISHED && !work.isSpent()) {
            outcome = simplex.solve(Double.POSITIVE_INFINITY, work);
            if (outcome == DualSimplex.Outcome.OPTIMAL && perturbed) {
                perturbed = false;
                simplex.perturb(false);
                outcome = DualSimplex.Outcome.UNFINISHED;
            }
        }
        return outcome != DualSimplex.Outcome.UNFINISHED;
    }

    /**
     * Returns the last basis's values, each moved within its bounds and, for an integer variable, rounded. Whatever the simplex method
     * concluded, they are a solution only if they pass a check of the rows.
     */
    public double[] vertex() {
        return problem.nearestPoint(simplex.refinedValues());
    }

    /** Returns the dual values of an optimal basis, signed as {@link DualSimplex#duals} are. */
    public Optional<double[]> duals() {
        return outcome == DualSimplex.Outcome.OPTIMAL ? Optional.of(simplex.refinedDuals()) : Optional.empty();
    }

    /** Returns a cost that no solution within these bounds is below. It is infinity if there is provably none. */
    public double bound(Bounds bounds) {
        Lagrangian lagrangian = new Lagrangian(problem, bounds);
        if (outcome == DualSimplex.Outcome.INFEASIBLE) {
            lagrangian.combineRay(simplex.ray());
            if (lagrangian.bound() > 0) {
                return Double.POSITIVE_INFINITY;
            }
        }
        lagrangian.combineDuals(simplex.refinedDuals(), simplex::value);
        return lagrangian.bound();
    }
}
