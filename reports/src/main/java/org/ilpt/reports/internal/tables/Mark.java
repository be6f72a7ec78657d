package org.ilpt.reports.internal.tables;

/** What sets an entry apart. Only the page colours the last two, so their words must say it too. */
public enum Mark {
    NONE,
    BEST,
    PARTIAL,
    GOOD,
    BAD;

    /** The sign on a mean that leaves out some runs. */
    public static final String PARTIAL_SIGN = "†";
}
