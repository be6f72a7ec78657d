package org.ilpt.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.ilpt.InputException;

/**
 * A text file, streamed one line at a time as UTF-8, whatever its compression, encoding and line ends.
 *
 * <p>The current line is {@code bytes[start..end)}, valid until {@link #next}. Its only control characters are blanks.
 */
public final class Lines {
    private static final int FIRST_CAPACITY = 1 << 16;
    private static final int LARGEST_READ = 1 << 20;
    private static final int LONGEST_GAP = 1 << 10;
    private static final int LONGEST_CONTENT = 4 * Limits.WORD_BYTES;
    private static final byte DOS_END_OF_FILE = 0x1A;

    public byte[] bytes = new byte[0];
    public int start;
    public int end;

    public final Limits limits;

    private final Source source;
    private final InputStream in;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private byte[] buffer = new byte[FIRST_CAPACITY];
    private int position;
    private int limit;
    private boolean afterReturn;
    private long number;
    private long consumed;
    private long size;
    private boolean ended;
    private boolean algebra;

    /** The latest run of lines that said nothing. */
    private long lastSkipped;

    private int skippedLines;
    private long skippedBytes;

    private Lines(Source source, InputStream in, Consumer<String> warnings) {
        this.source = source;
        this.in = in;
        this.warnings = warnings;
        limits = source.limits();
    }

    /** Returns the lines of a source's decoded text, and refuses an empty one. */
    static Lines of(Source source, InputStream text, Consumer<String> warnings) {
        Lines lines = new Lines(source, text, warnings);
        if (!lines.fill()) {
            throw lines.error("the file is empty; check that the program that wrote it finished");
        }
        return lines;
    }

    public static boolean isBlank(byte b) {
        return b >= 0 && b <= ' ';
    }

    /** Has dashes and signs such as {@code ≤} read as operators from the next line on. */
    public void expectAlgebra() {
        algebra = true;
    }

    /** Returns the first megabyte without using it up. Call it before {@link #next}. */
    public String preview() {
        while (limit < Math.min(LARGEST_READ, limits.lineBytes()) && !ended) {
            fill();
        }
        return Decoding.plain(new String(buffer, 0, limit, UTF_8));
    }

    /** Moves to the next line, and returns false if there is none. */
    public boolean next() {
        if (afterReturn && (position < limit || fill()) && buffer[position] == '\n') {
            position++;
        }
        boolean plain = true;
        int length = 0;
        while (true) {
            length = skipPrintable(buffer, position + length, limit) - position;
            if (position + length == limit) {
                if (!fill()) {
                    break;
                }
                continue;
            }
            byte b = buffer[position + length];
            if (b == '\n' || b == '\r') {
                break;
            }
            if (b >= 0 && b != '\t' && b != '\f' && b != DOS_END_OF_FILE) {
                throw error(
                        number + 1,
                        "the control character " + b
                                + " is not text; remove it, or unpack the file if it is an archive");
            }
            plain &= b >= 0;
            length++;
        }
        if (position == limit) {
            return false;
        }
        consumed = ++number;
        bytes = buffer;
        start = position;
        end = start + length;
        afterReturn = end < limit && buffer[end] == '\r';
        position = Math.min(end + 1, limit);
        if (!plain) {
            decode();
        }
        return true;
    }

    /** Returns the next byte after the current line, or -1 at the end, for a format that goes on in binary. */
    public int nextByte() {
        if (afterReturn && (position < limit || fill()) && buffer[position] == '\n') {
            position++;
        }
        afterReturn = false;
        return position < limit || fill() ? buffer[position++] & 0xFF : -1;
    }

    /** Notes that the current line adds nothing, as a blank line or a comment, so that there is an end to those. */
    public void skip() {
        if (lastSkipped != number - 1) {
            skippedLines = 0;
            skippedBytes = 0;
        }
        lastSkipped = number;
        skippedBytes += end - start;
        if (++skippedLines > limits.skippedLines() || skippedBytes > limits.lineBytes()) {
            throw error(String.format(
                    Locale.ROOT,
                    "blank lines and comments run on beyond the limit of %,d lines or %s; remove them",
                    limits.skippedLines(),
                    Limits.size(limits.lineBytes())));
        }
    }

    /** Returns the current line's number, counted from 1. */
    public long number() {
        return number;
    }

    /** Returns the line of what was last taken in. It is the current line unless a reader says otherwise. */
    public long consumed() {
        return consumed;
    }

    /** Sets {@link #consumed()}, for a reader that looks ahead or that comes back to an earlier line. */
    public void setConsumed(long line) {
        consumed = line;
    }

    String text() {
        return new String(bytes, start, end - start, UTF_8);
    }

    /** Returns the line from a place on, trimmed. Wide gaps are narrowed, and it is cut after several longest words. */
    public String content(int from) {
        byte[] kept = new byte[Math.min(end - from, LONGEST_CONTENT)];
        int length = 0;
        int gap = LONGEST_GAP;
        for (int at = from; at < end && length < kept.length; at++) {
            gap = isBlank(bytes[at]) ? gap + 1 : 0;
            if (gap < LONGEST_GAP) {
                kept[length++] = bytes[at];
            }
        }
        return new String(kept, 0, length, UTF_8).trim();
    }

    /** Returns a word of the line. */
    public String text(int from, int to) {
        requireWord(from, to);
        return new String(bytes, from, to - from, UTF_8);
    }

    /** Refuses a part of the line that is too long for a name or a number. */
    void requireWord(int from, int to) {
        requireWord(bytes, from, to);
    }

    void requireWord(byte[] text, int from, int to) {
        if (to - from > Limits.WORD_BYTES) {
            throw error(Messages.quote(new String(text, from, Limits.WORD_BYTES, UTF_8)) + " is longer than "
                    + Limits.size(Limits.WORD_BYTES) + ", the limit for a name or a number; shorten it");
        }
    }

    /** Returns the value of part of the line, which may be infinite, and refuses anything but a number. */
    public double value(int from, int to) {
        return value(bytes, from, to);
    }

    /** As {@link #value(int, int)}, for a word taken from the line, which must be finite. */
    public double finiteValue(String word) {
        byte[] text = word.getBytes(UTF_8);
        double value = value(text, 0, text.length);
        if (Double.isInfinite(value)) {
            throw notANumber(word);
        }
        return value;
    }

    private double value(byte[] text, int from, int to) {
        requireWord(text, from, to);
        double value = Numbers.parse(text, from, to);
        if (!(Math.abs(value) < (double) Numbers.LARGEST_EXACT)) {
            String word = new String(text, from, to - from, UTF_8);
            if (Double.isNaN(value)) {
                throw notANumber(word);
            } else if (Numbers.isInexactInteger(word, value)) {
                warnOnce(
                        "rounding",
                        Messages.quote(word) + " has too many digits for a double, and is rounded; "
                                + "scale the row down if the last digits matter");
            }
        }
        return value;
    }

    /** Returns the exception for a fault in the current line. The message gives the cause, a semicolon and a remedy. */
    public InputException error(String message) {
        return error(number, message);
    }

    /** Returns the exception for a fault in what was last taken in. */
    public InputException consumedError(String message) {
        return error(consumed, message);
    }

    public InputException error(long line, String message) {
        return new InputException(located(line, message));
    }

    /** Returns the exception for a word that stands where a finite number should. */
    private InputException notANumber(String word) {
        if (word.matches("[-+]?[\\d.]*+,[\\d,.]*+([eE][-+]?\\d+)?")) {
            return error(Messages.quote(word)
                    + " has a comma; write a decimal point in place of a decimal comma, and no thousands separator");
        }
        return error(Messages.quote(word) + " is not a finite number; write one such as 3, -0.5 or 1e6");
    }

    /** Returns the exception for a part of a model that must not be dropped and cannot be kept. */
    public InputException unsupported(String what) {
        return error(what + " are not supported; restate the model with one linear objective and linear rows");
    }

    /** Warns about the current line, unless the file has had a warning of this kind. */
    public void warnOnce(String kind, String message) {
        warnOnce(number, kind, message);
    }

    public void warnOnce(long line, String kind, String message) {
        if (warned.add(kind)) {
            warnings.accept(located(line, message));
        }
    }

    private String located(long line, String message) {
        return source.name() + ":" + Math.max(1, line) + ": " + message;
    }

    /** Bytes beyond ASCII are negative, so they stop the scan as control characters do. */
    private static int skipPrintable(byte[] buffer, int from, int to) {
        int at = from;
        while (at < to && buffer[at] >= ' ') {
            at++;
        }
        return at;
    }

    /** Replaces a line that is not ASCII with its plain form. */
    private void decode() {
        if (!Decoding.isUtf8(bytes, start, end)) {
            String text = new String(bytes, start, end - start, Charset.forName("windows-1252"));
            if (text.indexOf(0xFFFD) >= 0) {
                throw error("this is neither UTF-8 nor Windows-1252; save the file as UTF-8");
            }
            warnOnce("encoding", "this is not UTF-8, so it is read as Windows-1252; save as UTF-8 if names look wrong");
            bytes = text.getBytes(UTF_8);
            start = 0;
            end = bytes.length;
        }
        end = Typography.simplify(bytes, start, end, algebra);
    }

    /** Moves the unread bytes to the front and reads more. Returns false if the file has no more. */
    private boolean fill() {
        if (position > 0) {
            limit -= position;
            System.arraycopy(buffer, position, buffer, 0, limit);
            position = 0;
        }
        if (ended) {
            return false;
        } else if (limit >= limits.lineBytes()) {
            throw error(
                    number + 1,
                    "the line reaches the limit of " + Limits.size(limits.lineBytes())
                            + "; break it into several lines");
        } else if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        int wanted = Math.min(buffer.length - limit, LARGEST_READ);
        int count;
        try {
            count = in.readNBytes(buffer, limit, wanted);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        ended = count < wanted;
        limit += count;
        size += count;
        if (size > limits.textBytes()) {
            throw error("the text is larger than the limit of " + Limits.size(limits.textBytes())
                    + "; use a smaller model");
        }
        return count > 0;
    }
}
