package org.ilpt.baselines.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
public final class IncumbentValidator {
    private static final double NEAR_INTEGER = 1e-5;
    private static final double SECONDS_BETWEEN_REPORTS = 5;

    private final Model model;
    private final double timeLimit;
    private final Options options;
    private final List<Incumbent> incumbents = new ArrayList<>();
    private Optional<Solution> best = Optional.empty();
    private OptionalDouble bound = OptionalDouble.empty();
    private boolean lastRejected;
    private double lastTold;

    public IncumbentValidator(Model model, double timeLimit, Options options) {
        this.model = model;
        this.timeLimit = timeLimit;
        this.options = options;
    }

    public Optional<Solution> best() {
        return best;
    }

    public Model model() {
        return model;
    }

    double timeLimit() {
        return timeLimit;
    }

    /** Takes a solution that the solver found, and keeps it if it counts and is the best so far. */
    void offer(double seconds, double[] values) {
        offerChecked(seconds, check(model, values));
    }

    /** Begins with the user's start, if that is feasible. */
    public void offerStart(double[] values) {
        check(model, values).ifPresent(start -> offerChecked(0, Optional.of(start), "start"));
    }

    /** Takes an objective that the solver has proved no solution to be better than. */
    void offerBound(double seconds, double proved) {
        if (seconds <= timeLimit && (bound.isEmpty() || model.sense().sign() * (proved - bound.getAsDouble()) > 0)) {
            bound = OptionalDouble.of(proved + 0.0);
        }
    }

    /** Tells whether the gap is as small as the options ask. */
    boolean isGapClosed() {
        org.ilpt.Progress now = state(0, Optional.empty());
        return options.acceptsGap(now.objective(), now.bound());
    }

    /** Reports the state, if there has been no report for some seconds. */
    void showLife(double seconds) {
        if (seconds - lastTold >= SECONDS_BETWEEN_REPORTS && seconds < timeLimit) {
            tell(seconds, Optional.empty());
        }
    }

    private void tell(double seconds, Optional<String> source) {
        lastTold = seconds;
        options.progressListener().accept(state(seconds, source));
    }

    private org.ilpt.Progress state(double seconds, Optional<String> source) {
        OptionalDouble objective =
                best.stream().mapToDouble(Solution::objective).findFirst();
        // A solver's tolerances may let its bound pass its solution by a little.
        boolean passes = objective.isPresent()
                && bound.isPresent()
                && model.sense().sign() * (bound.getAsDouble() - objective.getAsDouble()) > 0;
        return new org.ilpt.Progress(seconds, 0, objective, passes ? objective : bound, source);
    }

    /** Takes what {@link #check} made of a solution. */
    public void offerChecked(double seconds, Optional<Solution> checked) {
        offerChecked(seconds, checked, "search");
    }

    private void offerChecked(double seconds, Optional<Solution> checked, String source) {
        if (seconds > timeLimit) {
            return;
        }
        lastRejected = checked.isEmpty();
        if (checked.isPresent() && improves(checked.get())) {
            best = checked;
            Incumbent incumbent = new Incumbent(seconds, 0, checked.get().objective());
            incumbents.add(incumbent);
            options.listener().accept(incumbent);
            tell(seconds, Optional.of(source));
            options.solutionListener().ifPresent(listener -> listener.accept(checked.get()));
        }
    }

    /** Returns the result of a search that ended after this many seconds. */
    public Result result(Outcome claim, double seconds) {
        if (lastRejected) {
            options.warningListener()
                    .accept(
                            "the solver's best solution fails the checker and does not count; scale the model's largest coefficients down");
        }
        if (claim == Outcome.MEMORY_LIMIT) {
            options.warningListener()
                    .accept("SCIP " + MemoryLimit.REACHED + "; the result is that of its search so far");
        }
        Status status = switch (seconds <= timeLimit ? claim : Outcome.OPEN) {
            case OPTIMAL -> best.isPresent() && !lastRejected ? Status.OPTIMAL : unproved();
            case INFEASIBLE -> best.isEmpty() ? Status.INFEASIBLE : unproved();
            case UNBOUNDED ->
                throw new InputException("the model is unbounded; check the objective's sense, or bound its variables");
            case MEMORY_LIMIT, OPEN -> unproved();
        };
        double lastFound =
                incumbents.isEmpty() ? 0 : incumbents.get(incumbents.size() - 1).seconds();
        return Result.of(
                status,
                best,
                status == Status.INFEASIBLE
                        ? OptionalDouble.empty()
                        : state(seconds, Optional.empty()).bound(),
                Math.max(seconds, lastFound),
                incumbents);
    }

    private Status unproved() {
        return best.isPresent() ? Status.FEASIBLE : Status.UNKNOWN;
    }

    private boolean improves(Solution solution) {
        return best.isEmpty()
                || model.sense().sign() * (solution.objective() - best.get().objective()) < 0;
    }

    /** Prefers the rounded values. Continuous variables may fit only the values as they came. */
    public static Optional<Solution> check(Model model, double[] values) {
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
