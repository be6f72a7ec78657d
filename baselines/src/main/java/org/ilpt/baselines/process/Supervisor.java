package org.ilpt.baselines.process;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.ilpt.Options;
import org.ilpt.Result;

/** Follows one child on the calling thread, and ends it when the time is up, the gap is closed or the caller says so. */
public final class Supervisor {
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
    private Optional<Result> result = Optional.empty();

    public Supervisor(ChildProcess child, IncumbentValidator validator, BooleanSupplier stopWhen) {
        this.child = child;
        this.validator = validator;
        this.stopWhen = stopWhen;
    }

    /** Follows a child to its end, where its solutions are of no interest. */
    public static void await(ChildProcess child, Job job, BooleanSupplier stopWhen) {
        new Supervisor(
                        child,
                        new IncumbentValidator(
                                job.model(), job.timeLimit(), Options.builder().build()),
                        stopWhen)
                .run();
    }

    public Result run() {
        try {
            boolean alive = follow(this::isOver);
            double seconds = searchSeconds();
            if (!alive) {
                awaitStopRequest();
            } else if (result.isEmpty()) {
                child.kill();
                follow(() -> false);
            }
            return result.orElseGet(() -> validator.result(Outcome.OPEN, seconds));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private boolean isOver() {
        if (isStopAsked() || validator.isGapClosed() || searchSeconds() > validator.timeLimit() + GRACE_SECONDS) {
            return true;
        }
        if (!searching && secondsSince(phaseStart) > START_SECONDS) {
            throw child.failure("it did not take in the model within " + START_SECONDS + " seconds");
        }
        validator.showLife(searchSeconds());
        return false;
    }

    /** Follows the child until it has a result or {@code done} holds, through interrupts too. Returns false if it ends first. */
    private boolean follow(BooleanSupplier done) {
        while (true) {
            try {
                return child.follow(this::take, () -> result.isPresent() || done.getAsBoolean());
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
    }

    private void take(Message message) {
        switch (message.kind()) {
            case STARTED -> {
                searching = true;
                phaseStart = System.nanoTime();
            }
            case FOUND ->
                validator.offer(
                        message.seconds(), message.values(validator.model().variableCount()));
            case BOUNDED -> validator.offerBound(message.seconds(), Double.parseDouble(message.detail()));
            case FINISHED ->
                result = Optional.of(validator.result(Outcome.valueOf(message.detail()), message.seconds()));
            default -> {}
        }
    }

    /** Takes a dead child for a crash, unless the caller soon asks to stop. */
    private void awaitStopRequest() {
        long death = System.nanoTime();
        while (!isStopAsked()) {
            if (secondsSince(death) > SIGNAL_SECONDS) {
                throw child.earlyEnd();
            }
            LockSupport.parkNanos(10_000_000);
            interrupted = Thread.interrupted();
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
