package org.ilpt.baselines.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.ilpt.baselines.Command;

/**
 * A temporary folder: where a {@link Command} runs, or where a child unpacks native libraries. The child makes it and deletes it once they are loaded, so it
 * outlives neither a search nor a dead parent. The parent deletes what a killed child left.
 */
public record Scratch(Path folder) {
    /** Picks a new name in the temporary folder, and creates nothing. */
    public static Scratch reserve() {
        return new Scratch(Path.of(System.getProperty("java.io.tmpdir"), "ilpt-" + UUID.randomUUID())
                .toAbsolutePath());
    }

    public void create() throws IOException {
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(folder);
        }
    }

    /** Deletes what it can. Windows keeps a loaded library until its process has ended. */
    public void delete() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        File[] entries = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (entries != null) {
            for (File entry : entries) {
                delete(entry);
            }
        }
        file.delete();
    }
}
