package org.ilpt.harness.methods;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.harness.Installation;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Words;

/** Finds the files that a command names, and hashes each once. A fault is an {@link InputException}. Thread-safe. */
final class ProgramFiles {
    /** Hidden files, and what Python writes when it runs. */
    private static final Pattern CACHES = Pattern.compile("(^|[/\\\\])(\\.|__pycache__)");

    private final Path folder;
    private final Map<Path, Version> versions = new ConcurrentHashMap<>();

    /**
     * A file as it was.
     *
     * @param stamp its size and time, which spare hashing it again
     */
    record Version(Path file, List<Long> stamp, String digest) {
        boolean isCurrent() {
            return stamp.equals(stampOf(file)) || (Files.isReadable(file) && digest.equals(digestOf(file)));
        }
    }

    /** Takes the folder where relative paths start. */
    ProgramFiles(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    /** Returns a program: at its path if it has a slash, and else on the PATH. */
    Path program(String word) {
        boolean isPath = word.contains("/") || word.startsWith(Installation.BUNDLED);
        Optional<Path> found = isPath ? path(word).filter(Files::isRegularFile) : onPath(word);
        Path program = found.orElseThrow(() -> new InputException(whyAbsent(word, isPath)));
        if (!Files.isExecutable(program)) {
            throw new InputException(program + " is not executable; use 'chmod +x', or name its interpreter first");
        }
        ScriptCheck.asProgram(program);
        return program;
    }

    private String whyAbsent(String word, boolean isPath) {
        String[] parts = word.strip().split("\\s+", -1);
        boolean isLine = parts.length > 1
                && (!parts[0].contains("/")
                        || CommandTemplate.placeholders(word).findAny().isPresent()
                        || path(parts[0]).filter(Files::isRegularFile).isPresent());
        if (isLine) {
            return Words.quote(word)
                    + " is one string, which no shell splits; give the command as a list of words, as in ["
                    + Words.oneLine(parts[0]) + ", \"{model}\", \"{solution}\"]";
        }
        return CommandTemplate.unexpanded(word)
                .orElse(
                        isPath
                                ? "there is no program " + Words.quote(word) + "; give its path from " + folder
                                : "cannot find " + Words.quote(word)
                                        + " on the PATH; install it, or give its path, as in ./" + Words.oneLine(word));
    }

    /** Returns what an argument names, if it is an existing file with a dot or a slash in it, or a path such as ./NAME. */
    Optional<Path> argument(String word) {
        boolean marked = word.startsWith("./") || word.startsWith("../") || word.startsWith(Installation.BUNDLED);
        return path(word)
                .filter(path -> marked || ((word.contains(".") || word.contains("/")) && Files.isRegularFile(path)));
    }

    /** Returns a file, the files below a folder, or a program on the PATH. */
    Stream<Path> dependencies(String word) {
        Path path = path(word)
                .filter(Files::exists)
                .or(() -> onPath(word))
                .orElseThrow(() -> new InputException(CommandTemplate.unexpanded(word)
                        .orElse("there is no file, folder or program " + Words.quote(word)
                                + "; correct it under 'depends'")));
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return files
                    .filter(Files::isRegularFile)
                    .filter(file ->
                            !CACHES.matcher(path.relativize(file).toString()).find())
                    .sorted()
                    .toList()
                    .stream();
        } catch (IOException | UncheckedIOException e) {
            throw Failures.cannot("list", path, new IOException(e.getMessage(), e));
        }
    }

    Version version(Path file) {
        return versions.computeIfAbsent(file, key -> new Version(file, stampOf(file), digestOf(file)));
    }

    /** Hashes some texts, which cannot run into each other. */
    static String digest(List<String> texts) {
        MessageDigest digest = sha256();
        texts.forEach(text -> digest.update((text.length() + ":" + text).getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    private Optional<Path> path(String word) {
        try {
            Path path = word.startsWith(Installation.BUNDLED)
                    ? Installation.experiments().toAbsolutePath().resolve(word.substring(Installation.BUNDLED.length()))
                    : folder.resolve(word.startsWith("./") ? word.replaceFirst("^\\./+", "") : word);
            return Optional.of(path);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    static Optional<Path> onPath(String name) {
        return Arrays.stream(Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
                .flatMap(entry -> Stream.of(new File(entry, name), new File(entry, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst();
    }

    private static List<Long> stampOf(Path file) {
        return List.of(file.toFile().length(), file.toFile().lastModified());
    }

    private static String digestOf(Path file) {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
