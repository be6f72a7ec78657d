package org.ilpt.harness.instances;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ilpt.Model;
import org.ilpt.ModelFiles;
import org.ilpt.ReadAs;
import org.ilpt.harness.text.Failures;

/** Opens the user's model and solution files. It unpacks bzip2 and xz, which the library, with the JDK alone, cannot. */
public final class InputFiles {
    private static final int MARK_LENGTH = 4;

    private InputFiles() {}

    public static Model readModel(Path file, Consumer<String> warnings) {
        return readModel(file, Optional.empty(), warnings);
    }

    /** Reads a model, as the given problem if there is one. */
    public static Model readModel(Path file, Optional<ReadAs> problem, Consumer<String> warnings) {
        return read(file, in -> readModel(in, file.toString(), problem, warnings), () -> ModelFiles.read(file));
    }

    /** Does the same for a stream that is already {@link #unpacked}. */
    public static Model readModel(InputStream in, String name, Optional<ReadAs> problem, Consumer<String> warnings) {
        return problem.isPresent()
                ? ModelFiles.read(in, name, problem.get(), warnings)
                : ModelFiles.read(in, name, warnings);
    }

    /**
     * Returns what a reader makes of a file's content. The file is opened once, so it may be a pipe.
     *
     * @param direct the library's reader of the same file, which says best why it cannot be opened
     */
    public static <T> T read(Path file, Function<InputStream, T> reader, Supplier<T> direct) {
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            return direct.get();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return reader.apply(unpacked(in, file.toString()));
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
    }

    /** Returns the stream, unpacked if it begins as bzip2 or xz data does. */
    public static InputStream unpacked(InputStream packed, String name) {
        PushbackInputStream in = new PushbackInputStream(packed, MARK_LENGTH);
        try {
            byte[] first = in.readNBytes(MARK_LENGTH);
            in.unread(first);
            String mark = new String(first, ISO_8859_1);
            return mark.matches("BZh[1-9]")
                    ? Unpacking.bzip2(in, name)
                    : mark.equals("\3757zX") ? Unpacking.xz(in, name) : in;
        } catch (IOException e) {
            throw Failures.cannot("read", Path.of(name), e);
        }
    }
}
