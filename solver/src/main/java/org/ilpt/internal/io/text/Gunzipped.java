package org.ilpt.internal.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks gzip data of any number of members, from a file or a pipe, within {@link Limits#GZIP_RATIO}. Only zeros may
 * follow the last member. {@link java.util.zip.GZIPInputStream} takes a damaged member for the end of the data, and
 * recurses once for each empty one.
 */
final class Gunzipped extends InputStream {
    /** The data unpacks to far more than any real file does. */
    static final class Bomb extends IOException {
        private static final long serialVersionUID = 1;
    }

    private static final int BUFFER_SIZE = 1 << 16;

    /** How much data may unpack to next to nothing. */
    private static final int MOST_IDLE_BYTES = 16 << 20;

    /** The two bytes that mark a member, and the number of the deflate method. */
    private static final int MARK = 0x088B1F;

    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private final InputStream in;
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private int position;
    private int limit;
    private boolean inMember;
    private long packed;
    private long unpacked;

    Gunzipped(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!inMember && !beginMember()) {
                return -1;
            }
            count = inflate(into, offset, length);
        }
        unpacked += count;
        if (unpacked > Limits.GZIP_GRACE_BYTES && unpacked > packed * Limits.GZIP_RATIO) {
            throw new Bomb();
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }

    /** Reads a header, and returns false if the data ends instead. */
    private boolean beginMember() throws IOException {
        while (hasInput() && buffer[position] == 0) {
            position++;
        }
        if (limit == 0) {
            return false;
        } else if (number(3) != MARK) {
            throw new ZipException("no gzip header");
        }
        int flags = number(1);
        // The time, the level and the system.
        skipInput(6);
        skipInput((flags & HAS_EXTRA) == 0 ? 0 : number(2));
        skipText((flags & HAS_NAME) != 0);
        skipText((flags & HAS_COMMENT) != 0);
        skipInput((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    /** A member's trailer follows its data, so input remains for as long as there is output. */
    private int inflate(byte[] into, int offset, int length) throws IOException {
        requireInput();
        inflater.setInput(buffer, position, limit - position);
        int count;
        try {
            count = inflater.inflate(into, offset, length);
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
        position = limit - inflater.getRemaining();
        checksum.update(into, offset, count);
        inMember = !inflater.finished();
        if (!inMember && (number(4) != (int) checksum.getValue() || number(4) != (int) inflater.getBytesWritten())) {
            throw new ZipException("wrong checksum or size");
        }
        return count;
    }

    /** Reads a little-endian number of length {@code bytes}. */
    private int number(int bytes) throws IOException {
        int value = 0;
        for (int k = 0; k < bytes; k++) {
            requireInput();
            value |= (buffer[position++] & 0xFF) << (8 * k);
        }
        return value;
    }

    private void skipInput(int bytes) throws IOException {
        for (int k = 0; k < bytes; k++) {
            number(1);
        }
    }

    private void skipText(boolean present) throws IOException {
        boolean more = present;
        while (more) {
            more = number(1) != 0;
        }
    }

    private void requireInput() throws IOException {
        if (!hasInput()) {
            throw new EOFException();
        }
    }

    private boolean hasInput() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
            packed += limit;
            if (packed > MOST_IDLE_BYTES + unpacked * Limits.GZIP_RATIO) {
                throw new ZipException("no text");
            }
        }
        return limit > 0;
    }
}
