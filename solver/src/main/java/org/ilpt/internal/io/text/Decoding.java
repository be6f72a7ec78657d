package org.ilpt.internal.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Undoes what a file's first bytes reveal: gzip, and then UTF-16 or UTF-32. */
public final class Decoding {
    private static final int MARK_LENGTH = 4;
    private static final int BUFFER_SIZE = 1 << 16;

    /** The data is packed in a way that the JDK cannot undo. The message names it. */
    static final class OtherCompression extends IOException {
        private static final long serialVersionUID = 1;

        OtherCompression(String name) {
            super(name);
        }
    }

    private Decoding() {}

    /** Returns the stream's text in an encoding that extends ASCII. A byte-order mark stays in it. */
    static InputStream open(InputStream file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(file, MARK_LENGTH);
        if (peek(in).startsWith("\037\213")) {
            in = new PushbackInputStream(new Gunzipped(in), MARK_LENGTH);
        }
        String mark = peek(in);
        if (mark.matches("BZh[1-9]") || mark.equals("\3757zX")) {
            throw new OtherCompression(mark.startsWith("B") ? "bzip2" : "xz");
        }
        if (mark.length() < MARK_LENGTH) {
            return in;
        }
        // With no byte-order mark, the zero bytes of the first character, which is ASCII, tell the same.
        if (mark.endsWith("\0\0")) {
            return new Recoded(in, Charset.forName("UTF-32LE"));
        } else if (mark.startsWith("\0\0")) {
            return new Recoded(in, Charset.forName("UTF-32BE"));
        } else if (mark.startsWith("\377\376") || mark.charAt(1) == 0) {
            return new Recoded(in, UTF_16LE);
        } else if (mark.startsWith("\376\377") || mark.charAt(0) == 0) {
            return new Recoded(in, UTF_16BE);
        }
        return in;
    }

    /** Returns the text as it would be read from a file: see {@link Typography}. */
    public static String plain(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new String(bytes, 0, Typography.simplify(bytes, 0, bytes.length, false), UTF_8);
    }

    /** Returns whether the bytes are valid UTF-8, without a copy of them. */
    static boolean isUtf8(byte[] bytes, int from, int to) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(Math.min(to - from, BUFFER_SIZE));
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static String peek(PushbackInputStream in) throws IOException {
        byte[] mark = in.readNBytes(MARK_LENGTH);
        in.unread(mark);
        return new String(mark, ISO_8859_1);
    }

    /** Returns the stream, always claiming that bytes are available. To ask a pipe fails or gives a false 0. */
    private static InputStream neverDry(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int available() {
                return 1;
            }
        };
    }

    /** Another encoding's text as UTF-8. */
    private static final class Recoded extends InputStream {
        private final Reader source;
        private final char[] chars = new char[BUFFER_SIZE];
        private byte[] bytes = new byte[0];
        private int next;

        Recoded(InputStream in, Charset encoding) {
            source = new InputStreamReader(neverDry(in), encoding.newDecoder());
        }

        @Override
        public int read() throws IOException {
            return hasMore() ? bytes[next++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!hasMore()) {
                return -1;
            }
            int count = Math.min(length, bytes.length - next);
            System.arraycopy(bytes, next, into, offset, count);
            next += count;
            return count;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }

        /** A decoder delivers both halves of a surrogate pair together, so each piece converts on its own. */
        private boolean hasMore() throws IOException {
            if (next == bytes.length) {
                bytes = new String(chars, 0, Math.max(0, source.read(chars))).getBytes(UTF_8);
                next = 0;
            }
            return next < bytes.length;
        }
    }
}
