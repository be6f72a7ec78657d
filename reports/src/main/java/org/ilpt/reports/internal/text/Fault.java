package org.ilpt.reports.internal.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** A file that cannot be read or written. The message is one line, with the cause and the remedy. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Fault(String message) {
        super(Text.oneLine(message));
    }

    private Fault(String message, Throwable cause) {
        super(Text.oneLine(message), cause);
    }

    /** Says that a file, or a line of one, breaks the results format. */
    public static Fault damaged(String place, String fault) {
        return new Fault(place + ": " + fault + "; restore the file, or run the experiment again");
    }

    /** Says that a line of a file that the user wrote is wrong. */
    public static Fault mistyped(String place, String fault) {
        return new Fault(place + ": " + fault + "; correct it as docs/results-format.md describes");
    }

    /** Says that a file of the results folder could not be read. */
    public static Fault unreadable(Path file, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return damaged(file.toString(), "the file is missing");
        }
        if (cause instanceof CharacterCodingException) {
            return damaged(file.toString(), "the file is not UTF-8 text");
        }
        if (cause instanceof ZipException || cause instanceof EOFException) {
            return damaged(file.toString(), "it is not a whole gzip file");
        }
        return new Fault(file + ": cannot read it (" + reason(cause) + "); check its permissions", cause);
    }

    /** Says that a file of the report could not be written. */
    public static Fault unwritable(Path file, IOException cause) {
        return new Fault(
                file + ": cannot write it (" + reason(cause)
                        + "); check the folder, its permissions and the free space",
                cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        return cause instanceof FileAlreadyExistsException
                ? "a file is in the way"
                : String.valueOf(cause.getMessage());
    }
}
