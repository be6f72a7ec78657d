package org.ilpt.baselines.lns;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.baselines.scip.Glop;
import org.ilpt.baselines.scip.OrTools;
import org.jspecify.annotations.Nullable;

/**
 * LB-RELAX (Huang, Ferber, Tian, Dilkina and Steiner, "Local Branching Relaxation Heuristics for Integer Linear
 * Programs", CPAIOR 2023). It solves the LP relaxation within distance k of the incumbent, and frees the k variables
 * that the LP moves furthest. Ties are broken at random, also among those that it does not move. The distance is that of
 * {@link Subproblem#withinDistance}.
 */
public final class LbRelaxDestroy implements DestroyPolicy {
    private static final double TOLERANCE = 1e-6;

    private final Model model;
    private final int[] integers;
    private final RandomDestroy shuffle;
    private final MPSolver lp = Glop.solver();
    private final MPVariable[] variables;
    private final MPConstraint distance;

    /** The last LP's moves, which serve again while the incumbent and k stay the same. */
    private double[] moves = {};

    private @Nullable Solution solvedAround;
    private int solvedRadius;

    public LbRelaxDestroy(Model model) {
        this.model = model;
        integers = DestroyPolicy.integerVariables(model);
        shuffle = new RandomDestroy(model);
        variables = OrTools.copy(model, lp);
        distance = lp.makeConstraint();
    }

    @Override
    public int[] choose(Solution incumbent, int size, Random random) {
        if (solvedAround == null || !incumbent.equals(solvedAround) || size != solvedRadius) {
            moves = moves(incumbent, size);
            solvedAround = incumbent;
            solvedRadius = size;
        }
        return IntStream.of(shuffle.choose(incumbent, integers.length, random))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -moves[j]))
                .limit(size)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns how far the LP moves each integer variable, in whole multiples of the tolerance, or zeros if it has no optimum. */
    private double[] moves(Solution incumbent, int radius) {
        double rightSide = radius;
        for (int j : integers) {
            int direction = Subproblem.direction(model, incumbent, j);
            distance.setCoefficient(variables[j], direction);
            rightSide += direction * incumbent.value(j);
        }
        distance.setUb(rightSide);
        double[] moved = new double[variables.length];
        if (lp.solve() == MPSolver.ResultStatus.OPTIMAL) {
            for (int j : integers) {
                moved[j] = Math.rint(Math.abs(variables[j].solutionValue() - incumbent.value(j)) / TOLERANCE);
            }
        }
        return moved;
    }
}
