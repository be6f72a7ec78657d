package org.ilpt.internal.search;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.ilpt.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Threads that run one job together, over and over. The caller is member 0. A job can be as short as a millisecond, so
 * members wait by spinning first, where an executor's sleeping and waking would cost a large share of it.
 */
public final class WorkerPool implements AutoCloseable {
    private static final int SPINS = 1 << 12;
    private static final int YIELDS = 1 << 14;
    private static final long NAP_NANOS = 100_000;

    private final Thread[] helpers;
    private final AtomicInteger jobsPosted = new AtomicInteger();
    private final AtomicInteger helpersBusy = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private IntConsumer job = member -> {};
    private volatile boolean closed;

    public WorkerPool(int size) {
        helpers = new Thread[size - 1];
        for (int k = 0; k < helpers.length; k++) {
            int member = k + 1;
            helpers[k] = new Thread(() -> serve(member), "ilpt-search-" + member);
            helpers[k].setDaemon(true);
        }
        try {
            Arrays.stream(helpers).forEach(Thread::start);
        } catch (OutOfMemoryError e) {
            close();
            throw new InputException("this system cannot start " + size + " threads; ask for fewer", e);
        }
    }

    public int size() {
        return helpers.length + 1;
    }

    /** Runs the job once per member, with the member's number, and waits for all. A member's failure is rethrown. */
    public void run(IntConsumer job) {
        this.job = job;
        helpersBusy.set(helpers.length);
        jobsPosted.incrementAndGet();
        attempt(0);
        for (int waited = 0; helpersBusy.get() > 0; ) {
            waited = pause(waited);
        }
        Throwable thrown = failure.get();
        if (thrown != null) {
            throw rethrow(thrown);
        }
    }

    /** Tells whether a member has failed, so that the others can end a long job. */
    public boolean hasFailed() {
        return failure.get() != null;
    }

    /** Throws another thread's failure as it is, so that the caller can tell its kind. */
    static AssertionError rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return new AssertionError("a search throws no checked exception", thrown);
    }

    /** Runs the task for each number below {@code count}, shared out as members come free. */
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        run(member -> {
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                task.accept(k);
            }
        });
    }

    /** Waits a moment, more politely the more often it has {@code waited}, and returns the new count. */
    @SuppressWarnings("ThreadPriorityCheck") // Yielding only helps speed, when threads outnumber cores.
    public static int pause(int waited) {
        if (waited < SPINS) {
            Thread.onSpinWait();
        } else if (waited < YIELDS) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(NAP_NANOS);
        }
        return Math.min(waited + 1, YIELDS);
    }

    @Override
    public void close() {
        closed = true;
    }

    private void serve(int member) {
        int jobsDone = 0;
        int waited = 0;
        while (!closed) {
            if (jobsPosted.get() == jobsDone) {
                waited = pause(waited);
            } else {
                attempt(member);
                jobsDone++;
                waited = 0;
                helpersBusy.decrementAndGet();
            }
        }
    }

    private void attempt(int member) {
        try {
            job.accept(member);
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }
}
