package org.ilpt.baselines;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.ilpt.InputException;

/** The child JVM: it reads one {@link Job} from standard input, and prints {@link Message}s. */
final class Child {
    private Child() {}

    /** Loads a solver. It may unpack itself into the folder, which is deleted straight after. */
    interface Loader {
        Engine load(Path temporaryFolder) throws IOException;
    }

    /** Takes the name of a {@link Baseline} constant. */
    public static void main(String[] args) {
        run(Baseline.valueOf(args[0])::load);
    }

    /** Does the job, and ends the JVM. The property {@code java.io.tmpdir} is its {@link Scratch}. */
    static void run(Loader loader) {
        Progress progress = new Progress(System.out);
        try {
            Engine engine = load(loader, new Scratch(Path.of(System.getProperty("java.io.tmpdir"))));
            Job job = Job.readFrom(new DataInputStream(System.in));
            Thread lifeline = new Thread(Child::endWithParent, "lifeline");
            lifeline.start();
            progress.finish(engine.solve(job, progress));
        } catch (IllegalStateException | InputException e) {
            progress.fail(String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException | Error e) {
            progress.fail(e.toString());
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

    /** The system closes the parent's end of standard input however the parent dies. */
    private static void endWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            // A broken pipe means the same as a closed one.
        }
        Runtime.getRuntime().halt(1);
    }
}
