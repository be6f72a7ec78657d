package org.ilpt.harness.instances;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ilpt.InputException;

/**
 * Where the models that an experiment asks for by name are kept.
 *
 * @param folder the user's own, which comes first
 * @param cache where downloads go
 */
public record ModelRepository(Optional<Path> folder, Path cache) {
    /** Throws {@link InputException} if the folder is not there. */
    public ModelRepository {
        folder.filter(path -> !Files.isDirectory(path)).ifPresent(path -> {
            throw new InputException(path + ": this is no folder; give --models the folder that holds the model files");
        });
    }

    /** Returns {@code ilpt} in the user's cache folder. */
    public static Path defaultCache() {
        String home = System.getenv("XDG_CACHE_HOME");
        return (home == null || home.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(home))
                .resolve("ilpt");
    }

    /**
     * Returns the model of this name, from the folder or else from what was downloaded from the source. A text file in the folder comes
     * last, since it may be a log.
     */
    public Optional<ModelGlob> find(String name, Optional<URI> source) {
        return inFolder(name, ModelGlob::modelsIn)
                .or(() -> source.map(this::cached).filter(Files::isRegularFile))
                .or(() -> inFolder(name, ModelGlob::problemsIn))
                .map(file ->
                        ModelGlob.find(file.toAbsolutePath().resolveSibling(""), String.valueOf(file.getFileName())));
    }

    private Optional<Path> inFolder(String name, Function<Path, List<Path>> lister) {
        return folder.flatMap(path -> lister.apply(path).stream()
                .filter(file -> ModelGlob.modelName(file).equals(name))
                .findFirst()
                .map(path::resolve));
    }

    /** Returns the values in the folder's {@code .solu} files. */
    public KnownObjectives references(Consumer<String> warnings) {
        return KnownObjectives.read(folder.map(KnownObjectives::filesIn).orElse(List.of()), warnings);
    }

    /** Returns the file that keeps a download. Each remote folder has its own, so equal names never mix. */
    Path cached(URI source) {
        String path = source.getRawPath();
        int name = path.lastIndexOf('/') + 1;
        return cache.resolve(asName(source.getRawAuthority() + path.substring(0, name)))
                .resolve(asName(path.substring(name)));
    }

    private static String asName(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("*", "%2A");
    }
}
