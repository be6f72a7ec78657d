package org.ilpt.internal.heuristic.lns;

import java.util.Optional;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.presolve.Presolve;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.VariableType;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;

/** Completes a partial start: it fixes the integer variables that have a value, and gives the others and the continuous ones to a tree search. */
public final class StartCompletion implements Heuristic {
    private static final double WORK_LIMIT = 5e8;

    private final Problem problem;
    private final SubproblemSolver solver;
    private final Optional<Presolved> presolved;

    /** Takes a value for each variable, which is NaN if it is open. */
    public StartCompletion(Problem problem, double[] given, Rng rng) {
        this.problem = problem;
        double[] nearest = problem.nearestPoint(given);
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        for (int j = 0; j < given.length; j++) {
            if (problem.type[j] == VariableType.INTEGER && !Double.isNaN(given[j])) {
                lower[j] = nearest[j];
                upper[j] = nearest[j];
            }
        }
        solver = new TreeSubproblems(true, rng);
        presolved = Presolve.quick(problem.withBounds(lower, upper), new Work(Long.MAX_VALUE));
        presolved.ifPresent(part -> solver.begin(part.problem(), WORK_LIMIT));
    }

    @Override
    public boolean isFinished() {
        return solver.hasEnded();
    }

    @Override
    public void run(Turn turn) {
        presolved
                .flatMap(part -> solver.run(turn.work).map(part::postsolve))
                .filter(problem::isFeasible)
                .ifPresent(turn::submit);
    }
}
