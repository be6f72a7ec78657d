package org.ilpt.baselines;

import java.io.PrintStream;
import org.ilpt.baselines.Message.Kind;

/** The child's clock, and its line to the parent. */
final class Progress {
    private final PrintStream out;
    private boolean started;
    private long startNanos;

    Progress(PrintStream out) {
        this.out = out;
    }

    /** Starts the clock. Until then it reads zero. */
    void start() {
        send(new Message(Kind.STARTED, 0, ""));
        started = true;
        startNanos = System.nanoTime();
    }

    void found(double[] values) {
        send(Message.found(seconds(), values));
    }

    void finish(Outcome outcome) {
        send(new Message(Kind.FINISHED, seconds(), outcome.name()));
    }

    void fail(String cause) {
        send(new Message(Kind.FAILED, seconds(), cause.replaceAll("\\R", " ")));
    }

    double seconds() {
        return started ? (System.nanoTime() - startNanos) / 1e9 : 0;
    }

    private void send(Message message) {
        // Native code may have left a line open.
        out.println();
        out.println(message.toLine());
        out.flush();
    }
}
