package org.ilpt.harness.run;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ilpt.harness.results.RunLocks;

/** Work that this process's slots and other processes share, each item under the lock of its key. Thread-safe. */
public final class SharedQueue<T> {
    private static final long RETRY_NANOS = 200_000_000;

    private final Queue<T> queue;
    private final Function<T, String> key;
    private final RunLocks locks;

    public SharedQueue(List<T> items, Function<T, String> key, RunLocks locks) {
        queue = new ConcurrentLinkedQueue<>(items);
        this.key = key;
        this.locks = locks;
    }

    /**
     * Works on items until none is left. One that another process holds goes to the back. When it comes up again it is
     * finished, which the work must notice, or free to take. After an exception no item starts.
     *
     * @param waiting is called now and then while other processes hold all that is left
     */
    public void drain(Consumer<T> work, Runnable waiting, BooleanSupplier stop) {
        int refused = 0;
        try {
            for (T next = queue.poll(); next != null && !stop.getAsBoolean(); next = queue.poll()) {
                T item = next;
                if (locks.ifFree(key.apply(item), () -> work.accept(item))) {
                    refused = 0;
                } else {
                    queue.add(item);
                    if (++refused >= queue.size()) {
                        refused = 0;
                        waiting.run();
                        LockSupport.parkNanos(RETRY_NANOS);
                    }
                }
            }
        } catch (RuntimeException e) {
            queue.clear();
            throw e;
        }
    }
}
