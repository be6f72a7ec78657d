package org.ilpt.baselines;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.ilpt.Options;
import org.ilpt.Result;

/** Follows one child on the calling thread, and ends it when the time is up, the gap is closed or the caller says so. */
final class Supervisor {
    /** How long past the limit a child may live, to finish sending a solution that it found in time. */
    private static final double GRACE_SECONDS = 0.2;

    /** Ctrl-C may end the child before the caller has asked to stop, so a death is not a crash until this has passed. */
    private static final double SIGNAL_SECONDS = 0.3;

    private static final int START_SECONDS = 900;

    private final ChildProcess child;
    private final IncumbentValidator validator;
    private final BooleanSupplier stopWhen;
    private boolean searching;
    private long phaseStart = System.nanoTime();
    private boolean interrupted;

    Supervisor(ChildProcess child, IncumbentValidator validator, BooleanSupplier stopWhen) {
        this.child = child;
        this.validator = validator;
        this.stopWhen = stopWhen;
    }

    /** Follows a child to its end, where its solutions are of no interest. */
    static void await(ChildProcess child, Job job, BooleanSupplier stopWhen) {
        new Supervisor(
                        child,
                        new IncumbentValidator(
                                job.model(), job.timeLimit(), Options.builder().build()),
                        stopWhen)
                .run();
    }

    Result run() {
        try {
            while (!isStopAsked()
                    && !validator.isGapClosed()
                    && !(searching && secondsSince(phaseStart) > validator.timeLimit() + GRACE_SECONDS)) {
                Optional<Result> result = takeMessage();
                if (result.isPresent()) {
                    return result.get();
                }
                validator.showLife(searchSeconds());
                if (child.isExhausted()) {
                    return afterDeath();
                }
                if (!searching && secondsSince(phaseStart) > START_SECONDS) {
                    throw child.failure("it did not take in the model within " + START_SECONDS + " seconds");
                }
            }
            return stop();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Result stop() {
        double seconds = searchSeconds();
        child.kill();
        while (!child.isExhausted()) {
            Optional<Result> result = takeMessage();
            if (result.isPresent()) {
                return result.get();
            }
        }
        return validator.result(Outcome.OPEN, seconds);
    }

    private Result afterDeath() {
        double seconds = searchSeconds();
        long death = System.nanoTime();
        while (!isStopAsked()) {
            if (secondsSince(death) > SIGNAL_SECONDS) {
                throw child.failure("its process ended early, with exit code " + child.kill());
            }
            poll();
        }
        return validator.result(Outcome.OPEN, seconds);
    }

    /** Acts on the next message, if one comes soon. Returns the result once the solver has finished. */
    private Optional<Result> takeMessage() {
        return poll().flatMap(message -> switch (message.kind()) {
            case STARTED -> {
                searching = true;
                phaseStart = System.nanoTime();
                yield Optional.empty();
            }
            case FOUND -> {
                validator.offer(
                        message.seconds(), message.values(validator.model().variableCount()));
                yield Optional.empty();
            }
            case BOUNDED -> {
                validator.offerBound(message.seconds(), Double.parseDouble(message.detail()));
                yield Optional.empty();
            }
            case FINISHED -> Optional.of(validator.result(Outcome.valueOf(message.detail()), message.seconds()));
            case FAILED -> throw child.failure(message.detail());
        });
    }

    private Optional<Message> poll() {
        try {
            return child.poll();
        } catch (InterruptedException e) {
            interrupted = true;
            return Optional.empty();
        }
    }

    private boolean isStopAsked() {
        return interrupted || stopWhen.getAsBoolean();
    }

    private double searchSeconds() {
        return searching ? secondsSince(phaseStart) : 0;
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
