package org.ilpt.internal.presolve;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ilpt.internal.problem.DebugSolution;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.Reduction;
import org.ilpt.internal.problem.SetRows;
import org.ilpt.internal.search.Work;

/**
 * Applies the presolve rules in rounds. Every solution of the result gives one of the source, and if the source has an
 * optimum then so does the result, of the same cost. That holds for the file's decimals, to within each {@link Problem#rowError}.
 */
public final class Presolve {
    private static final int MOST_ROUNDS = 30;
    private static final int MOST_QUICK_ROUNDS = 6;

    /** Another round follows only if this one made more than (rows / this) changes. */
    private static final int WORTHWHILE = 500;

    private static final int WORTHWHILE_COMPARISON = 20;
    private static final int WORK_PER_SIZE = 25;

    private final PostsolveStack stack = new PostsolveStack();
    private final BooleanSupplier stop;
    private final Work work;
    private Problem problem;
    private boolean infeasible;
    private Optional<DebugSolution> debugSolution;

    /** What a rule may do to a given solution. */
    private enum Effect {
        KEEPS,
        /** It fixes variables, and the solution with their new values is one too. */
        MOVES,
        /** It keeps some solution that is as good. */
        MAY_REPLACE
    }

    private Presolve(Problem source, BooleanSupplier stop, Work work) {
        this.stop = stop;
        this.work = work;
        problem = source.withOwnVariables();
        debugSolution = source.debugSolution();
    }

    /** Applies every rule, and ends early when told to. It returns nothing if it proved that there is no solution. */
    public static Optional<Presolved> thorough(Problem source, BooleanSupplier stop) {
        Presolve presolve = new Presolve(source, stop, new Work(Long.MAX_VALUE));
        presolve.rounds(MOST_ROUNDS, false);
        presolve.compareColumns();
        // Probing finds next to nothing in a packing or a covering, and their searches gain nothing from longer rows.
        if (presolve.mayGoOn() && !SetRows.arePacking(presolve.problem) && !SetRows.areCovering(presolve.problem)) {
            presolve.probe();

            presolve.rounds(MOST_ROUNDS, true);
            presolve.rewrite("clique merging", CliqueMerging::apply);
            presolve.rounds(MOST_QUICK_ROUNDS, true);
        }
        return presolve.result();
    }

    /** Applies the rules that take a pass over the matrix each, as suits a subproblem. */
    public static Optional<Presolved> quick(Problem source, Work work) {
        Presolve presolve = new Presolve(source, () -> false, work);
        presolve.rounds(MOST_QUICK_ROUNDS, true);
        return presolve.result();
    }

    /** Removes the continuous variables that are fixed or that a row defines, and makes integers of those that can be. It changes nothing else. */
    public static Optional<Presolved> ofContinuous(Problem source) {
        if (!source.hasContinuous()) {
            return Optional.of(new Presolved(Reduction.none(source), new PostsolveStack()));
        }
        Presolve presolve = new Presolve(source, () -> false, new Work(Long.MAX_VALUE));
        int changes;
        do {
            changes = presolve.change("substitution", Effect.MOVES, current -> presolve.substitute(current, false));
            changes += presolve.change("dual fixing", Effect.MOVES, current -> DualFixing.apply(current, false));
        } while (changes > 0);
        presolve.change("implied integers", Effect.MAY_REPLACE, ImpliedIntegers::apply);
        return presolve.result();
    }

    private Optional<Presolved> result() {
        return infeasible
                ? Optional.empty()
                : Optional.of(new Presolved(new Reduction(problem.withDebugSolution(debugSolution)), stack));
    }

    private boolean mayGoOn() {
        return !infeasible && !stop.getAsBoolean();
    }

    /** Continuous bounds are best tightened late, since a bound that a row implies hides that its variable is free. */
    private void rounds(int most, boolean continuousBounds) {
        for (int round = 0; round < most && mayGoOn(); round++) {
            rewrite("rewriting rows", RowRewriter::apply);
            int rows = problem.rowCount();
            if (round < 2 || round % 3 == 0) {
                rewrite("merging duplicate rows", DuplicateRows::apply);
            }
            int changes = rows - problem.rowCount();
            changes += change(
                    "bound tightening", Effect.KEEPS, current -> BoundTightening.apply(current, continuousBounds));
            changes += change("dual fixing", Effect.MOVES, current -> DualFixing.apply(current, true));
            if (problem.hasContinuous()) {
                changes += change("implied integers", Effect.MAY_REPLACE, ImpliedIntegers::apply);
            }
            changes += change("substitution", Effect.MOVES, current -> substitute(current, true));
            work.add(WORK_PER_SIZE * problem.size());
            if (changes * WORTHWHILE <= problem.rowCount()) {
                break;
            }
        }
        rewrite("rewriting rows", RowRewriter::apply);
    }

    private int substitute(Problem current, boolean integersToo) {
        if (IntStream.range(0, current.rowCount()).noneMatch(i -> current.rowLower[i] == current.rowUpper[i])
                && IntStream.range(0, current.variableCount())
                        .allMatch(j -> current.isBinary(j) || current.lower[j] == current.upper[j])) {
            return 0;
        }
        List<PivotSelection.Pivot> pivots = new PivotSelection(current, integersToo).choose();
        Substitution.Outcome outcome = Substitution.apply(current, pivots, !integersToo, stack);
        problem = outcome.problem();
        return outcome.substituted();
    }

    private void compareColumns() {
        if (change("parallel columns", Effect.MAY_REPLACE, current -> ParallelColumns.apply(current, stack)) > 0) {
            rounds(MOST_QUICK_ROUNDS, false);
        }
        int fixed;
        do {
            fixed = change("dominated columns", Effect.MAY_REPLACE, current -> new DominatedColumns(current).fix(stop));
            if (fixed > 0) {
                rounds(MOST_QUICK_ROUNDS, false);
            }
        } while (fixed * WORTHWHILE_COMPARISON > problem.variableCount());
    }

    private void probe() {
        Optional<Problem> probed =
                Probing.apply(debugSolution.isEmpty() ? problem : problem.withDebugSolution(debugSolution), stop);
        infeasible = probed.isEmpty();
        problem = probed.orElse(problem);
        debug("probing", Effect.KEEPS);
    }

    private void rewrite(String name, UnaryOperator<Problem> rule) {
        if (mayGoOn()) {
            problem = rule.apply(problem);
            infeasible = problem.hasEmptyRange();
            debug(name, Effect.KEEPS);
        }
    }

    private int change(String name, Effect effect, ToIntFunction<Problem> rule) {
        int changes = mayGoOn() ? rule.applyAsInt(problem) : 0;
        infeasible |= changes > 0 && problem.hasEmptyRange();
        debug(name, effect);
        return changes;
    }

    /** Checks the rule that has just run against the debug solution, if there is one. */
    private void debug(String name, Effect effect) {
        debugSolution = debugSolution
                .map(solution -> effect == Effect.MOVES ? solution.withinBounds(problem) : solution)
                .filter(solution -> effect != Effect.MAY_REPLACE
                        || solution.violation(problem).isEmpty());
        debugSolution.ifPresent(solution -> solution.require(problem, name));
        if (infeasible && debugSolution.isPresent()) {
            throw DebugSolution.excludedBy(name);
        }
    }
}
