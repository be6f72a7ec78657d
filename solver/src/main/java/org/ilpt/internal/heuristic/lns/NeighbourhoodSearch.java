package org.ilpt.internal.heuristic.lns;

import java.util.Optional;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.presolve.Presolve;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search (Shaw, 1998): it fixes all but a {@link Neighbourhood}, presolves, and gives the rest to a {@link SubproblemSolver}
 * with a limit on work. The share of free variables grows after a subproblem is solved and shrinks after one is not, so about half are.
 */
public final class NeighbourhoodSearch implements Heuristic {
    private static final double FIRST_WORK = 1.5e7;
    static final double WORK_PER_SIZE = 40;
    /** RENS has nearly the same subproblem each time, so it gets fewer and longer calls. */
    private static final double RENS_WORK_FACTOR = 8;

    /** The limit on work grows by this share after a subproblem that was neither solved nor improved. */
    private static final double WORK_GROWTH = 0.06;

    private final Problem problem;
    private final Neighbourhood neighbourhood;
    private final SubproblemSolver solver;
    private final Rng rng;
    private final double firstWork;
    private double workLimit;

    /** The log odds that a variable is free. */
    private double logOdds;

    private int calls;
    private boolean improved;
    private @Nullable Presolved subproblem;

    public NeighbourhoodSearch(Problem problem, Neighbourhood neighbourhood, SubproblemSolver solver, Rng rng) {
        this.problem = problem;
        this.neighbourhood = neighbourhood;
        this.solver = solver;
        logOdds = Math.log(solver.firstShare() / (1 - solver.firstShare()));
        this.rng = rng;
        firstWork = (neighbourhood == Neighbourhood.RENS ? RENS_WORK_FACTOR : 1)
                * (FIRST_WORK + WORK_PER_SIZE * (double) problem.size());
        workLimit = firstWork;
    }

    @Override
    public void run(Turn turn) {
        while (!turn.work.isSpent() && turn.solutions().isEmpty()) {
            if (subproblem == null) {
                begin(turn);
            } else {
                advance(subproblem, turn);
            }
        }
    }

    private void begin(Turn turn) {
        improved = false;
        double[] centre = neighbourhood.centre(problem, turn.shared);
        FreeVariables free = new FreeVariables(
                problem,
                j -> neighbourhood.canFix(problem, j, centre[j]),
                1 / (1 + Math.exp(-logOdds)),
                rng,
                turn.work);
        neighbourhood.choose(free, centre, turn.shared);
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        for (int j = 0; j < centre.length; j++) {
            if (free.isFixed(j)) {
                lower[j] = centre[j];
                upper[j] = centre[j];
            }
        }
        turn.work.add(1000 + 5 * problem.size());
        Optional<Presolved> presolved = Presolve.quick(problem.withBounds(lower, upper), turn.work);
        if (presolved.isEmpty()) {
            end(true, 0);
            return;
        }
        subproblem = presolved.get();
        solver.begin(subproblem.problem(), workLimit);
    }

    private void advance(Presolved presolved, Turn turn) {
        turn.shared
                .best()
                .ifPresent(best ->
                        solver.setIncumbent(presolved.project(best.values()), best.cost() - presolved.offset()));
        solver.run(turn.work)
                .map(presolved::postsolve)
                .filter(problem::isFeasible)
                .ifPresent(solution -> {
                    improved = true;
                    turn.submit(solution);
                });
        if (solver.hasEnded()) {
            end(solver.isExhausted(), solver.workDone());
        }
    }

    private void end(boolean solved, double work) {
        subproblem = null;
        double change = Math.max(0.15, 1 / Math.sqrt(++calls));
        logOdds = Math.max(
                -8,
                Math.min(
                        5,
                        logOdds
                                + (solved
                                        ? change * Math.min(2, 0.5 * Math.log(2 * workLimit / (work + 1)) + 0.3)
                                        : improved ? -change / 3 : -change)));
        workLimit = improved ? Math.max(firstWork, 0.9 * workLimit) : workLimit * (1 + (solved ? 0 : WORK_GROWTH));
    }
}
