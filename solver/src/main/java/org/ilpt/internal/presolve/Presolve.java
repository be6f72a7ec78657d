package org.ilpt.internal.presolve;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.Reduction;
import org.ilpt.internal.problem.SetRows;
import org.ilpt.internal.search.Work;

/**
 * Applies the presolve rules in rounds. Every solution of the result gives one of the source, and if the source has an
 * optimum then so does the result, of the same cost.
 */
public final class Presolve {
    private static final int MOST_ROUNDS = 30;
    private static final int MOST_QUICK_ROUNDS = 6;

    /** Another round follows only if this one changed one variable or row in so many. */
    private static final int WORTHWHILE = 500;

    private static final int WORTHWHILE_COMPARISON = 20;
    private static final int WORK_PER_SIZE = 25;

    private final PostsolveStack stack = new PostsolveStack();
    private final BooleanSupplier stop;
    private final Work work;
    private Problem problem;
    private boolean infeasible;

    private Presolve(Problem source, BooleanSupplier stop, Work work) {
        this.stop = stop;
        this.work = work;
        problem = new Problem(
                source.cost.clone(),
                source.lower.clone(),
                source.upper.clone(),
                source.type.clone(),
                source.rows,
                source.rowLower,
                source.rowUpper);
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
            presolve.rewrite(CliqueMerging::apply);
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
            changes = presolve.change(current -> presolve.substitute(current, false));
            changes += presolve.change(current -> DualFixing.apply(current, false));
        } while (changes > 0);
        presolve.change(ImpliedIntegers::apply);
        return presolve.result();
    }

    private Optional<Presolved> result() {
        return infeasible ? Optional.empty() : Optional.of(new Presolved(new Reduction(problem), stack));
    }

    private boolean mayGoOn() {
        return !infeasible && !stop.getAsBoolean();
    }

    /** Continuous bounds are best tightened late, since a bound that a row implies hides that its variable is free. */
    private void rounds(int most, boolean continuousBounds) {
        for (int round = 0; round < most && mayGoOn(); round++) {
            rewrite(RowRewriter::apply);
            int rows = problem.rowCount();
            if (round < 2 || round % 3 == 0) {
                rewrite(DuplicateRows::apply);
            }
            int changes = rows - problem.rowCount();
            changes += change(current -> BoundTightening.apply(current, continuousBounds));
            changes += change(current -> DualFixing.apply(current, true));
            if (problem.hasContinuous()) {
                changes += change(ImpliedIntegers::apply);
            }
            changes += change(current -> substitute(current, true));
            work.add(WORK_PER_SIZE * problem.size());
            if (changes * WORTHWHILE <= problem.rowCount()) {
                break;
            }
        }
        rewrite(RowRewriter::apply);
    }

    private int substitute(Problem current, boolean integersToo) {
        if (IntStream.range(0, current.rowCount()).noneMatch(i -> current.rowLower[i] == current.rowUpper[i])
                && IntStream.range(0, current.variableCount())
                        .allMatch(j -> current.isBinary(j) || current.lower[j] == current.upper[j])) {
            return 0;
        }
        List<PivotSelection.Pivot> pivots = new PivotSelection(current, integersToo).choose();
        if (!pivots.isEmpty()) {
            problem = Substitution.apply(current, pivots, stack);
        }
        return pivots.size();
    }

    private void compareColumns() {
        int fixed;
        do {
            fixed = change(current -> new DominatedColumns(current).fix(stop));
            if (fixed > 0) {
                rounds(MOST_QUICK_ROUNDS, false);
            }
        } while (fixed * WORTHWHILE_COMPARISON > problem.variableCount());
    }

    private void probe() {
        Optional<Problem> probed = Probing.apply(problem, stop);
        infeasible = probed.isEmpty();
        problem = probed.orElse(problem);
    }

    private void rewrite(UnaryOperator<Problem> rule) {
        if (mayGoOn()) {
            problem = rule.apply(problem);
            infeasible = problem.hasEmptyRange();
        }
    }

    private int change(ToIntFunction<Problem> rule) {
        int changes = mayGoOn() ? rule.applyAsInt(problem) : 0;
        infeasible |= changes > 0 && problem.hasEmptyRange();
        return changes;
    }
}
