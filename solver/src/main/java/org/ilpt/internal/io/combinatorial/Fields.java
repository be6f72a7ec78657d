package org.ilpt.internal.io.combinatorial;

import java.util.Locale;
import java.util.regex.Pattern;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/** The fields of each line in turn. A parameter {@code what} names a field in an error, as {@code a vertex} does. */
final class Fields {
    /** The first characters of a comment line in DIMACS files, and in those whose kind is not yet known. */
    static final String COMMENTS = "cC#%";

    /** A cell such as {@code #N/A} or {@code #REF!}, which must not make a comment of its line. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]++[!?])");

    private final Lines lines;
    private final String comments;
    private final String separators;
    private int from;
    private int at;

    /**
     * Stands before the first line.
     *
     * @param comments the characters that begin a comment line
     * @param separators the characters that count as blanks
     */
    Fields(Lines lines, String comments, String separators) {
        this.lines = lines;
        this.comments = comments;
        this.separators = separators;
        at = lines.end;
    }

    /** Moves to the next line that has a field and is no comment, and returns false if there is none. */
    boolean nextLine() {
        while (lines.next()) {
            at = lines.start;
            if (hasMore() && !isComment()) {
                return true;
            }
            lines.skip();
        }
        at = lines.end;
        return false;
    }

    private boolean isComment() {
        return comments.indexOf(lines.bytes[at]) >= 0
                && !(lines.bytes[at] == '#'
                        && SPREADSHEET_ERROR.matcher(lines.content(at)).lookingAt());
    }

    /** Tells whether the line has another field. */
    boolean hasMore() {
        while (at < lines.end && separates(lines.bytes[at])) {
            at++;
        }
        return at < lines.end;
    }

    /** Tells whether the line has another field, and that begins as a number does. */
    boolean hasNumber() {
        return hasMore() && (Numbers.isDigit(lines.bytes[at]) || "+-.".indexOf(lines.bytes[at]) >= 0);
    }

    /** Moves past the next field if it is this keyword, which is given in lower case, and tells whether it did. */
    boolean takes(String keyword) {
        int length = keyword.length();
        if (!hasMore()
                || at + length > lines.end
                || (at + length < lines.end && !separates(lines.bytes[at + length]))) {
            return false;
        }
        for (int k = 0; k < length; k++) {
            if (Character.toLowerCase(lines.bytes[at + k]) != keyword.charAt(k)) {
                return false;
            }
        }
        at += length;
        return true;
    }

    /** Moves past the fields that begin as numbers do, and returns how many there were. */
    int skipNumbers() {
        int count = 0;
        for (; hasNumber(); count++) {
            advance("a number");
        }
        return count;
    }

    /** Returns how often a separator stands in the line before the last field that was read. */
    int countPassed(char separator) {
        int count = 0;
        for (int k = lines.start; k < from; k++) {
            count += lines.bytes[k] == separator ? 1 : 0;
        }
        return count;
    }

    String word(String what) {
        advance(what);
        return lines.text(from, at);
    }

    /** Reads a finite number. */
    double number(String what) {
        advance(what);
        double value = lines.value(from, at);
        return Double.isFinite(value) ? value : lines.finiteValue(lines.text(from, at));
    }

    int whole(String what, int least, int most) {
        advance(what);
        double value = Numbers.parse(lines.bytes, from, at);
        if (!isWhole(value, least, most)) {
            throw lines.error(notWhole(Messages.quote(lines.text(from, at)), what, least, most));
        }
        return (int) value;
    }

    static boolean isWhole(double value, int least, int most) {
        return value >= least && value <= most && value == (int) value;
    }

    /** Returns the message for a field that fails {@link #isWhole}. */
    static String notWhole(String field, String what, int least, int most) {
        return String.format(
                Locale.ROOT, "%s cannot be %s; write a whole number from %d to %d", field, what, least, most);
    }

    void requireEndOfLine() {
        if (hasMore()) {
            throw lines.error("the line goes on with " + Messages.quote(word("more")) + "; remove that");
        }
    }

    private void advance(String what) {
        if (!hasMore()) {
            throw lines.error("the line lacks " + what + "; add it, or copy the file again if it is cut short");
        }
        from = at;
        while (at < lines.end && !separates(lines.bytes[at])) {
            at++;
        }
    }

    private boolean separates(byte b) {
        return Lines.isBlank(b) || (!Numbers.isDigit(b) && separators.indexOf(b) >= 0);
    }
}
