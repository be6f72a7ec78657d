package org.ilpt.internal.search;

/** Counts work, in units of about one matrix entry read, so that a search can pause at the same point on every machine. */
public final class Work {
    /** About how long a unit takes. */
    public static final int NANOS_PER_UNIT = 4;

    private final long limit;
    private long done;

    public Work(long limit) {
        this.limit = limit;
    }

    public void add(long amount) {
        done += amount;
    }

    public long done() {
        return done;
    }

    public long left() {
        return limit - done;
    }

    public boolean isSpent() {
        return done >= limit;
    }
}
