package org.ilpt.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ilpt.Checker;
import org.ilpt.Incumbent;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Status;

/** Decides which of a solver's claims count: those made within the time limit that the {@link Checker} bears out. */
final class IncumbentValidator {
    private static final double NEAR_INTEGER = 1e-5;

    private final Model model;
    private final double timeLimit;
    private final Options options;
    private final List<Incumbent> incumbents = new ArrayList<>();
    private Optional<Solution> best = Optional.empty();
    private boolean lastRejected;

    IncumbentValidator(Model model, double timeLimit, Options options) {
        this.model = model;
        this.timeLimit = timeLimit;
        this.options = options;
    }

    Optional<Solution> best() {
        return best;
    }

    Model model() {
        return model;
    }

    double timeLimit() {
        return timeLimit;
    }

    /** Takes a solution that the solver found, and keeps it if it counts and is the best so far. */
    void offer(double seconds, double[] values) {
        offerChecked(seconds, check(model, values));
    }

    /** Takes what {@link #check} made of a solution. */
    void offerChecked(double seconds, Optional<Solution> checked) {
        if (seconds > timeLimit) {
            return;
        }
        lastRejected = checked.isEmpty();
        if (checked.isPresent() && improves(checked.get())) {
            best = checked;
            Incumbent incumbent = new Incumbent(seconds, 0, checked.get().objective());
            incumbents.add(incumbent);
            options.listener().accept(incumbent);
            options.solutionListener().ifPresent(listener -> listener.accept(checked.get()));
        }
    }

    /** Returns the result of a search that ended after this many seconds. */
    Result result(Outcome claim, double seconds) {
        if (lastRejected) {
            System.getLogger(Baseline.class.getName())
                    .log(
                            System.Logger.Level.WARNING,
                            "the baseline's best solution fails the checker and does not count; scale the model's"
                                    + " largest coefficients down");
        }
        Status status = switch (seconds <= timeLimit ? claim : Outcome.OPEN) {
            case OPTIMAL -> best.isPresent() && !lastRejected ? Status.OPTIMAL : unproved();
            case INFEASIBLE -> best.isEmpty() ? Status.INFEASIBLE : unproved();
            case UNBOUNDED ->
                throw new InputException("the model is unbounded; check the objective's sense, or bound its variables");
            case OPEN -> unproved();
        };
        double lastFound =
                incumbents.isEmpty() ? 0 : incumbents.get(incumbents.size() - 1).seconds();
        return Result.of(status, best, Math.max(seconds, lastFound), incumbents);
    }

    private Status unproved() {
        return best.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
    }

    private boolean improves(Solution solution) {
        return best.isEmpty()
                || model.sense().sign() * (solution.objective() - best.get().objective()) < 0;
    }

    /** Prefers the rounded values. Continuous variables may fit only the values as they came. */
    static Optional<Solution> check(Model model, double[] values) {
        double[] rounded = values.clone();
        for (int j = 0; j < values.length; j++) {
            double nearest = Math.rint(values[j]) + 0.0;
            if (model.isInteger(j) && Math.abs(values[j] - nearest) <= NEAR_INTEGER) {
                rounded[j] = nearest;
            }
        }
        return Stream.of(rounded, values)
                .map(candidate -> Solution.of(model, candidate))
                .filter(solution -> Checker.check(model, solution).feasible())
                .findFirst();
    }
}
