package org.ilpt.baselines.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Keeps the start and the end of a program's output in a file, in bounded space. The start is written as it comes. */
public final class OutputLog implements AutoCloseable {
    /** More output than this is a flood. */
    public static final long MOST_BYTES = 100 << 20;

    /** The bytes that are kept at either end. */
    static final int KEPT_BYTES = 256 << 10;

    private static final int QUOTED_BYTES = 200;
    private static final long DRAIN_MILLIS = 2000;

    private final OutputStream file;
    private final CompletableFuture<Boolean> drained = new CompletableFuture<>();

    /** A ring: byte k of the output is at k modulo its length. */
    private final byte[] end = new byte[KEPT_BYTES];

    private long bytes;
    private boolean followed;

    private byte[] awaited = {};
    private Runnable onAwaited = () -> {};

    public OutputLog(Path path) throws IOException {
        // A channel would close on an interrupted thread.
        file = new FileOutputStream(path.toFile());
    }

    /** Runs the action, on the reading thread, when the output first holds the text. */
    public synchronized void await(String text, Runnable action) {
        awaited = text.getBytes(UTF_8);
        onAwaited = action;
    }

    /** Reads the output in the background, until it ends or floods. */
    public void follow(InputStream output) {
        followed = true;
        Thread reader = new Thread(() -> read(output), "ilpt-command-output");
        reader.setDaemon(true);
        reader.start();
    }

    public synchronized boolean isFlooded() {
        return bytes > MOST_BYTES;
    }

    /** Returns the end of the last line that is not blank, which often tells why a program crashed. */
    public synchronized String lastLine() {
        byte[] last = new byte[(int) Math.min(bytes, QUOTED_BYTES)];
        for (int i = 0; i < last.length; i++) {
            last[i] = end[(int) ((bytes - last.length + i) % KEPT_BYTES)];
        }
        return new String(last, UTF_8).strip().lines().reduce("", (earlier, later) -> later);
    }

    @Override
    public void close() throws IOException {
        // A process that escaped the kill could hold the pipe open for ever.
        drained.completeOnTimeout(false, followed ? DRAIN_MILLIS : 0, TimeUnit.MILLISECONDS)
                .join();
        writeEnd();
    }

    private void read(InputStream output) {
        byte[] buffer = new byte[1 << 16];
        try (output) {
            for (int count = output.read(buffer); count >= 0 && !isFlooded(); count = output.read(buffer)) {
                add(buffer, count);
            }
        } catch (IOException pipeClosed) {
            // The log ends here.
        } finally {
            drained.complete(true);
        }
    }

    private synchronized void add(byte[] buffer, int count) {
        try {
            file.write(buffer, 0, (int) Math.max(0, Math.min(count, KEPT_BYTES - bytes)));
        } catch (IOException diskFull) {
            // The program must not block on its pipe. Storing its result meets the same fault, and reports it.
        }
        for (int i = 0; i < count; i++) {
            end[(int) (bytes++ % KEPT_BYTES)] = buffer[i];
            if (awaited.length > 0 && endsWith(awaited)) {
                awaited = new byte[0];
                onAwaited.run();
            }
        }
    }

    private boolean endsWith(byte[] text) {
        int matched = 0;
        while (matched < Math.min(text.length, bytes)
                && text[text.length - 1 - matched] == end[(int) ((bytes - 1 - matched) % KEPT_BYTES)]) {
            matched++;
        }
        return matched == text.length;
    }

    private synchronized void writeEnd() throws IOException {
        try (OutputStream out = new BufferedOutputStream(file)) {
            long from = Math.max(KEPT_BYTES, bytes - KEPT_BYTES);
            if (from > KEPT_BYTES) {
                out.write(("\n[ilpt: " + (from - KEPT_BYTES) + " bytes are left out]\n").getBytes(UTF_8));
            }
            for (long k = from; k < bytes; k++) {
                out.write(end[(int) (k % KEPT_BYTES)]);
            }
        }
    }
}
