package org.ilpt.internal.presolve;

import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.Reduction;

/** A presolved problem, and the way between its points and the original's. */
public final class Presolved {
    private final Reduction reduction;
    private final PostsolveStack stack;

    Presolved(Reduction reduction, PostsolveStack stack) {
        this.reduction = reduction;
        this.stack = stack;
    }

    /** Only leaves out the fixed variables, and the rows that cannot be violated. */
    public static Presolved barely(Problem problem) {
        return new Presolved(new Reduction(problem), new PostsolveStack());
    }

    public Problem problem() {
        return reduction.problem();
    }

    /** Returns the original's number of a variable that remains. */
    public int original(int variable) {
        return reduction.original(variable);
    }

    /** Returns the original's cost of a solution less the presolved problem's. */
    public double offset() {
        return reduction.fixedCost() + stack.offset.value();
    }

    /** Returns how far rounding may have moved a solution's cost with the {@link #offset} from its cost in the original. */
    public double costError() {
        return reduction.fixedCostError() + stack.offset.error();
    }

    /** Returns the original's values for the presolved problem's. */
    public double[] postsolve(double[] values) {
        double[] all = reduction.expand(values);
        stack.undo(all);
        return all;
    }

    /** Returns the presolved problem's values for the original's, which need not be whole or within the bounds. */
    public double[] ofOriginal(double[] values) {
        return reduction.ofVariables(stack.redo(values));
    }

    /** Returns the point of the presolved problem that is nearest to the original's values. */
    public double[] project(double[] values) {
        return reduction.project(stack.redo(values));
    }
}
