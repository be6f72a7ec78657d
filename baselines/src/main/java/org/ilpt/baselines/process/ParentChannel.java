package org.ilpt.baselines.process;

import java.io.PrintStream;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.ilpt.baselines.process.Message.Kind;
import org.jspecify.annotations.Nullable;

/** The clock of a child's job, and its line to the parent. */
public final class ParentChannel {
    /** By time t, at most this · (1 + t) bounds are sent. */
    private static final int BOUNDS_PER_SECOND = 100;

    private final AtomicReference<@Nullable CutoffMessage> cutoff = new AtomicReference<>();
    private final PrintStream out;
    private boolean started;
    private long startNanos;
    private long boundsSent;

    public ParentChannel(PrintStream out) {
        this.out = out;
    }

    /** Starts the clock. Until then it reads zero. */
    public void start() {
        send(new Message(Kind.STARTED, 0, ""));
        started = true;
        startNanos = System.nanoTime();
    }

    public void found(double[] values) {
        send(Message.found(seconds(), values));
    }

    public void relaxed(double[] values) {
        send(Message.ofValues(Kind.RELAXED, seconds(), values));
    }

    /** Takes an objective that no solution is better than. Of a quick run of them, some are left out. */
    public synchronized void bounded(double bound) {
        if (Double.isFinite(bound) && boundsSent < BOUNDS_PER_SECOND * (1 + seconds())) {
            boundsSent++;
            send(new Message(Kind.BOUNDED, seconds(), Double.toString(bound)));
        }
    }

    void receive(CutoffMessage latest) {
        cutoff.set(latest);
    }

    /** Returns the last cutoff that the parent has sent, once. */
    public Optional<CutoffMessage> takeCutoff() {
        return Optional.ofNullable(cutoff.getAndSet(null));
    }

    void finish(Outcome outcome) {
        send(new Message(Kind.FINISHED, seconds(), outcome.name()));
    }

    public void fail(String cause) {
        send(new Message(Kind.FAILED, seconds(), cause.replaceAll("\\R", " ")));
    }

    public double seconds() {
        return started ? (System.nanoTime() - startNanos) / 1e9 : 0;
    }

    private void send(Message message) {
        // Native code may have left a line open.
        out.println();
        out.println(message.toLine());
        out.flush();
    }
}
