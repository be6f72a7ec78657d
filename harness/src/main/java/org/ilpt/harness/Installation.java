package org.ilpt.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;

/** This copy of ilpt. The launcher gives its folder in the system property {@code ilpt.home}. */
public final class Installation {
    private static final String UNKNOWN = "unknown";

    private Installation() {}

    /** Returns the folder of the bundled experiments. */
    public static Path experiments() {
        return home().resolve("experiments");
    }

    public static String version() {
        try (InputStream in = Objects.requireNonNull(Installation.class.getResourceAsStream("build.properties"))) {
            Properties build = new Properties();
            build.load(in);
            return build.getProperty("version", UNKNOWN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Returns the checkout's commit, with {@code -dirty} if files were edited since, or {@code unknown}. A cluster job is
     * told the commit of its submission, in the system property {@code ilpt.commit}.
     */
    public static String commit() {
        String submitted = System.getProperty("ilpt.commit");
        if (submitted != null) {
            return submitted;
        }
        if (!Files.exists(home().resolve(".git"))) {
            return UNKNOWN;
        }
        try {
            Process git = new ProcessBuilder("git", "describe", "--always", "--dirty", "--abbrev=12", "--exclude=*")
                    .directory(home().toFile())
                    .redirectError(Redirect.DISCARD)
                    .start();
            String commit = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
            return commit.isEmpty() ? UNKNOWN : commit;
        } catch (IOException noGit) {
            return UNKNOWN;
        }
    }

    private static Path home() {
        return Path.of(System.getProperty("ilpt.home", "."));
    }
}
