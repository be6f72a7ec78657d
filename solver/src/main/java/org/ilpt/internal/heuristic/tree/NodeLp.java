package org.ilpt.internal.heuristic.tree;

import java.util.stream.IntStream;
import org.ilpt.internal.lp.DualSimplex;
import org.ilpt.internal.lp.Lagrangian;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.propagation.Inequality;
import org.ilpt.internal.propagation.Trail;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/** The LP relaxation under a trail's bounds on the integer variables, and the inequalities that its multipliers prove. */
final class NodeLp {
    final DualSimplex simplex;

    private final Problem problem;
    private final Trail trail;
    private final Lagrangian lagrangian;
    private final int[] integers;

    NodeLp(Problem problem, Trail trail, Rng rng) {
        this.problem = problem;
        this.trail = trail;
        simplex = new DualSimplex(problem, rng);
        lagrangian = new Lagrangian(problem, trail.root());
        integers = IntStream.range(0, problem.variableCount())
                .filter(problem::isInteger)
                .toArray();
    }

    void takeBounds(Work work) {
        for (int j : integers) {
            simplex.setBounds(j, trail.lower(j), trail.upper(j));
        }
        work.add(2L * integers.length);
    }

    /** Returns the inequality that the simplex method's ray gives. */
    Inequality infeasibilityProof(Work work) {
        work.add(lagrangian.combineRay(simplex.ray()));
        return Inequality.overIntegers(lagrangian.coefficients, -lagrangian.constant(), trail);
    }

    /** Returns the inequality that the duals give for a solution that costs at most the cutoff. Its slack is the cutoff less the LP's bound. */
    Inequality costProof(double cutoff, Work work) {
        work.add(lagrangian.combineDuals(simplex.duals(), simplex::value) + 3L * problem.variableCount());
        return Inequality.overIntegers(lagrangian.coefficients, cutoff - lagrangian.constant(), trail);
    }
}
