package org.ilpt.baselines;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.File;
import java.io.IOException;

/**
 * Pauses and resumes a process by SIGSTOP and SIGCONT, which works in the middle of an LP too. A shell sends the signals. A paused process
 * cannot notice that its parent has died, so the shell then kills it.
 */
final class JobControl implements AutoCloseable {
    private static final String SHELL = "/bin/sh";
    private static final String SCRIPT =
            "trap '' HUP INT QUIT TERM; while read -r signal; do kill -s \"$signal\" \"$1\"; done;"
                    + " kill -s KILL \"$1\"; rm -rf -- \"$2\"";

    private final ProcessHandle target;
    private final Process shell;

    JobControl(ProcessHandle target, Scratch scratch) throws IOException {
        this.target = target;
        shell = new ProcessBuilder(
                        SHELL,
                        "-c",
                        SCRIPT,
                        "ilpt-job-control",
                        Long.toString(target.pid()),
                        scratch.folder().toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    static boolean isSupported() {
        return new File(SHELL).canExecute();
    }

    void resume() throws IOException {
        signal("CONT");
    }

    void pause() throws IOException {
        signal("STOP");
    }

    private void signal(String name) throws IOException {
        // The number of a process that has ended may become another's.
        if (target.isAlive()) {
            shell.getOutputStream().write((name + "\n").getBytes(US_ASCII));
            shell.getOutputStream().flush();
        }
    }

    @Override
    public void close() {
        shell.destroyForcibly().onExit().join();
    }
}
