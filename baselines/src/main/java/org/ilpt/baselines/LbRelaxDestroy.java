package org.ilpt.baselines;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.Solution;

/**
 * LB-RELAX (Huang, Ferber, Tian, Dilkina and Steiner, "Local Branching Relaxation Heuristics for Integer Linear
 * Programs", CPAIOR 2023). It solves the LP relaxation within distance k of the incumbent, and frees a random k of the
 * variables that the LP moves. If it moves fewer, random others make up the number.
 *
 * <p>The distance is Σ (x - lower) over the integer variables at their lower bound, plus Σ (upper - x) over those at
 * their upper bound. For binary variables that is the Hamming distance.
 */
final class LbRelaxDestroy implements DestroyPolicy {
    private static final double TOLERANCE = 1e-6;

    private final Model model;
    private final int[] integers;
    private final RandomDestroy shuffle;
    private final MPSolver lp = new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    private final MPVariable[] variables;
    private final MPConstraint distance;

    LbRelaxDestroy(Model model) {
        this.model = model;
        integers = DestroyPolicy.integerVariables(model);
        shuffle = new RandomDestroy(model);
        variables = OrTools.copy(model, lp);
        distance = lp.makeConstraint();
    }

    @Override
    public int[] choose(Solution incumbent, int size, Random random) {
        BitSet moved = moved(incumbent, size);
        int[] order = shuffle.choose(incumbent, integers.length, random);
        return IntStream.concat(
                        IntStream.of(order).filter(moved::get),
                        IntStream.of(order).filter(j -> !moved.get(j)))
                .limit(size)
                .toArray();
    }

    /** Returns the integer variables whose LP values differ from the incumbent's, or none if the LP has no optimum. */
    private BitSet moved(Solution incumbent, int radius) {
        double rightSide = radius;
        for (int j : integers) {
            double value = incumbent.value(j);
            int direction = value - model.lower(j) < 0.5 ? 1 : model.upper(j) - value < 0.5 ? -1 : 0;
            distance.setCoefficient(variables[j], direction);
            rightSide += direction * value;
        }
        distance.setUb(rightSide);
        BitSet moved = new BitSet();
        if (lp.solve() == MPSolver.ResultStatus.OPTIMAL) {
            for (int j : integers) {
                moved.set(j, Math.abs(variables[j].solutionValue() - incumbent.value(j)) > TOLERANCE);
            }
        }
        return moved;
    }
}
