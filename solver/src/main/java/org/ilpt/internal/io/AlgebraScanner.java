package org.ilpt.internal.io;

import java.util.function.Consumer;
import org.ilpt.InputException;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/**
 * A cursor over the algebraic notation that LP and OPB files share. It always rests on the first byte of a token, past
 * any blanks, comments and line ends, and a token never spans lines.
 */
public final class AlgebraScanner {
    /** What {@link #peek} returns when the file is used up. */
    public static final byte END = 0;

    private static final int LONGEST_INDEX = 1 << 10;
    private static final int LONGEST_QUOTE = 1 << 8;
    private static final int COMMENTS_HEARD = 100;

    /** How a format marks comments. */
    public enum Dialect {
        /** From a backslash to the end of the line, or as in C. */
        LP,
        /** A line that starts with a star. A semicolon, a tilde or an exclamation mark ends a name. */
        OPB
    }

    private final Lines lines;
    private final Dialect dialect;
    private final boolean[] endsName = new boolean[256];
    private final Consumer<String> comments;
    private int commentCount;
    private int at;
    private byte next;
    private boolean startsLine;
    private long previousLine;

    /** Starts at the first token. The first hundred lines of comment are passed on, while each is the current line. */
    public AlgebraScanner(Lines lines, Dialect dialect, Consumer<String> comments) {
        this.lines = lines;
        this.dialect = dialect;
        this.comments = comments;
        lines.expectAlgebra();
        for (char c = 0; c < endsName.length; c++) {
            endsName[c] =
                    c <= ' ' || "+-<>=:*^[\\".indexOf(c) >= 0 || (";~!".indexOf(c) >= 0 && dialect == Dialect.OPB);
        }
        nextLine();
    }

    /** Returns the token's first byte, or {@link #END}. */
    public byte peek() {
        return next;
    }

    /** Returns the token's place in the current line. */
    public int position() {
        return at;
    }

    /** Returns whether the token is the first of its line. The end of the file is. */
    public boolean startsLine() {
        return startsLine;
    }

    /** Moves to the first token from a place in the current line on. */
    public void moveTo(int place) {
        at = skipBlanks(place);
        next = byteAt(at);
        startsLine = false;
        if (next == '/') {
            long line = lines.number();
            skipCComments();
            startsLine = lines.number() > line;
            previousLine = startsLine ? line : previousLine;
        }
        if (next == END || (next == '\\' && dialect == Dialect.LP)) {
            previousLine = startsLine ? previousLine : lines.number();
            nextLine();
        }
        lines.setConsumed(startsLine ? previousLine : lines.number());
    }

    /** Steps over the byte if it comes next. */
    public boolean accept(char symbol) {
        if (next != symbol) {
            return false;
        }
        moveTo(at + 1);
        return true;
    }

    /** Returns the first place in the line, from the given one on, that is not blank. */
    public int skipBlanks(int from) {
        int place = from;
        while (place < lines.end && Lines.isBlank(lines.bytes[place])) {
            place++;
        }
        return place;
    }

    /** Returns a byte of the current line, or {@link #END} past it. */
    public byte byteAt(int place) {
        return place < lines.end ? lines.bytes[place] : END;
    }

    public boolean atSign() {
        return next == '+' || next == '-';
    }

    /** Reads any number of signs and returns their product. */
    public double signs() {
        double sign = 1;
        while (atSign()) {
            if (next == '-' && byteAt(at + 1) == '>') {
                throw lines.error(
                        "'->' does not follow an indicator; write one as in 'b = 1 -> x + y <= 5', with 'b = 1 ->' in one line");
            }
            sign = next == '-' ? -sign : sign;
            moveTo(at + 1);
        }
        return sign;
    }

    /** A decimal comma starts a number too, so that it is refused as one. */
    public boolean atNumber() {
        return Numbers.isDigit(next)
                || next == '.'
                || (next == ',' && Numbers.isDigit(byteAt(at + 1)))
                || ((next | 0x20) == 'i' && (atWord("inf") || atWord("infinity")));
    }

    /** Reads a number with no sign. A name may follow it with no space between. */
    public double number() {
        if (!atNumber()) {
            throw expected("a number");
        }
        int end = (next | 0x20) == 'i' ? nameEnd() : numberEnd();
        double value = lines.value(at, end);
        moveTo(end);
        return value;
    }

    /** Returns whether the token is the given word, in any case. */
    public boolean atWord(String word) {
        int end = nameEnd();
        return end - at == word.length() && lines.text(at, end).equalsIgnoreCase(word);
    }

    public boolean atName() {
        return !endsName[next & 0xFF] && !atNumber();
    }

    /** Returns where a name that starts here ends. Between its brackets, as in {@code x[a-b,-1]}, anything goes. */
    public int nameEnd() {
        return nameEnd(at);
    }

    private int nameEnd(int from) {
        byte[] bytes = lines.bytes;
        int end = from;
        boolean unclosed = false;
        for (; end < lines.end; end++) {
            byte b = bytes[end];
            if ((b == '[' || b == '(') && end > from && !unclosed) {
                int close = closing(end);
                unclosed = close == end;
                end = close;
            }
            if (endsName[bytes[end] & 0xFF]) {
                return end > from && opensCComment(end - 1) ? end - 1 : end;
            }
        }
        return end;
    }

    /** Tells whether {@code name = number ->} comes next, within the line. */
    public boolean atCondition() {
        if (!atName()) {
            return false;
        }
        int equals = skipBlanks(nameEnd());
        if (byteAt(equals) != '=') {
            return false;
        }
        int value = skipBlanks(byteAt(equals + 1) == '=' ? equals + 2 : equals + 1);
        int arrow = skipBlanks(skipDigits(value));
        return arrow > value && byteAt(arrow) == '-' && byteAt(arrow + 1) == '>';
    }

    public boolean atRelation() {
        return isRelation(next);
    }

    public static boolean isRelation(byte b) {
        return b == '<' || b == '>' || b == '=';
    }

    /** Reads one of {@code <= =< < >= => > = ==}. */
    public Relation relation() {
        if (!atRelation()) {
            throw expected("+, -, <=, >= or =");
        }
        byte second = byteAt(at + 1);
        boolean pair = isRelation(second) && (next == '=' || second == '=');
        byte symbol = pair && next == '=' ? second : next;
        moveTo(at + (pair ? 2 : 1));
        return symbol == '<' ? Relation.AT_MOST : symbol == '>' ? Relation.AT_LEAST : Relation.EQUAL;
    }

    /** Reads {@code name:} and returns the name, which may hold signs, or reads nothing and returns an empty one. */
    public String label() {
        int end = nameEnd();
        while (end > at && (byteAt(end) == '-' || byteAt(end) == '+')) {
            end = nameEnd(end + 1);
        }
        int colon = skipBlanks(end);
        if (end == at || byteAt(colon) != ':') {
            return "";
        }
        String name = lines.text(at, end);
        moveTo(colon + 1);
        return name;
    }

    /** Returns the exception for a token that is not what the format needs here. */
    public InputException expected(String what) {
        if (next == END) {
            return lines.error("the file ends where " + what + " should follow; it may be cut short, so copy it again");
        } else if (next == '[' && at > lines.start && !endsName[lines.bytes[at - 1] & 0xFF]) {
            return lines.error(
                    "the '[' in a name is not closed before the next blank; remove the blanks from the name");
        } else if (next == '[' && bracketsOneNumber()) {
            return lines.error("a number stands in brackets, as an array's does; write it without them");
        } else if (next == '[' || next == '^') {
            return lines.unsupported("quadratic terms");
        } else if (next == '*') {
            return lines.error("'*' is not part of a linear term; write a coefficient as in '3 x', and no products");
        }
        int end = at;
        while (!Lines.isBlank(byteAt(end)) && end - at < LONGEST_QUOTE) {
            end++;
        }
        String place = startsLine && previousLine > 0 ? "this line or the end of line " + previousLine : "this line";
        return lines.error(
                "expected " + what + " but found " + Messages.quote(lines.text(at, end)) + "; correct " + place);
    }

    private boolean bracketsOneNumber() {
        int first = skipBlanks(at + 1);
        int end = first;
        while (end < lines.end && byteAt(end) != ']' && !Lines.isBlank(byteAt(end))) {
            end++;
        }
        return byteAt(skipBlanks(end)) == ']' && !Double.isNaN(Numbers.parse(lines.bytes, first, end));
    }

    private int numberEnd() {
        int end = skipDigits(at);
        if ((byteAt(end) | 0x20) == 'e') {
            int digits = byteAt(end + 1) == '+' || byteAt(end + 1) == '-' ? end + 2 : end + 1;
            end = Numbers.isDigit(byteAt(digits)) ? skipDigits(digits) : end;
        }
        return end;
    }

    /** Takes in stray points and commas too, so that they are refused as part of the number. */
    private int skipDigits(int from) {
        int end = from;
        for (byte b = byteAt(end); Numbers.isDigit(b) || b == '.' || b == ','; b = byteAt(end)) {
            end++;
        }
        return end;
    }

    /** Returns the place of the bracket that closes this one within the word, or the given place if none does. */
    private int closing(int open) {
        byte opener = lines.bytes[open];
        int closer = opener == '[' ? ']' : ')';
        int depth = 0;
        for (int place = open; place - open < LONGEST_INDEX && !Lines.isBlank(byteAt(place)); place++) {
            depth += lines.bytes[place] == opener ? 1 : lines.bytes[place] == closer ? -1 : 0;
            if (depth == 0) {
                return place;
            }
        }
        return open;
    }

    private boolean opensCComment(int place) {
        return dialect == Dialect.LP && byteAt(place) == '/' && byteAt(place + 1) == '*';
    }

    /** Moves past any that begin at the token, and so perhaps to a later line. */
    private void skipCComments() {
        while (opensCComment(at)) {
            long opened = lines.number();
            at += 2;
            while (byteAt(at) != '*' || byteAt(at + 1) != '/') {
                if (at++ >= lines.end) {
                    lines.skip();
                    if (!lines.next()) {
                        throw lines.error(opened, "the comment that begins here is not closed; end it with */");
                    }
                    at = lines.start;
                }
            }
            at = skipBlanks(at + 2);
            next = byteAt(at);
        }
    }

    private void nextLine() {
        startsLine = true;
        while (lines.next()) {
            at = skipBlanks(lines.start);
            next = byteAt(at);
            skipCComments();
            if (next == (dialect == Dialect.LP ? '\\' : '*')) {
                if (commentCount < COMMENTS_HEARD) {
                    commentCount++;
                    comments.accept(lines.content(at + 1));
                }
            } else if (next != END) {
                return;
            }
            lines.skip();
        }
        at = lines.end;
        next = END;
    }
}
