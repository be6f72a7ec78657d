package org.ilpt.baselines.hybrid;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.Subsolver;
import org.ilpt.baselines.BaselineException;
import org.ilpt.baselines.process.ChildProcess;
import org.ilpt.baselines.process.CutoffMessage;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.MemoryLimit;
import org.ilpt.baselines.process.Message;
import org.ilpt.baselines.process.Outcome;

/**
 * A child JVM as a {@link Subsolver}'s session. It is paused between turns, so it runs in place of the thread that waits for it. A child
 * that crashes, stalls or runs out of memory is ended with a warning, and the next model gets a new one. Another thread may close the session.
 */
public final class ChildSession implements Subsolver.Session, AutoCloseable {
    private static final int MOST_FAILURES = 3;

    /** A child has stalled if it uses next to no processor time in this many seconds of turns. */
    private static final double STALL_SECONDS = 2;

    private static final double LEAST_BUSY_SHARE = 0.01;

    /** So has one whose processor time passes its limit by this factor, and by those seconds. */
    private static final double OVERRUN_FACTOR = 4;

    private final String name;
    private final List<String> main;
    private final Predicate<Model> takes;
    private final Consumer<String> warnings;
    private long seed;
    private Optional<ChildProcess> child = Optional.empty();
    private boolean closed;
    private int failures;

    /** The jobs that the child has not finished. All but the last were given up. */
    private int unfinished;

    private Job job = new Job(Model.builder().build(), 0, 0, 1);
    private double bound;
    private Optional<Message> relaxed = Optional.empty();
    private double secondsSinceLook;

    /** The child's processor time at the last look, and when it last finished a job. */
    private Duration timeAtLook = Duration.ZERO;

    private Duration timeAtFinish = Duration.ZERO;

    /** Takes the child's main class with its arguments. */
    public ChildSession(String name, List<String> main, Predicate<Model> takes, long seed, Consumer<String> warnings) {
        this.name = name;
        this.main = main;
        this.takes = takes;
        this.seed = seed;
        this.warnings = warnings;
    }

    @Override
    public synchronized boolean begin(Model model, OptionalDouble seconds) {
        if (closed || failures >= MOST_FAILURES || !takes.test(model)) {
            return false;
        }
        job = new Job(model, seconds.orElse(Double.MAX_VALUE), seed++, 1);
        bound = Double.NEGATIVE_INFINITY;
        unfinished++;
        try {
            child.ifPresentOrElse(running -> running.send(job), this::launch);
        } catch (BaselineException e) {
            fail(e);
        }
        return true;
    }

    private void launch() {
        child = Optional.of(ChildProcess.startPausable(name, main, job));
        child.get().setRunning(false);
    }

    @Override
    public synchronized void setIncumbent(Solution guide, double cutoff) {
        child.ifPresent(running -> running.send(new CutoffMessage(cutoff, guide.values())));
    }

    @Override
    public Subsolver.Report run(double seconds) {
        List<Solution> found = new ArrayList<>();
        relaxed = Optional.empty();
        Optional<ChildProcess> current = running();
        try {
            if (current.isPresent()) {
                turn(current.get(), seconds, found);
            }
        } catch (BaselineException e) {
            fail(e);
        }
        return new Subsolver.Report(found, bound, unfinished == 0 || running().isEmpty());
    }

    @Override
    public Optional<Solution> relaxation() {
        return relaxed.map(
                message -> Solution.of(job.model(), message.values(job.model().variableCount())));
    }

    private synchronized Optional<ChildProcess> running() {
        return child;
    }

    private void turn(ChildProcess process, double seconds, List<Solution> found) {
        long began = System.nanoTime();
        DoubleSupplier elapsed = () -> (double) (System.nanoTime() - began) * 1e-9;
        try {
            process.setRunning(true);
            if (!process.follow(
                    message -> take(message, process, found),
                    () -> unfinished == 0 || elapsed.getAsDouble() >= seconds)) {
                throw process.earlyEnd();
            }
            process.setRunning(false);
        } catch (InterruptedException e) {
            throw process.failure("the thread that waits for it was interrupted");
        }
        // A turn in which this JVM itself stood still, as after Ctrl-Z, says nothing of the child.
        if (unfinished > 0 && hasStalled(process, Math.min(elapsed.getAsDouble(), 2 * seconds))) {
            throw process.failure("it stalled");
        }
    }

    private void take(Message message, ChildProcess process, List<Solution> found) {
        boolean wanted = unfinished == 1;
        switch (message.kind()) {
            case FOUND -> {
                if (wanted) {
                    found.add(
                            Solution.of(job.model(), message.values(job.model().variableCount())));
                }
            }
            case RELAXED -> relaxed = wanted ? Optional.of(message) : relaxed;
            case BOUNDED -> bound = wanted ? Double.parseDouble(message.detail()) : bound;
            case FINISHED -> {
                Outcome outcome = Outcome.valueOf(message.detail());
                if (outcome == Outcome.MEMORY_LIMIT) {
                    throw process.failure("it " + MemoryLimit.REACHED);
                }
                bound = wanted && (outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE)
                        ? Double.POSITIVE_INFINITY
                        : bound;
                unfinished--;
                timeAtFinish = process.processorTime().orElse(timeAtFinish);
            }
            default -> {}
        }
    }

    private boolean hasStalled(ChildProcess process, double seconds) {
        secondsSinceLook += seconds;
        Optional<Duration> used = secondsSinceLook < STALL_SECONDS ? Optional.empty() : process.processorTime();
        if (used.isEmpty()) {
            return false;
        }
        boolean idle = secondsOf(used.get().minus(timeAtLook)) < LEAST_BUSY_SHARE * secondsSinceLook;
        timeAtLook = used.get();
        secondsSinceLook = 0;
        return idle || secondsOf(timeAtLook.minus(timeAtFinish)) > OVERRUN_FACTOR * job.timeLimit() + STALL_SECONDS;
    }

    private static double secondsOf(Duration time) {
        return (double) time.toNanos() * 1e-9;
    }

    private synchronized void fail(BaselineException cause) {
        if (!closed) {
            warnings.accept(cause.getMessage() + "; the search goes on");
        }
        failures++;
        unfinished = 0;
        secondsSinceLook = 0;
        timeAtLook = Duration.ZERO;
        timeAtFinish = Duration.ZERO;
        end();
    }

    private void end() {
        child.ifPresent(ChildProcess::close);
        child = Optional.empty();
    }

    @Override
    public synchronized void close() {
        closed = true;
        end();
    }
}
