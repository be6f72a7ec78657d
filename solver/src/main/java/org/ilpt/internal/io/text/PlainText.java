package org.ilpt.internal.io.text;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.ilpt.InputException;

/** Reads a small text file whole, in every form in which a model file is read. */
public final class PlainText {
    private PlainText() {}

    /**
     * Returns the text, with a line feed after each line, no invisible characters, and ASCII spaces and minus signs.
     *
     * @throws InputException if the file is unreadable, empty, not text, or larger than the limit
     */
    public static String read(Path file, int maxMebibytes, Consumer<String> warnings) {
        long limit = (long) maxMebibytes << 20;
        if (file.toFile().length() > limit) {
            throw tooLarge(file, maxMebibytes);
        }
        return Source.of(file).parse(warnings, lines -> {
            StringBuilder text = new StringBuilder();
            while (lines.next()) {
                if (text.length() + lines.end - lines.start > limit) {
                    throw tooLarge(file, maxMebibytes);
                }
                // Form feeds and the end mark of DOS pass for blanks.
                text.append(lines.text().replace('\f', ' ').replace('\032', ' '))
                        .append('\n');
            }
            return text.toString();
        });
    }

    private static InputException tooLarge(Path file, int maxMebibytes) {
        return new InputException(
                file + ": such a file may hold " + maxMebibytes + " MiB at most; is this the right file?");
    }
}
