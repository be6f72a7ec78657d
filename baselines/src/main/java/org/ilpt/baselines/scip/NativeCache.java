package org.ilpt.baselines.scip;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ilpt.baselines.process.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * Keeps OR-Tools' native libraries under the folder that the property {@code ilpt.cache} names, so that only the first
 * child unpacks them. OR-Tools tries {@code java.library.path} first, and unpacks itself if that fails.
 */
public final class NativeCache {
    public static final String PROPERTY = "ilpt.cache";

    private static final String RESOURCE = "ortools-" + Platform.RESOURCE_PREFIX;
    private static final String ENTRY_LIBRARY = System.mapLibraryName("jniortools");
    private static final @Nullable URL ENTRY = ClassLoader.getSystemResource(RESOURCE + "/" + ENTRY_LIBRARY);
    private static final List<String> PLATFORMS =
            List.of("linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64");

    private NativeCache() {}

    /** Returns the cause and the remedy if the class path lacks the libraries of this platform. */
    public static Optional<String> absence() {
        if (ENTRY != null) {
            return Optional.empty();
        }
        return Optional.of(
                PLATFORMS.contains(Platform.RESOURCE_PREFIX)
                        ? "this build lacks OR-Tools' native libraries for " + Platform.RESOURCE_PREFIX
                                + "; build ilpt on this platform, or with 'mvn -Pall-platforms package'"
                        : "OR-Tools has no native libraries for " + Platform.RESOURCE_PREFIX
                                + "; choose one of ilpt's own methods, such as auto");
    }

    /** Returns the options that point a child to the cache, if this JVM has one. */
    public static List<String> childOptions() {
        return folder().map(
                        folder -> List.of("-D" + PROPERTY + "=" + folder.getParent(), "-Djava.library.path=" + folder))
                .orElse(List.of());
    }

    /** Loads OR-Tools in a child, and returns the folder of the libraries that it loaded. */
    public static Path load(Path temporaryFolder) throws IOException {
        Loader.loadNativeLibraries();
        Optional<Path> unpacked;
        try (Stream<Path> files = Files.walk(temporaryFolder)) {
            unpacked = files.filter(file -> file.endsWith(ENTRY_LIBRARY))
                    .findFirst()
                    .map(Path::getParent);
        }
        Optional<Path> cached = folder();
        if (unpacked.isPresent() && cached.isPresent() && !Files.exists(cached.get())) {
            draft(temporaryFolder).ifPresent(draft -> keep(unpacked.get(), draft, cached.get()));
        }
        return unpacked.or(() -> cached)
                .orElseThrow(() -> new FileNotFoundException("OR-Tools unpacked no " + ENTRY_LIBRARY));
    }

    /** Names the folder after the platform and a checksum, so that installations of one version share it. */
    private static Optional<Path> folder() {
        String cache = System.getProperty(PROPERTY, "");
        try {
            if (!cache.isEmpty() && ENTRY != null && ENTRY.openConnection() instanceof JarURLConnection jar) {
                String name =
                        RESOURCE + "-" + Long.toHexString(jar.getJarEntry().getCrc());
                return Optional.of(Path.of(cache, name).toAbsolutePath());
            }
            return Optional.empty();
        } catch (IOException | InvalidPathException noCache) {
            return Optional.empty();
        }
    }

    /** Returns where the child with this temporary folder makes its copy, which the parent deletes if it kills the child meanwhile. */
    public static Optional<Scratch> draft(Path temporaryFolder) {
        return folder().map(folder -> new Scratch(folder.resolveSibling("draft-" + temporaryFolder.getFileName())));
    }

    /** The folder appears whole or not at all, and never changes afterwards. */
    private static void keep(Path unpacked, Scratch draft, Path folder) {
        try (Stream<Path> files = Files.list(unpacked)) {
            Files.createDirectories(draft.folder());
            for (Path file : files.toList()) {
                Path copy = Files.copy(file, draft.folder().resolve(file.getFileName()));
                try (FileChannel written = FileChannel.open(copy, StandardOpenOption.WRITE)) {
                    written.force(false);
                }
            }
            Files.move(draft.folder(), folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Another child came first, or the cache cannot be written. This run has its libraries either way.
            draft.delete();
        }
    }
}
