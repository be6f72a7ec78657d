package org.ilpt.harness.cli.session;

/** The exit statuses. */
public final class Exit {
    public static final int OK = 0;
    /** No solution was found, the solution is not feasible, or a run failed. */
    public static final int FAILED = 1;

    public static final int BAD_INPUT = 2;
    public static final int INTERNAL_ERROR = 3;
    public static final int INTERRUPTED = 130;

    private Exit() {}
}
