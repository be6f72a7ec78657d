package org.ilpt.baselines.process;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.ilpt.InputException;

/** What a child JVM runs: it reads {@link Job}s and their {@link CutoffMessage}s from standard input, and prints {@link Message}s. */
public final class ChildLoop {
    /** The byte that announces a job, or a cutoff. */
    static final int JOB = 0;

    static final int CUTOFF = 1;

    private ChildLoop() {}

    private record Task(Job job, ParentChannel progress) {}

    private interface Loop {
        void run() throws IOException, InterruptedException;
    }

    /** Loads a solver. It may unpack itself into the folder, which is deleted straight after. */
    public interface Loader {
        Engine load(Path temporaryFolder) throws IOException;
    }

    /** Does one job after another until the parent ends the JVM. The property {@code java.io.tmpdir} is its {@link Scratch}. */
    public static void run(Loader loader) {
        untilFailure(() -> {
            Engine engine = load(loader, new Scratch(Path.of(System.getProperty("java.io.tmpdir"))));
            BlockingQueue<Task> tasks = new LinkedBlockingQueue<>();
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(() -> release(engine)));
            } catch (IllegalStateException signalledWhileLoading) {
                release(engine);
                return;
            }
            new Thread(
                            () -> untilFailure(() -> {
                                receive(tasks);
                                release(engine);
                            }),
                            "input")
                    .start();
            while (true) {
                Task task = tasks.take();
                task.progress().finish(engine.solve(task.job(), task.progress()));
            }
        });
    }

    /** Returns once the input ends. The system closes the parent's end of it however the parent dies. */
    private static void receive(BlockingQueue<Task> tasks) throws IOException {
        DataInputStream in = new DataInputStream(System.in);
        ParentChannel progress = new ParentChannel(System.out);
        for (int kind = in.read(); kind >= 0; kind = in.read()) {
            if (kind == JOB) {
                progress = new ParentChannel(System.out);
                tasks.add(new Task(Job.readFrom(in), progress));
            } else {
                progress.receive(CutoffMessage.readFrom(in));
            }
        }
    }

    /** The run is over, so nothing that the solver reports while it winds up may count. */
    private static void release(Engine engine) {
        System.out.close();
        engine.release();
    }

    /** Ends the JVM when the loop ends, and first tells the parent of a failure. */
    private static void untilFailure(Loop loop) {
        try {
            loop.run();
        } catch (IllegalStateException | InputException e) {
            new ParentChannel(System.out).fail(String.valueOf(e.getMessage()));
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            new ParentChannel(System.out).fail(e.toString());
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private static Engine load(Loader loader, Scratch scratch) {
        // Ctrl-C reaches the child too, and must wait until the folder is gone.
        CompletableFuture<Void> tidy = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(tidy::join));
        try {
            scratch.create();
            return loader.load(scratch.folder());
        } catch (IOException | RuntimeException | LinkageError e) {
            throw new IllegalStateException(
                    "its native libraries did not load (" + e + "); they need a supported platform, and a temporary"
                            + " folder (java.io.tmpdir) with 100 MB free from which code may run",
                    e);
        } finally {
            scratch.delete();
            tidy.complete(null);
        }
    }
}
