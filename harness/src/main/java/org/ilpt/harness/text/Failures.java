package org.ilpt.harness.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.ilpt.InputException;

/** Turns failures into single lines. */
public final class Failures {
    private Failures() {}

    /** Returns the failure's cause in one line, with the remedy if memory ran out. */
    public static String describe(Throwable failure) {
        if (isOutOfMemory(failure)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "out of memory with a heap of " + megabytes + " MB; give more, as in ILPT_JAVA_OPTS=-Xmx"
                    + (megabytes / 512 + 1) + "g";
        }
        String message = failure.getMessage();
        return Words.oneLine(message == null ? failure.toString() : message);
    }

    /** Returns whether memory ran out, on this thread or on one whose failure this wraps. */
    public static boolean isOutOfMemory(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
    }

    /** Returns the error for a path on which the action, such as {@code read}, failed. */
    public static InputException cannot(String action, Path path, IOException failure) {
        return new InputException(
                path + ": cannot " + action + " (" + reason(failure) + "); check the path and its permissions",
                failure);
    }

    /** Returns why an operation on a file failed, in a few words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return failure instanceof FileSystemException e && e.getReason() != null ? e.getReason() : describe(failure);
    }
}
