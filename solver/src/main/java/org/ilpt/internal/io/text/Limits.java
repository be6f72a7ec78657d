package org.ilpt.internal.io.text;

import java.util.Locale;

/**
 * The most that a file may hold. Each limit lies above real use, and keeps a damaged or endless input from taking
 * unbounded time or memory.
 *
 * @param textBytes the size of the text, once unpacked
 * @param lineBytes the size of a line, and of a run of blank lines and comments; a power of two
 * @param skippedLines the number of blank lines and comments in a run
 * @param terms the number of terms in the rows and the objective
 * @param names the number of variables, and of rows
 * @param nameBytes the size of all variables' names, and of all rows' names in MPS
 */
public record Limits(long textBytes, int lineBytes, int skippedLines, int terms, int names, int nameBytes) {
    /** A line of the greatest length still fits into a heap of 512 MB while its buffer doubles. */
    static final Limits STATED = new Limits(16L << 30, 128 << 20, 10_000_000, 500_000_000, 50_000_000, 1 << 30);

    /** The size of a name or a number. */
    public static final int WORD_BYTES = 1 << 16;

    /** How many times its own size gzip data may unpack to. Models reach 5 to 30, and mere repetition 1,000. */
    static final int GZIP_RATIO = 100;

    /** The unpacked size up to which any ratio passes. */
    static final int GZIP_GRACE_BYTES = 256 << 20;

    /** Returns the message for a model that has too many of something, such as rows. */
    public static String tooMany(int most, String things) {
        return String.format(
                Locale.ROOT, "the model has more than %,d %s, which is the limit; use a smaller model", most, things);
    }

    /** Returns a size such as {@code 128 MB}. */
    static String size(long bytes) {
        int power = Math.min(3, Long.numberOfTrailingZeros(bytes) / 10);
        return (bytes >> (10 * power)) + " " + new String[] {"bytes", "KB", "MB", "GB"}[power];
    }
}
