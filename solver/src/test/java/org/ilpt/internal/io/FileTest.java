package org.ilpt.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of files share: a folder, and models as text that is easy to compare. */
public abstract class FileTest {
    @TempDir
    public Path folder;

    public final List<String> warnings = new ArrayList<>();

    Path file(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a file in which a bar stands for a line end. */
    public Path file(String name, String text) {
        return file(name, text.replace('|', '\n').getBytes(UTF_8));
    }

    public Model read(String name, String text) {
        return ModelFiles.read(file(name, text), warnings::add);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Asserts one line of the form {@code file:line: cause; remedy}. */
    public void assertRefused(ThrowingCallable call, String name, int line, String cause) {
        assertThatThrownBy(call)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve(name) + ":" + line + ": ")
                .hasMessageContaining(cause)
                .hasMessageMatching(".+; .+");
    }

    /** Returns, for example, {@code MINIMIZE 0 / x 3 int 0..1 / r 2 x 1..inf}. */
    public static String describe(Model model) {
        List<String> parts = new ArrayList<>(List.of(model.sense() + " " + text(model.offset())));
        for (int j = 0; j < model.variableCount(); j++) {
            parts.add(model.variableName(j) + " " + text(model.cost(j)) + " " + domain(model, j));
        }
        parts.add(rows(model));
        return String.join(" / ", parts);
    }

    public static String domain(Model model, int j) {
        return (model.isInteger(j) ? "int " : "real ") + text(model.lower(j)) + ".." + text(model.upper(j));
    }

    public static String rows(Model model) {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < model.rowCount(); i++) {
            StringBuilder row = new StringBuilder(model.rowName(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                row.append(" " + text(model.entryCoefficient(k)) + " " + model.variableName(model.entryVariable(k)));
            }
            rows.add(row + " " + text(model.rowLower(i)) + ".." + text(model.rowUpper(i)));
        }
        return String.join(" / ", rows);
    }

    private static String text(double value) {
        return Double.toString(value + 0.0).replaceAll("\\.0$", "").replace("Infinity", "inf");
    }
}
