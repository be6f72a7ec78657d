package org.ilpt.baselines;

/** A baseline or a command could not start, failed or crashed. The message is one line, with the cause. */
public final class BaselineException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String FAILED = " failed: ";

    public BaselineException(String solver, String cause) {
        super(solver + FAILED + cause.replaceAll("\\s+", " ").strip());
    }

    /** Returns the cause without the baseline's name. */
    String reason() {
        return String.valueOf(getMessage()).split(FAILED, 2)[1];
    }
}
