package org.ilpt.internal.io.nl;

import org.ilpt.InputException;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/** The body of an .nl file, in its text or its binary form: records of a key, whole numbers and real ones. */
abstract class NlTokens {
    static final int END = -1;

    final Lines lines;

    NlTokens(Lines lines) {
        this.lines = lines;
    }

    /** Begins a record that has a key, and returns that character, or {@link #END}. */
    abstract int key();

    /** Begins a record that has none. */
    abstract void record();

    abstract int whole();

    abstract double real();

    /** Reads the number after the key n, s or l of an expression. */
    abstract double constant(int key);

    abstract String name();

    InputException cutShort() {
        return lines.error("the file ends before all that its header counts; it may be cut short, so write it again");
    }

    /** A record is a line, which may end in a comment. */
    static final class Text extends NlTokens {
        private int at;

        Text(Lines lines) {
            super(lines);
            at = lines.end;
        }

        @Override
        int key() {
            return nextLine() ? lines.bytes[at++] & 0xFF : END;
        }

        @Override
        void record() {
            if (!nextLine()) {
                throw cutShort();
            }
        }

        private boolean nextLine() {
            if (hasMore()) {
                throw lines.error("the line goes on with " + Messages.quote(name())
                        + "; give the file as the modelling tool wrote it");
            }
            while (lines.next()) {
                at = lines.start;
                if (hasMore()) {
                    return true;
                }
                lines.skip();
            }
            at = lines.end;
            return false;
        }

        /** Tells whether the line has another word. */
        boolean hasMore() {
            while (at < lines.end && Lines.isBlank(lines.bytes[at])) {
                at++;
            }
            return at < lines.end && lines.bytes[at] != '#';
        }

        /** Moves past a word, and returns its start. */
        private int word() {
            if (!hasMore()) {
                throw lines.error("the line lacks a number; give the file as the modelling tool wrote it");
            }
            int from = at;
            while (at < lines.end && !Lines.isBlank(lines.bytes[at]) && lines.bytes[at] != '#') {
                at++;
            }
            return from;
        }

        void skipRest() {
            at = lines.end;
        }

        @Override
        int whole() {
            double value = real();
            if (value != (int) value) {
                throw lines.error(Numbers.format(value)
                        + " is not a count or an index; give the file as the modelling tool wrote it");
            }
            return (int) value;
        }

        @Override
        double real() {
            int from = word();
            return lines.value(from, at);
        }

        @Override
        double constant(int key) {
            return real();
        }

        @Override
        String name() {
            int from = word();
            return lines.text(from, at);
        }
    }

    /** Numbers have 2, 4 or 8 bytes, in the order of the machine that wrote them. */
    static final class Binary extends NlTokens {
        private final boolean bigEndian;

        Binary(Lines lines, boolean bigEndian) {
            super(lines);
            this.bigEndian = bigEndian;
        }

        @Override
        int key() {
            return lines.nextByte();
        }

        @Override
        void record() {}

        private long bits(int bytes) {
            long bits = 0;
            for (int k = 0; k < bytes; k++) {
                long next = lines.nextByte();
                if (next < 0) {
                    throw cutShort();
                }
                bits |= next << (Byte.SIZE * (bigEndian ? bytes - 1 - k : k));
            }
            return bits;
        }

        @Override
        int whole() {
            return (int) bits(Integer.BYTES);
        }

        @Override
        double real() {
            double value = Double.longBitsToDouble(bits(Double.BYTES));
            if (Double.isNaN(value)) {
                throw lines.error("a number in the binary part is NaN; check the model's data");
            }
            return value;
        }

        @Override
        double constant(int key) {
            return key == 'n' ? real() : key == 's' ? (short) bits(Short.BYTES) : whole();
        }

        @Override
        String name() {
            int length = whole();
            if (length < 0 || length > Limits.WORD_BYTES) {
                throw lines.error("a name in the binary part has " + length + " bytes; write the file again");
            }
            StringBuilder name = new StringBuilder();
            while (name.length() < length) {
                name.append((char) bits(1));
            }
            return name.toString();
        }
    }
}
