package org.ilpt.reports.internal.stats;

import java.util.Optional;
import java.util.Set;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Run;

/**
 * What is known of one instance's optimum. Values are minima, and NaN stands for none.
 *
 * @param given its value in a {@code .solu} file
 * @param givenOptimal whether that file calls the value optimal
 * @param gurobi the best value of the method {@code gurobi}
 * @param lowest the best value of any run
 * @param calledInfeasible whether that file or some run says that it has no solution
 * @param discredited the labels that have called a model with a known solution infeasible. No such claim of theirs counts
 */
public record Reference(
        double given,
        boolean givenOptimal,
        double gurobi,
        double lowest,
        boolean calledInfeasible,
        Set<String> discredited) {
    /** Solvers commonly call a value optimal that is within this primal gap of the bound, in percent. */
    private static final double OPTIMALITY = 0.01;

    /** Where the value that gaps are measured from comes from, the most trusted first. */
    public enum Source {
        GIVEN("given", "the value in the .solu file"),
        GUROBI("gurobi", "Gurobi's value"),
        BEST_RUN("best known", "the best value of any run");

        final String word;
        final String phrase;

        Source(String word, String phrase) {
            this.word = word;
            this.phrase = phrase;
        }
    }

    Optional<Source> source() {
        return Double.isNaN(value())
                ? Optional.empty()
                : Optional.of(
                        !Double.isNaN(given) ? Source.GIVEN : !Double.isNaN(gurobi) ? Source.GUROBI : Source.BEST_RUN);
    }

    /** Returns the value that the paper's gaps are measured from. */
    public double value() {
        return !Double.isNaN(given) ? given : !Double.isNaN(gurobi) ? gurobi : lowest;
    }

    /** Returns the best value known, from which primal gaps are measured. */
    public double best() {
        return Double.isNaN(given) || lowest < given ? lowest : given;
    }

    /** Returns whether it is called infeasible, and no known solution refutes that. */
    public boolean infeasible() {
        return calledInfeasible && Double.isNaN(best());
    }

    /** Returns the paper's gap in percent. */
    public double gap(double objective) {
        return Objectives.percent(objective - value(), value());
    }

    /** Returns a run's primal gap in percent. A proof of infeasibility has none. */
    public double primalGap(Run run) {
        return isProvedBy(run) && infeasible()
                ? 0
                : Objectives.primalGap(run.objective().orElse(Double.NaN), best());
    }

    /** Returns whether a run claims optimality or infeasibility, and no known solution refutes it. */
    public boolean isProvedBy(Run run) {
        return claimsProof(run) && !refutes(run) && (run.objective().isPresent() || !discredited.contains(run.label()));
    }

    /** Returns whether a known solution shows a run's claim of optimality or infeasibility to be false. */
    public boolean refutes(Run run) {
        return claimsProof(run)
                && !Double.isNaN(best())
                && Objectives.primalGap(run.objective().orElse(Double.NaN), best()) > OPTIMALITY;
    }

    /** Returns whether a run has a solution, or a proof that there is none. */
    public boolean isSolvedBy(Run run) {
        return run.objective().isPresent() || isProvedBy(run);
    }

    /** Returns whether a run is better than the value that was given as optimal. */
    public boolean optimumIsBeaten() {
        return givenOptimal && lowest < given && Objectives.primalGap(lowest, given) > OPTIMALITY;
    }

    private static boolean claimsProof(Run run) {
        return run.outcome()
                .filter(outcome -> outcome.claimsOptimal() || outcome.claimsInfeasible())
                .isPresent();
    }
}
