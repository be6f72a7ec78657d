package org.ilpt.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.ilpt.InputException;
import org.ilpt.TextFiles;

/** Writes text files so that a reader, or a crash, sees the old content or the whole new content. */
public final class AtomicFiles {
    private static final int BUFFER_SIZE = 1 << 16;

    /** The text of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes the text. The writer is buffered, and is closed by the caller. */
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFiles() {}

    /**
     * Replaces the file with the content in UTF-8, gzipped if the name ends in {@code .gz}. The folder must exist. A
     * link is followed, and an old file's permissions are kept. A pipe, a device or {@code /dev/stdout} is written in
     * place.
     *
     * @throws InputException if the file cannot be written, which leaves the old one as it was
     */
    public static void write(Path file, Content content) {
        writeBytes(file, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), BUFFER_SIZE);
            content.writeTo(out);
            out.flush();
        });
    }

    /** Writes as {@link #write} does, from content that is encoded already. */
    public static void writeBytes(Path file, TextFiles.Content content) {
        boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try {
            Destination destination = Destination.of(file);
            if (destination.isReplaceable()) {
                replace(destination, gzip, content);
            } else {
                stream(destination.openInPlace(), gzip, content);
            }
        } catch (IOException e) {
            throw refusal(file, e);
        }
    }

    /**
     * Finds out, as far as can be known beforehand, whether {@link #write} would fail. It changes nothing.
     *
     * @throws InputException if it would
     */
    public static void requireWritable(Path file) {
        try {
            Destination destination = Destination.of(file);
            if (destination.isReplaceable()) {
                Files.delete(createTemporary(destination));
            }
        } catch (IOException e) {
            throw refusal(file, e);
        }
    }

    private static void replace(Destination destination, boolean gzip, TextFiles.Content content) throws IOException {
        Path temporary = createTemporary(destination);
        try {
            // A channel fails on an interrupted thread, and an interrupted search must still save its result.
            try (FileOutputStream forSync = new FileOutputStream(temporary.toFile());
                    OutputStream out = new FileOutputStream(temporary.toFile())) {
                if (destination.kind() == Destination.Kind.REGULAR) {
                    copyAccess(destination.path(), temporary);
                }
                stream(out, gzip, content);
                forSync.getFD().sync();
            }
            Files.move(temporary, destination.path(), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Files.createTempFile would leave the result readable by its owner alone. */
    private static Path createTemporary(Destination destination) throws IOException {
        String name = ".ilpt-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        return Files.createFile(destination.path().resolveSibling(name));
    }

    private static void copyAccess(Path from, Path to) {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        try {
            if (view != null) {
                PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
                view.setPermissions(old.permissions());
                view.setGroup(old.group());
                view.setOwner(old.owner());
            }
        } catch (IOException e) {
            // Some file systems have no permissions, and few users may give a file away. The content matters more.
        }
    }

    private static void stream(OutputStream raw, boolean gzip, TextFiles.Content content) throws IOException {
        try (raw;
                OutputStream out = gzip ? new GZIPOutputStream(raw, BUFFER_SIZE) : raw) {
            content.writeTo(out);
        }
    }

    private static InputException refusal(Path file, IOException failure) {
        String fault;
        if (failure instanceof NoSuchFileException) {
            fault = ", as its folder does not exist; create the folder first";
        } else if (failure instanceof AccessDeniedException) {
            fault = " in its folder (permission denied); choose another folder, or allow writing there";
        } else {
            fault = " (" + Messages.reason(failure) + "); choose another name, or a writable place with free space";
        }
        return new InputException(file + ": cannot write" + fault, failure);
    }
}
