package org.ilpt.internal.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.ilpt.InputException;
import org.ilpt.internal.io.FileTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class AtomicFilesTest extends FileTest {
    @Test
    void aFailureLeavesTheOldFileAndNothingElse() {
        Path file = file("a.txt", "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void gzipsByExtension() throws IOException {
        AtomicFiles.write(folder.resolve("a.gz"), out -> out.write("é"));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("a.gz")))) {
            assertThat(in.readAllBytes()).containsExactly(0xC3, 0xA9);
        }
    }

    @Test
    void writesOnAnInterruptedThread() {
        Thread.currentThread().interrupt();
        try {
            AtomicFiles.write(folder.resolve("a.txt"), out -> out.write("best"));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder.resolve("a.txt")).hasContent("best");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs links and POSIX permissions")
    void followsLinksAndGivesOrdinaryPermissions() throws IOException {
        Path target = file("target.txt", "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), target);
        AtomicFiles.write(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("new");
        assertThat(Files.getPosixFilePermissions(target)).isEqualTo(Files.getPosixFilePermissions(file("other", "")));
    }

    @Test
    void refusesAFolderAndAMissingFolder() {
        assertThatThrownBy(() -> AtomicFiles.write(folder, out -> {})).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> AtomicFiles.write(folder.resolve("absent/a.txt"), out -> {}))
                .hasMessageContaining("folder does not exist");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions")
    void keepsAnOldFilesPermissions() throws IOException {
        for (String mode : List.of("rw-------", "rwxrwxrwx")) {
            Path file = Files.setPosixFilePermissions(file("a.txt", "old"), PosixFilePermissions.fromString(mode));
            AtomicFiles.write(file, out -> out.write("new"));
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo(mode);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs links")
    void followsALinkToAFileToComeAndRefusesALoop() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        AtomicFiles.write(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("new");

        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> AtomicFiles.requireWritable(loop)).hasMessageContaining("links form a loop");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "limits whole paths")
    void takesTheLongestNameAndFindsALongerOneBeforehand() {
        Path longest = folder.resolve("a".repeat(255));
        AtomicFiles.requireWritable(longest);
        assertThat(folder).isEmptyDirectory();
        AtomicFiles.write(longest, out -> out.write("new"));
        assertThat(longest).hasContent("new");
        assertThatThrownBy(() -> AtomicFiles.requireWritable(folder.resolve("a".repeat(256))))
                .isInstanceOf(InputException.class);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void reportsAFullDevice() {
        assertThatThrownBy(() -> AtomicFiles.write(Path.of("/dev/full"), out -> out.write("a")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("free space");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void addsToAFileThatTheProcessHasOpen() throws IOException {
        Path log = file("log", "before ").toRealPath();
        try (OutputStream open = Files.newOutputStream(log, StandardOpenOption.APPEND);
                DirectoryStream<Path> descriptors = Files.newDirectoryStream(
                        Path.of("/dev/fd"),
                        each -> each.toFile().getCanonicalFile().equals(log.toFile()))) {
            AtomicFiles.write(descriptors.iterator().next(), out -> out.write("new"));
            open.write('!');
        }
        assertThat(log).hasContent("before new!");
    }
}
