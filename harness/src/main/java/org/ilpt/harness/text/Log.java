package org.ilpt.harness.text;

import java.io.PrintWriter;

/** Standard error: lines that stay, and below them one status line. Thread-safe. */
public final class Log {
    private static final String ERASE_LINE = "\r\033[K";
    private static final int STATUS_WIDTH = 79;
    private static final long QUIET_NANOS = 10_000_000_000L;

    private final PrintWriter err;
    private final boolean terminal;
    private boolean statusShown;
    private long lastStatus = System.nanoTime();

    /** Creates a log that rewrites its status line on a terminal, and elsewhere prints one now and then. */
    public Log(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    public synchronized void line(String text) {
        clearStatus();
        err.println(Words.oneLine(text));
        err.flush();
    }

    public void warning(String text) {
        line("ilpt: warning: " + text);
    }

    public void error(String text) {
        line("ilpt: " + text);
    }

    /** Tells how far the work is. The next status replaces it. */
    public synchronized void status(String text) {
        if (terminal) {
            err.print(ERASE_LINE + Words.oneLine(text.substring(0, Math.min(text.length(), STATUS_WIDTH))));
            err.flush();
            statusShown = true;
        } else if (System.nanoTime() - lastStatus >= QUIET_NANOS) {
            lastStatus = System.nanoTime();
            line(text);
        }
    }

    /** Returns whether a status overwrites the last one, as on a terminal, so that it can be refreshed every second. */
    public boolean isLive() {
        return terminal;
    }

    public synchronized void clearStatus() {
        if (statusShown) {
            err.print(ERASE_LINE);
            err.flush();
            statusShown = false;
        }
    }
}
