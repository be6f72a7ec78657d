package org.ilpt.internal.lp;

import org.ilpt.internal.problem.Bounds;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.Reduction;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/**
 * The LP of the continuous variables alone, with each integer variable fixed at a point's value. The integers' terms have moved to
 * the sides, so a big-M no longer spoils the scaling or the margin of a proof. Values and bounds are those of the whole problem.
 */
public final class ContinuousLp {
    private final Reduction reduction;
    private final LinearProgram lp;

    public ContinuousLp(Problem problem, double[] point, Rng rng) {
        reduction = new Reduction(problem.withIntegersAt(point));
        lp = new LinearProgram(reduction.problem(), rng);
    }

    /** Goes on until the work is spent, and tells whether it has ended. */
    public boolean run(Work work) {
        return lp.run(work);
    }

    /** Returns the values of {@link LinearProgram#vertex}, with the integers'. */
    public double[] vertex() {
        return reduction.expand(lp.vertex());
    }

    /** Returns a cost that no solution with these integers and within {@code bounds} is below. */
    public double bound(Bounds bounds) {
        Bounds ofContinuous = new Bounds() {
            @Override
            public double lower(int j) {
                return bounds.lower(reduction.original(j));
            }

            @Override
            public double upper(int j) {
                return bounds.upper(reduction.original(j));
            }
        };
        return lp.bound(ofContinuous) + reduction.fixedCost() - reduction.fixedCostError();
    }
}
