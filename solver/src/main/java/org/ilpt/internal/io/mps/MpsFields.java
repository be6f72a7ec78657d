package org.ilpt.internal.io.mps;

import java.util.Locale;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Numbers;

/** The fields of the current MPS line, numbered from 0. An empty field of the fixed format does not count. */
final class MpsFields {
    /** One more than any line may have. */
    private static final int MOST_FIELDS = 7;

    /** Where each field of the fixed format starts and ends. The gaps between them must be blank. */
    private static final int[] FIXED_START = {1, 4, 14, 24, 39, 49};

    private static final int[] FIXED_END = {3, 12, 22, 38, 47, Integer.MAX_VALUE};

    private final Lines lines;
    private int[] from = new int[MOST_FIELDS];
    private int[] to = new int[MOST_FIELDS];
    private int count;
    private boolean byColumns;

    MpsFields(Lines lines) {
        this.lines = lines;
    }

    int count() {
        return count;
    }

    /** Returns whether a field holds blanks, because the line was split by columns. */
    boolean byColumns() {
        return byColumns;
    }

    int from(int field) {
        return from[field];
    }

    int to(int field) {
        return to[field];
    }

    String text(int field) {
        return lines.text(from[field], to[field]);
    }

    /** Returns the field in upper case, to compare with keywords. */
    String keyword(int field) {
        return text(field).toUpperCase(Locale.ROOT);
    }

    byte firstByte(int field) {
        return lines.bytes[from[field]];
    }

    double value(int field) {
        return lines.value(from[field], to[field]);
    }

    boolean isNumber(int field) {
        return !Double.isNaN(Numbers.parse(lines.bytes, from[field], to[field]));
    }

    /** Drops a comment: the given field, if it starts with a dollar sign, and all after it. */
    void dropComment(int field) {
        if (field < count && firstByte(field) == '$') {
            count = field;
        }
    }

    /** Splits the line at blanks, as the free format does. */
    void split() {
        byte[] bytes = lines.bytes;
        int end = lines.end;
        count = 0;
        byColumns = false;
        for (int at = lines.start; at < end && count < MOST_FIELDS; at++) {
            if (!Lines.isBlank(bytes[at])) {
                from[count] = at;
                while (at < end && !Lines.isBlank(bytes[at])) {
                    at++;
                }
                to[count++] = at;
            }
        }
    }

    /** Splits the line by columns if it fits the fixed format and that joins some words. Otherwise changes nothing. */
    boolean splitFixed() {
        return splitFixed(true) || splitFixed(false);
    }

    /** Writers pad a name with accents to a width in characters or in bytes. */
    private boolean splitFixed(boolean countCharacters) {
        int[] starts = new int[MOST_FIELDS];
        int[] ends = new int[MOST_FIELDS];
        int found = 0;
        int field = 0;
        int lastField = -1;
        int column = -1;
        boolean joined = false;
        for (int at = lines.start; at < lines.end; at++) {
            byte b = lines.bytes[at];
            column += countCharacters && (b & 0xC0) == 0x80 ? 0 : 1;
            field += column >= FIXED_END[field] ? 1 : 0;
            if (b == ' ') {
                continue;
            } else if (Lines.isBlank(b) || column < FIXED_START[field]) {
                return false;
            } else if (field != lastField) {
                starts[found++] = at;
                lastField = field;
            } else {
                joined |= ends[found - 1] < at;
            }
            ends[found - 1] = at + 1;
        }
        if (joined) {
            from = starts;
            to = ends;
            count = found;
            byColumns = true;
        }
        return joined;
    }
}
