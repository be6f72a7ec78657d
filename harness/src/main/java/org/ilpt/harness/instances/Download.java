package org.ilpt.harness.instances;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.ilpt.InputException;
import org.ilpt.ReadAs;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Words;

/** Fetches a model into the cache of a {@link ModelRepository}. The cache only ever holds whole files that read as models. */
public final class Download {
    private static final String PLACEHOLDER = "NAME";
    private static final int PATIENCE_MILLIS = 60_000;
    private static final long MAX_BYTES = 4L << 30;

    private Download() {}

    /** Returns the address of a model, given one with {@code NAME} in its file name, or throws {@link InputException}. */
    public static URI address(String pattern, String model) {
        int name = pattern.lastIndexOf(PLACEHOLDER);
        try {
            if (name > pattern.lastIndexOf('/')) {
                URI address =
                        new URI(pattern.substring(0, name) + model + pattern.substring(name + PLACEHOLDER.length()));
                if (List.of("http", "https").contains(String.valueOf(address.getScheme()))
                        && address.getHost() != null
                        && !ModelGlob.withoutEndings(address.getRawPath()).equals(address.getRawPath())) {
                    return address;
                }
            }
        } catch (URISyntaxException e) {
            // It gets the same advice as any other bad address.
        }
        throw new InputException(Words.quote(pattern)
                + " is no address of model files; give one like https://example.org/models/NAME.mps.gz");
    }

    /** Fetches the model, or throws {@link InputException} and leaves nothing. */
    public static void into(ModelRepository repository, URI source, Optional<ReadAs> readAs) {
        Path file = repository.cached(source);
        // The name ends as the model's does, since the reader tells the format by it.
        Path partial = file.resolveSibling("." + UUID.randomUUID() + "-" + file.getFileName());
        try {
            try {
                Files.createDirectories(file.resolveSibling(""));
                copy(source, partial);
                requireModel(partial, readAs);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            String cause = e instanceof UnknownHostException ? "the host is unknown" : Failures.reason(e);
            throw new InputException(
                    "cannot download " + source + " into " + repository.cache() + " (" + cause
                            + "); try again, or fetch it yourself and name its folder with --models",
                    e);
        }
    }

    /** Unlike HttpClient, HttpURLConnection also gives up on a transfer that stalls halfway. */
    private static void copy(URI source, Path target) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) source.toURL().openConnection();
        connection.setConnectTimeout(PATIENCE_MILLIS);
        connection.setReadTimeout(PATIENCE_MILLIS);
        try {
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new IOException("the server answers " + connection.getResponseCode());
            }
            long copied = 0;
            try (InputStream in = connection.getInputStream();
                    OutputStream out = Files.newOutputStream(target)) {
                byte[] buffer = new byte[1 << 16];
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    out.write(buffer, 0, count);
                    copied += count;
                    if (copied > MAX_BYTES) {
                        throw new IOException("it is larger than 4 GiB");
                    }
                }
            }
            if (copied < connection.getContentLengthLong()) {
                throw new IOException("the transfer broke off");
            }
        } finally {
            connection.disconnect();
        }
    }

    private static void requireModel(Path file, Optional<ReadAs> readAs) throws IOException {
        try {
            InputFiles.readModel(file, readAs, warningGivenWhenItRuns -> {});
        } catch (InputException e) {
            throw new IOException("what came does not read as a model", e);
        }
    }
}
