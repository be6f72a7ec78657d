package org.ilpt.harness.cli.session;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.ilpt.harness.text.Log;

/**
 * What a command sees of its process.
 *
 * @param in standard input
 * @param out standard output, for results alone
 * @param rawOut standard output as bytes, for a file, whose encoding must not depend on the locale
 * @param err standard error
 * @param charset the encoding of the two outputs
 * @param log progress and messages on standard error
 */
public record Session(
        InputStream in,
        PrintWriter out,
        OutputStream rawOut,
        PrintWriter err,
        Charset charset,
        Log log,
        Interruption interruption) {

    public Session(
            InputStream in,
            PrintWriter out,
            OutputStream rawOut,
            PrintWriter err,
            Charset charset,
            boolean terminal,
            Interruption interruption) {
        this(in, out, rawOut, err, charset, new Log(err, terminal), interruption);
    }

    /** Returns a session with no input or output, for commands that are described and not run. */
    public static Session silent() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new Session(
                InputStream.nullInputStream(),
                nowhere,
                OutputStream.nullOutputStream(),
                nowhere,
                StandardCharsets.UTF_8,
                false,
                new Interruption());
    }

    /** Returns the encoding of the user's locale, which since JDK 18 is not the default one. */
    public static Charset localCharset() {
        String name = System.getProperty("native.encoding", "UTF-8");
        return Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
    }
}
