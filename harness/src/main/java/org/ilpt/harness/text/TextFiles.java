package org.ilpt.harness.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ilpt.InputException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads the small text files that people write by hand. */
public final class TextFiles {
    private TextFiles() {}

    /** Returns the text of a file in UTF-8 or UTF-16, without byte-order marks, or throws {@link InputException}. */
    public static String read(Path file, int maxMebibytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((maxMebibytes << 20) + 1);
            if (bytes.length > maxMebibytes << 20) {
                throw new InputException(
                        file + ": such a file may hold " + maxMebibytes + " MiB at most; is this the right file?");
            }
            return decode(file, bytes);
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
    }

    private static String decode(Path file, byte[] bytes) {
        int start = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = start == 0xFEFF || start == 0xFFFE ? UTF_16 : UTF_8;
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
        String text = chars.flip().toString();
        long printable = text.codePoints().takeWhile(StreamReader::isPrintable).count();
        if (broken || printable < text.codePoints().count()) {
            long line = 1
                    + text.codePoints().limit(printable).filter(c -> c == '\n').count();
            throw new InputException(file + ":" + line + ": this is not UTF-8 text; save the file as UTF-8");
        }
        // Text copied from a web page has no-break spaces, which parsers take for letters.
        return text.replace('\u00A0', ' ').replace("\uFEFF", "");
    }
}
