package org.ilpt.internal.tempering.device.opencl;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Looks for OpenCL's library before JOCL does, since JOCL reports its absence on standard output. */
final class Loader {
    private static final String NAME = "libOpenCL.so";

    private Loader() {}

    static boolean isSurelyMissing() {
        return isSurelyMissing(Path.of("/etc/ld.so.cache"), System.getProperty("java.library.path", ""));
    }

    /** Without the dynamic linker's cache, as outside Linux, nothing is sure. The JVM's path includes LD_LIBRARY_PATH. */
    static boolean isSurelyMissing(Path linkerCache, String libraryPath) {
        try {
            return !Files.readString(linkerCache, StandardCharsets.ISO_8859_1).contains(NAME)
                    && Stream.of(libraryPath.split(File.pathSeparator, -1))
                            .noneMatch(folder ->
                                    new File(folder, NAME).exists() || new File(folder, NAME + ".1").exists());
        } catch (IOException noCache) {
            return false;
        }
    }
}
