package org.ilpt.harness.cli.session;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C and SIGTERM into a request to stop, once a command has work to save. Until then they end it at once. */
public final class Interruption {
    private static final int GRACE_SECONDS = 60;

    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean watched;
    private volatile boolean requested;

    /** Returns an interruption that the process's signals request. */
    public static Interruption bySignals() {
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::onShutdown, "ilpt-interruption"));
        return interruption;
    }

    /** Returns whether to stop. From now on, a signal waits for the command to end. */
    public BooleanSupplier watch() {
        watched = true;
        return () -> requested;
    }

    public void request() {
        requested = true;
    }

    /** Gives the status of the command, which has ended. */
    public void finish(int exitStatus) {
        status.complete(exitStatus);
    }

    private void onShutdown() {
        if (watched && !status.isDone()) {
            request();
            // Only halt can replace the signal's exit status with the command's own.
            Runtime.getRuntime()
                    .halt(status.completeOnTimeout(Exit.INTERRUPTED, GRACE_SECONDS, TimeUnit.SECONDS)
                            .join());
        }
    }
}
