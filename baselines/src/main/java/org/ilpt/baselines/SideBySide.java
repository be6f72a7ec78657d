package org.ilpt.baselines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.ilpt.Incumbent;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Solver;
import org.ilpt.Status;

/**
 * The control for {@link Hybrid}: SCIP on one thread and {@code auto} on the others, with nothing shared. The result at each moment is
 * the better of the two, each on its own clock. This class serves the harness, and is not API.
 */
public final class SideBySide {
    /** The name that {@code --method} takes. */
    public static final String ID = "auto-and-scip";

    private SideBySide() {}

    /** Solves a model. When one of the two ends early, as with a proof, so does the other. The listeners hear of {@code auto} alone. */
    public static Result solve(Model model, Options options) {
        if (options.threads() < 2) {
            throw new InputException(ID + " needs a thread for each of the two; give it 2 or more");
        }
        Baseline.SCIP.requireAvailable();
        AtomicBoolean over = new AtomicBoolean();
        Options forScip = options.toBuilder()
                .threads(1)
                .listener(incumbent -> {})
                .solutionListener(solution -> {})
                .progressListener(progress -> {})
                .warningListener(warning -> {})
                .stopWhen(over::get)
                .build();
        CompletableFuture<Result> scip = CompletableFuture.supplyAsync(
                () -> Baseline.SCIP.solve(model, forScip), task -> new Thread(task, "ilpt-scip").start());
        try {
            Result auto = Solver.solve(
                    model,
                    options.toBuilder()
                            .threads(options.threads() - 1)
                            .stopWhen(() -> options.stopWhen().getAsBoolean() || scip.isDone())
                            .build());
            // SCIP's clock starts once it has loaded, so it has a little time left.
            while (!scip.copy()
                    .thenApply(done -> true)
                    .completeOnTimeout(false, 10, TimeUnit.MILLISECONDS)
                    .join()) {
                over.set(isProved(auto)
                        || auto.gap().orElse(1) <= options.gap().orElse(-1)
                        || options.stopWhen().getAsBoolean()
                        || Thread.currentThread().isInterrupted());
            }
            return better(model, auto, scip.join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            over.set(true);
            scip.handle((result, failure) -> true).join();
        }
    }

    private static boolean isProved(Result result) {
        return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
    }

    static Result better(Model model, Result a, Result b) {
        int sign = model.sense().sign();
        List<Incumbent> improvements = new ArrayList<>();
        Stream.concat(a.incumbents().stream(), b.incumbents().stream())
                .sorted(Comparator.comparingDouble(Incumbent::seconds))
                .forEachOrdered(next -> {
                    if (improvements.isEmpty()
                            || sign
                                            * (next.objective()
                                                    - improvements
                                                            .get(improvements.size() - 1)
                                                            .objective())
                                    < 0) {
                        improvements.add(next);
                    }
                });
        Optional<Solution> best = Stream.concat(a.solution().stream(), b.solution().stream())
                .min(Comparator.comparingDouble(solution -> sign * solution.objective()));
        List<Status> statuses = List.of(a.status(), b.status());
        Status status = best.isPresent()
                ? statuses.contains(Status.OPTIMAL) ? Status.OPTIMAL : Status.FEASIBLE
                : statuses.contains(Status.INFEASIBLE) ? Status.INFEASIBLE : Status.UNKNOWN;
        double limit = best.map(solution -> sign * solution.objective()).orElse(Double.POSITIVE_INFINITY);
        return Result.of(
                status,
                best,
                Stream.of(a, b)
                        .filter(unused -> status != Status.INFEASIBLE)
                        .flatMapToDouble(result -> result.bound().stream())
                        .map(bound -> Math.min(limit, sign * bound))
                        .max()
                        .stream()
                        .map(bound -> sign * bound + 0.0)
                        .findFirst(),
                Math.max(a.seconds(), b.seconds()),
                improvements);
    }
}
