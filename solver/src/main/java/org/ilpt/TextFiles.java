package org.ilpt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ilpt.internal.io.text.AtomicFiles;
import org.ilpt.internal.io.text.PlainText;

/** Reads and writes other text files than models and solutions, with the same care. */
public final class TextFiles {
    /** The content of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes the text as UTF-8, and leaves the stream open. The stream has no buffer. */
        void writeTo(OutputStream out) throws IOException;
    }

    private TextFiles() {}

    /**
     * Reads a file in any encoding that a model may have. The text has a line feed after each line, no invisible
     * characters, and ASCII spaces and minus signs.
     *
     * @throws InputException if the file is unreadable, empty, not text, or larger than the limit
     */
    public static String read(Path file, int maxMebibytes, Consumer<String> warnings) {
        return PlainText.read(file, maxMebibytes, warnings);
    }

    /** Writes a text as {@link #write(Path, Content)} does. */
    public static void write(Path file, String text) {
        AtomicFiles.write(file, out -> out.write(text));
    }

    /**
     * Replaces the file atomically, gzipped if its name ends in {@code .gz}. A link is followed, and an old file's
     * permissions are kept. A pipe or a device is written in place.
     *
     * @throws InputException if the file cannot be written, which leaves the old one as it was
     */
    public static void write(Path file, Content content) {
        AtomicFiles.writeBytes(file, content);
    }

    /**
     * Finds out, as far as can be known beforehand, whether writing the file would fail. It changes nothing.
     *
     * @throws InputException if it would
     */
    public static void requireWritable(Path file) {
        AtomicFiles.requireWritable(file);
    }
}
