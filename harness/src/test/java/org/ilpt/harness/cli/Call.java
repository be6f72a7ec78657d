package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ilpt.harness.cli.session.Interruption;
import org.ilpt.harness.cli.session.Session;

/** One command line, run in this process. */
public record Call(int status, String out, String err) {
    static Call ilpt(Object... args) {
        return in(StandardCharsets.UTF_8, new Interruption(), args);
    }

    static Call in(Charset charset, Interruption interruption, Object... args) {
        return run(InputStream.nullInputStream(), charset, interruption, args);
    }

    static Call piped(byte[] input, Object... args) {
        return run(new ByteArrayInputStream(input), StandardCharsets.UTF_8, new Interruption(), args);
    }

    /** Returns the command that runs a command line in a JVM of its own. */
    public static List<String> inOwnProcess(Object... args) {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return Stream.concat(java, Stream.of(args)).map(String::valueOf).toList();
    }

    private static Call run(InputStream in, Charset charset, Interruption interruption, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        ByteArrayOutputStream rawOut = new ByteArrayOutputStream();
        Session session =
                new Session(in, new PrintWriter(out), rawOut, new PrintWriter(err), charset, false, interruption);
        int status =
                Main.execute(session, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Call(status, out + rawOut.toString(StandardCharsets.UTF_8), err.toString());
    }

    JsonNode json() throws IOException {
        assertThat(out).hasLineCount(1);
        return new ObjectMapper().readTree(out);
    }

    /** Asserts that the call was refused with one line that holds these words, and printed no result. */
    void assertRefused(String... words) {
        assertThat(err).hasLineCount(1).startsWith("ilpt: ").contains(words);
        assertThat(out).isEmpty();
        assertThat(status).isEqualTo(2);
    }
}
