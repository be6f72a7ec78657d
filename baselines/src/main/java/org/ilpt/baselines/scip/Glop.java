package org.ilpt.baselines.scip;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.baselines.learning.Relaxation;

/** Solves LP relaxations with OR-Tools' simplex solver, which must be loaded. */
public final class Glop {
    private Glop() {}

    /** Returns an empty solver, which ignores integrality. */
    public static MPSolver solver() {
        return new MPSolver("", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    }

    public static Relaxation relax(Model model) {
        MPSolver lp = solver();
        try {
            List<MPVariable> variables = List.of(OrTools.copy(model, lp));
            if (lp.solve() != MPSolver.ResultStatus.OPTIMAL) {
                return Relaxation.none(model);
            }
            int sign = model.sense().sign();
            return new Relaxation(
                    variables.stream().mapToDouble(MPVariable::solutionValue).toArray(),
                    variables.stream().mapToDouble(x -> sign * x.reducedCost()).toArray(),
                    variables.stream().map(Glop::basis).toList(),
                    IntStream.range(0, model.rowCount())
                            .mapToDouble(i -> sign * lp.constraint(i).dualValue())
                            .toArray());
        } finally {
            lp.delete();
        }
    }

    private static Relaxation.Basis basis(MPVariable variable) {
        return switch (variable.basisStatus()) {
            case AT_LOWER_BOUND, FIXED_VALUE -> Relaxation.Basis.LOWER;
            case BASIC -> Relaxation.Basis.BASIC;
            case AT_UPPER_BOUND -> Relaxation.Basis.UPPER;
            case FREE -> Relaxation.Basis.FREE;
        };
    }
}
