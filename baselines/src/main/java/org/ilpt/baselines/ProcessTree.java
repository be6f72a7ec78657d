package org.ilpt.baselines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A program and all that it starts. Closing it ends them all.
 *
 * <p>A process whose parent has ended is nobody's descendant. On Linux it is still found by its session, or by a
 * variable that it inherits, and a watchdog ends the program's process group if this JVM is killed outright.
 */
final class ProcessTree implements AutoCloseable {
    private static final String MARK = "ILPT_SCRATCH";
    private static final long CENSUS_NANOS = 250_000_000;
    private static final long TERM_MILLIS = 200;
    private static final int MOST_SWEEPS = 100;

    /** It reads the program's process group, and then waits: its input closes when the JVM dies. */
    private static final String WATCHDOG =
            "read -r group && read -r _; kill -s KILL -- \"-${group:-none}\"; rm -rf -- \"$1\"";

    private static final Optional<String> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .filter(file -> new File(file).canExecute())
            .findFirst();

    private final Process process;
    private final Optional<Process> watchdog;
    private final String mark;
    private final long start = System.nanoTime();
    private final CompletableFuture<Long> exit;
    private final Set<ProcessHandle> members = new HashSet<>();

    private long lastCensus = start;

    private ProcessTree(Process process, Optional<Process> watchdog, Path folder) {
        this.process = process;
        this.watchdog = watchdog;
        mark = MARK + "=" + folder.getFileName() + "\0";
        exit = process.onExit().thenApply(ended -> System.nanoTime());
        members.add(process.toHandle());
    }

    /** Starts a program in a folder that is its alone, with no input. */
    static ProcessTree start(List<String> words, Path folder) throws IOException {
        ProcessBuilder builder = inOwnSession(words).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put(MARK, String.valueOf(folder.getFileName()));
        Optional<Process> watchdog = SETSID.isEmpty()
                ? Optional.empty()
                : Optional.of(inOwnSession(List.of("/bin/sh", "-c", WATCHDOG, "ilpt-watchdog", folder.toString()))
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start());
        ProcessTree tree;
        try {
            tree = new ProcessTree(builder.start(), watchdog, folder);
        } catch (IOException e) {
            watchdog.ifPresent(ProcessTree::dismiss);
            throw e;
        }
        try {
            if (watchdog.isPresent()) {
                watchdog.get().getOutputStream().write((tree.process.pid() + "\n").getBytes(UTF_8));
                watchdog.get().getOutputStream().flush();
            }
            tree.process.getOutputStream().close();
            return tree;
        } catch (IOException e) {
            tree.close();
            throw e;
        }
    }

    /** Returns its standard output and error, as one stream. */
    InputStream output() {
        return process.getInputStream();
    }

    /** Returns how long the program has run, or ran. */
    double seconds() {
        return (exit.getNow(System.nanoTime()) - start) / 1e9;
    }

    /** Waits a moment, and returns whether the program itself has ended. */
    boolean awaitExit(long millis) {
        if (System.nanoTime() - lastCensus > CENSUS_NANOS) {
            lastCensus = System.nanoTime();
            process.descendants().forEach(members::add);
            members.removeIf(member -> !member.isAlive());
        }
        LockSupport.parkNanos(millis * 1_000_000);
        return !process.isAlive();
    }

    int exitCode() {
        return process.exitValue();
    }

    /** Asks first, so that a solver can hand back its licence. Then it kills until no process has forked in between. */
    @Override
    public void close() {
        List<ProcessHandle> living = living();
        living.forEach(ProcessHandle::destroy);
        for (long waited = 0; waited < TERM_MILLIS && living.stream().anyMatch(ProcessTree::runs); waited += 5) {
            LockSupport.parkNanos(5_000_000);
        }
        for (int sweep = 0; sweep < MOST_SWEEPS && !living.isEmpty(); sweep++) {
            living = living();
            living.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(2_000_000);
        }
        watchdog.ifPresent(ProcessTree::dismiss);
    }

    /** The kill comes before the pipe closes, so the watchdog does nothing. */
    private static void dismiss(Process watchdog) {
        watchdog.toHandle().destroyForcibly();
        watchdog.onExit().join();
    }

    static ProcessBuilder inOwnSession(List<String> words) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(SETSID.stream(), words.stream()).toList());
        // The launcher's libjsig prints warnings in other programs than the JVM.
        builder.environment()
                .computeIfPresent("LD_PRELOAD", (name, all) -> all.replaceAll("[^ :]*/libjsig\\.so[ :]*", ""));
        return builder;
    }

    private List<ProcessHandle> living() {
        ProcessHandle.allProcesses().filter(this::isMarked).forEach(members::add);
        members.removeIf(member -> !runs(member));
        List.copyOf(members)
                .forEach(
                        member -> member.descendants().filter(ProcessTree::runs).forEach(members::add));
        return List.copyOf(members);
    }

    private boolean isMarked(ProcessHandle other) {
        List<String> status = status(other);
        return (status.size() > 3 && status.get(3).equals(Long.toString(process.pid())))
                || procFile(other, "environ").contains(mark);
    }

    /** Java calls a process alive that has ended and that nobody has waited for. */
    private static boolean runs(ProcessHandle member) {
        return member.isAlive() && !status(member).get(0).equals("Z");
    }

    /** Returns the state, parent, group, session and further fields that Linux gives, or one empty field. */
    private static List<String> status(ProcessHandle other) {
        String stat = procFile(other, "stat");
        return List.of(stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1));
    }

    private static String procFile(ProcessHandle other, String name) {
        try (InputStream in = new FileInputStream("/proc/" + other.pid() + "/" + name)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException endedOrForeignOrNotLinux) {
            return "";
        }
    }
}
