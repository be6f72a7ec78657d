package org.ilpt.internal.io.text;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import org.ilpt.InputException;

/** What a path to be written leads to, once its links are followed. */
record Destination(Path path, Kind kind) {
    private static final int MOST_LINKS = 40;

    enum Kind {
        /** A file that does not exist yet. */
        NEW,
        REGULAR,
        /** A pipe or a device. */
        SPECIAL,
        /** Something that this process has open, as {@code /dev/stdout} names. Replacing it would cut it off. */
        DESCRIPTOR
    }

    /** Finds the destination, and refuses a folder or a read-only file. */
    static Destination of(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; !isDescriptor(path) && Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        if (isDescriptor(path)) {
            return new Destination(path, Kind.DESCRIPTOR);
        }
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(path, BasicFileAttributes.class);
        } catch (NoSuchFileException e) {
            return new Destination(path, Kind.NEW);
        }
        if (attributes.isDirectory()) {
            throw new InputException(file + ": this is a folder; name a file to write");
        } else if (!Files.isWritable(path)) {
            throw new InputException(file + ": this file is read-only; name another, or allow writing");
        }
        return new Destination(path, attributes.isRegularFile() ? Kind.REGULAR : Kind.SPECIAL);
    }

    boolean isReplaceable() {
        return kind == Kind.NEW || kind == Kind.REGULAR;
    }

    /** Opens a destination that is not replaceable. Closing the stream leaves the standard streams open. */
    OutputStream openInPlace() throws IOException {
        if (kind == Kind.SPECIAL) {
            return Files.newOutputStream(path, StandardOpenOption.WRITE);
        } else if (!path.endsWith("1") && !path.endsWith("2")) {
            return Files.newOutputStream(path, StandardOpenOption.APPEND);
        }
        // Opened anew, a redirected stream would get a position of its own, and later output would overwrite this.
        return new FileOutputStream(path.endsWith("1") ? FileDescriptor.out : FileDescriptor.err) {
            @Override
            public void close() {}
        };
    }

    private static boolean isDescriptor(Path path) throws IOException {
        Path folder = path.getParent();
        Path descriptors = Path.of("/dev/fd");
        return folder != null
                && folder.endsWith("fd")
                && Files.exists(path)
                && Files.exists(descriptors)
                && Files.isSameFile(folder, descriptors);
    }
}
