package org.ilpt.internal.heuristic.lns;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ilpt.internal.heuristic.Candidate;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.presolve.Presolve;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Cutoff;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.Restriction;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search (Shaw, 1998): it fixes all but a {@link Neighbourhood}, presolves the rest, and gives it to a {@link SubproblemSolver}
 * with a limit on work. The number of free variables grows after a subproblem is solved and shrinks after one is not, so about half are.
 * While nothing improves, some calls also take another solution of the same cost, to cross a plateau.
 */
public final class NeighbourhoodSearch implements Heuristic {
    private static final double FIRST_WORK = 4e6;
    static final double WORK_PER_SIZE = 40;

    /** A subproblem is not even begun unless the limit allows this much for each of its variables, rows and nonzeros. */
    private static final double LEAST_WORK_PER_SIZE = 100;

    /** The limit on work grows by this share after a subproblem that was neither solved nor improved. It doubles if that had few free variables. */
    private static final double WORK_GROWTH = 0.1;

    private static final int FEW_FREE = 10;

    /** After two calls without an improvement, one goes sideways by this chance, times the share of such calls that found a solution. */
    private static final double SIDEWAYS_CHANCE = 0.6;

    /** A call follows a subsolver's latest LP by this chance, and else the root relaxation. */
    private static final double NODE_LP_CHANCE = 0.7;

    private record Subproblem(Restriction part, Presolved presolved, Cutoff cutoffs) {}

    private final Fixer fixer;
    private final Problem problem;
    private final Neighbourhood neighbourhood;
    private final SubproblemSolver solver;
    private final Rng rng;
    private final double firstWork;
    private double workLimit;

    /** How many variables should be free. */
    private double size;

    private int calls;
    private int callsSinceImprovement;
    private int sidewaysCalls;
    private int sidewaysSolutions;

    /** The cost that the last call started from, or found. */
    private double lastCost = Double.POSITIVE_INFINITY;

    private boolean sideways;
    private boolean improved;
    private @Nullable Subproblem subproblem;

    public NeighbourhoodSearch(Fixer fixer, Neighbourhood neighbourhood, SubproblemSolver solver, Rng rng) {
        this.fixer = fixer;
        problem = fixer.problem;
        this.neighbourhood = neighbourhood;
        this.solver = solver;
        this.rng = rng;
        size = solver.firstSize();
        firstWork = FIRST_WORK + WORK_PER_SIZE * (double) problem.size();
        workLimit = firstWork;
    }

    @Override
    public boolean isFinished() {
        return solver.hasRefused();
    }

    @Override
    public boolean isBetweenCalls() {
        return subproblem == null;
    }

    @Override
    public void run(Turn turn) {
        if (subproblem == null) {
            begin(turn);
        }
        if (subproblem != null) {
            advance(subproblem, turn);
        }
    }

    private void begin(Turn turn) {
        improved = false;
        lastCost = turn.shared.bestCost();
        sideways = callsSinceImprovement >= 2
                && rng.nextDouble() < SIDEWAYS_CHANCE * (sidewaysSolutions + 0.5) / (sidewaysCalls + 1);
        sidewaysCalls += sideways ? 1 : 0;
        Restriction part = restrict(turn);
        Optional<Presolved> presolved = Presolve.quick(part.problem(), turn.work);
        if (presolved.isEmpty()
                || LEAST_WORK_PER_SIZE * (double) presolved.get().problem().size() > workLimit) {
            end(presolved.isEmpty(), 0);
            return;
        }
        subproblem =
                new Subproblem(part, presolved.get(), new Cutoff(presolved.get().problem()));
        solver.begin(presolved.get().problem(), workLimit);
    }

    private Restriction restrict(Turn turn) {
        SharedState known = turn.shared.nodeLp().isPresent() && rng.nextDouble() < NODE_LP_CHANCE
                ? turn.shared.atNodeLp()
                : turn.shared;
        double[] centre = known.best().orElseThrow().values();
        boolean[] fixable = new boolean[centre.length];
        int count = 0;
        for (int j = 0; j < centre.length; j++) {
            fixable[j] = neighbourhood.canFix(problem, j, centre[j]);
            count += fixable[j] ? 1 : 0;
        }
        size = Math.max(1, Math.min(size, calls == 0 ? count / 5.0 : count));
        int free = (int) Math.round(size);
        Ranking ranking = new Ranking(problem, free, rng, turn.work);
        neighbourhood.choose(ranking, centre, known);
        fixer.improveOn(turn.shared.bestCost(), turn.work);
        turn.work.add(1000);
        return fixer.fix(centre, fixable, ranking.order(), free, turn.work);
    }

    private void advance(Subproblem current, Turn turn) {
        turn.shared.best().ifPresent(best -> setIncumbent(current, best));
        solver.run(turn.work)
                .map(current.presolved()::postsolve)
                .map(current.part()::expand)
                .filter(problem::isFeasible)
                .ifPresent(solution -> take(solution, turn));
        if (solver.hasEnded()) {
            end(solver.isExhausted(), solver.workDone());
        }
    }

    /** A sideways call is not guided to the best solution, and is told of one that is a step worse. */
    private void setIncumbent(Subproblem current, Candidate best) {
        Presolved presolved = current.presolved();
        double cost = best.cost() - current.part().fixedCost() - presolved.offset();
        if (sideways && best.cost() >= lastCost) {
            solver.setIncumbent(
                    presolved.problem().nearestToZero(),
                    cost + 1.01 * (cost - current.cutoffs().below(cost)));
        } else {
            solver.setIncumbent(presolved.project(current.part().ofVariables(best.values())), cost);
        }
    }

    private void take(double[] solution, Turn turn) {
        double cost = problem.costOf(solution);
        if (cost < Incumbents.threshold(turn.shared.bestCost())) {
            improved = true;
            lastCost = cost;
            turn.submit(solution);
        } else if (sideways
                && differInAnInteger(solution, turn.shared.best().orElseThrow().values())) {
            sidewaysSolutions++;
            turn.submit(solution);
        }
        sideways = false;
    }

    private boolean differInAnInteger(double[] first, double[] second) {
        return IntStream.range(0, first.length).anyMatch(j -> problem.isInteger(j) && first[j] != second[j]);
    }

    /** A subproblem that took a small part of its limit is followed by a much larger one. */
    private void end(boolean solved, double work) {
        subproblem = null;
        callsSinceImprovement = improved ? 0 : callsSinceImprovement + 1;
        double change = Math.max(0.15, 0.6 / Math.sqrt(++calls));
        if (solved) {
            size *= Math.exp(change * Math.min(2, 0.5 * Math.log(2 * workLimit / (work + 1)) + 0.3));
            workLimit = improved ? Math.max(firstWork, 0.9 * workLimit) : workLimit;
        } else if (improved) {
            size *= Math.exp(-change / 3);
        } else {
            size *= Math.exp(-change);
            workLimit *= size < FEW_FREE ? 2 : 1 + WORK_GROWTH;
        }
    }
}
