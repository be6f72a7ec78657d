package org.ilpt.internal.io.text;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.ilpt.InputException;

/** A file or a stream to read. It is read once, from start to end, so it may be a pipe. */
public final class Source {
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final Opener opener;
    private final Limits limits;

    private Source(String name, Opener opener, Limits limits) {
        this.name = Messages.printable(name);
        this.opener = opener;
        this.limits = limits;
    }

    /** Returns a file, which is opened when it is read. */
    public static Source of(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(Messages.printable(file.toString()) + ": this is a folder; name a file to read");
        }
        return new Source(file.toString(), () -> Files.newInputStream(file), Limits.STATED);
    }

    /** Returns a stream, which is left open. */
    public static Source of(InputStream in, String name) {
        InputStream kept = new FilterInputStream(in) {
            @Override
            public void close() {}
        };
        return new Source(name, () -> kept, Limits.STATED);
    }

    /** Returns the same input under other limits. */
    public Source within(Limits others) {
        return new Source(name, opener, others);
    }

    Limits limits() {
        return limits;
    }

    public String name() {
        return name;
    }

    /** Returns what the parser makes of the text. */
    public <T> T parse(Consumer<String> warnings, Function<Lines, T> parser) {
        try (InputStream raw = opener.open();
                InputStream text = Decoding.open(raw)) {
            return parser.apply(Lines.of(this, text, warnings));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    InputException unreadable(IOException failure) {
        String message;
        if (failure instanceof NoSuchFileException) {
            message = "there is no such file; check the path";
        } else if (failure instanceof EOFException || failure instanceof ZipException) {
            message = "the gzip data is damaged or cut short; copy or compress the file again";
        } else if (failure instanceof Gunzipped.Bomb) {
            message = "the gzip data unpacks to more than " + Limits.GZIP_RATIO + " times its size, which is the limit "
                    + "beyond " + Limits.size(Limits.GZIP_GRACE_BYTES) + "; if it is the right file, unpack it first";
        } else if (failure instanceof Decoding.OtherCompression) {
            message = "this is " + failure.getMessage()
                    + " data, and the library unpacks gzip alone; unpack it first, or give a stream that does";
        } else if (failure instanceof CharacterCodingException) {
            message = "the file begins as UTF-16 or UTF-32 but is not; save it as UTF-8 text";
        } else {
            message = "cannot read (" + Messages.reason(failure) + "); check the path and its permissions";
        }
        return new InputException(name + ": " + message, failure);
    }
}
