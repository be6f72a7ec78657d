package org.ilpt.harness.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.zip.CRC32;

/** Names that are safe in a path, a shell and Slurm's comma-separated lists. */
final class JobNames {
    private static final int LONGEST = 40;

    private JobNames() {}

    /** Returns the text with an underscore for every character but ASCII letters, digits and hyphens. */
    static String plain(String text) {
        String plain = text.replaceAll("[^A-Za-z0-9-]", "_");
        return plain.substring(0, Math.min(plain.length(), LONGEST));
    }

    /**
     * Returns the name of all jobs that write to a folder, however its path is spelled. The queue itself thus tells
     * whether a folder is being filled, and no record of job numbers can be lost or go stale.
     */
    static String ofJobs(Path folder) {
        Path real = real(folder.toAbsolutePath());
        CRC32 hash = new CRC32();
        hash.update(real.toString().getBytes(UTF_8));
        return "ilpt-" + plain(Objects.toString(real.getFileName(), "")) + "-"
                + HexFormat.of().toHexDigits((int) hash.getValue());
    }

    /** Follows the links in as much of the path as exists. */
    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notYetThere) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : real(parent).resolve(path.getFileName()).normalize();
        }
    }
}
