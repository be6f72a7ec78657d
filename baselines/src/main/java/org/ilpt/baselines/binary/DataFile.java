package org.ilpt.baselines.binary;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.ilpt.InputException;
import org.ilpt.TextFiles;

/**
 * A kind of file that holds numbers and text alone, in {@link DataOutput}'s forms: the kind's name, its version and the
 * content, all gzipped. Gzip's checksum finds damage.
 *
 * @param kind what messages call such a file
 * @param remedy what to do about a damaged one
 */
public record DataFile(String kind, int version, String remedy) {
    private static final int BUFFER = 1 << 16;

    /** Writes the content. */
    public interface Encoder {
        void write(DataOutput out) throws IOException;
    }

    /** Reads the content, and throws {@link IllegalArgumentException} for a value that cannot be. */
    public interface Decoder<T> {
        T read(DataInput in) throws IOException;
    }

    /** Replaces the file atomically, or throws {@link InputException}. */
    public void write(Path file, Encoder content) {
        TextFiles.write(file, target -> {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(packed), BUFFER))) {
                out.writeUTF(heading());
                out.writeInt(version);
                content.write(out);
            }
            packed.writeTo(target);
        });
    }

    /** Reads the file, or throws {@link InputException}. */
    public <T> T read(Path file, Decoder<T> content) {
        try (InputStream raw = Files.newInputStream(file);
                DataInputStream in =
                        new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw, BUFFER), BUFFER))) {
            if (!in.readUTF().equals(heading())) {
                throw damaged(file);
            }
            int found = in.readInt();
            if (found != version) {
                // A damaged version fails the checksum here.
                in.transferTo(OutputStream.nullOutputStream());
                throw new InputException(file + ": this " + kind + " has format " + found
                        + ", and this ilpt reads format " + version + "; use a newer ilpt");
            }
            T read = decode(file, in, content);
            if (in.read() >= 0) {
                throw damaged(file);
            }
            return read;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such " + kind + "; check the path", e);
        } catch (ZipException | EOFException | UTFDataFormatException e) {
            throw damaged(file);
        } catch (IOException e) {
            throw new InputException(file + ": cannot read this " + kind + "; name a file that you may read", e);
        }
    }

    /** Reads a count n and then n values. Memory grows with those that are really there, so a damaged count cannot exhaust it. */
    public static <T> List<T> readList(DataInput in, Decoder<T> item) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            items.add(item.read(in));
        }
        return items;
    }

    public static double[] readDoubles(DataInput in, int count) throws IOException {
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
            values[k] = in.readDouble();
        }
        return values;
    }

    public static void writeDoubles(DataOutput out, double[] values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    private <T> T decode(Path file, DataInput in, Decoder<T> content) throws IOException {
        try {
            return content.read(in);
        } catch (InputException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(file);
        }
    }

    private String heading() {
        return "ilpt " + kind;
    }

    private InputException damaged(Path file) {
        return new InputException(file + ": this is not a " + kind + ", or it is damaged; " + remedy);
    }
}
