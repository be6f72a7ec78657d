package org.ilpt.harness.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import org.ilpt.harness.text.Failures;

/**
 * Keeps two processes from doing the same run. A run locks one byte of an empty file, at an offset that the
 * run's key gives. The operating system drops it when its process dies, so no lock goes stale. Thread-safe.
 */
public final class RunLocks implements AutoCloseable {
    private static final int KEY_DIGITS = 15;

    private final FileChannel file;

    public RunLocks(Path path) {
        try {
            file = FileChannel.open(path, CREATE, WRITE);
        } catch (IOException e) {
            throw Failures.cannot("write", path, e);
        }
    }

    /** Does the work while holding the run's lock. Returns false, having done nothing, if another holds it. */
    public boolean ifFree(String key, Runnable work) {
        FileLock lock;
        try {
            lock = file.tryLock(Long.parseLong(key.substring(0, KEY_DIGITS), 16), 1, false);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            // At worst a run is done twice, and the later record replaces the earlier.
            work.run();
            return true;
        }
        if (lock == null) {
            return false;
        }
        try (lock) {
            work.run();
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
