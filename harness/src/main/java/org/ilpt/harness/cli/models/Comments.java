package org.ilpt.harness.cli.models;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.ilpt.harness.text.Failures;

/** Finds what may be a comment in a model file of any format and encoding. A model does not keep its comments. */
final class Comments {
    private static final Pattern COMMENT = Pattern.compile("^\\W*\\*|;\\s*\\*|\\\\|\\s\\$");
    private static final Pattern WRITTEN_AGAIN =
            Pattern.compile("\\\\ Problem name: .*|\\* #variable= \\d+ #constraint= \\d+");

    private Comments() {}

    static boolean areIn(Path file) {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file));
                BufferedReader text = new BufferedReader(
                        new InputStreamReader(isGzipped(raw) ? new GZIPInputStream(raw) : raw, ISO_8859_1))) {
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                // Without its zero bytes, ASCII in UTF-16 or UTF-32 is ASCII.
                if (COMMENT.matcher(line.replace("\0", "")).find()
                        && !WRITTEN_AGAIN.matcher(line).matches()) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
    }

    private static boolean isGzipped(InputStream in) throws IOException {
        in.mark(2);
        int magic = in.read() | (in.read() << 8);
        in.reset();
        return magic == GZIPInputStream.GZIP_MAGIC;
    }
}
