package org.ilpt.baselines.learning;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.ilpt.InputException;

/** The way to PyTorch, whose classes are compiled in the Maven profile {@code torch} alone. */
public final class Torch {
    private static final String LOSS = "org.ilpt.baselines.learning.TorchLoss";
    private static final String LIBRARY = "ai.djl.pytorch.jni.JniUtils";

    private Torch() {}

    /** Returns the cause and the remedy if this build cannot train. */
    public static Optional<String> unavailable() {
        return Stream.of(LOSS, LIBRARY)
                        .allMatch(name -> ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null)
                ? Optional.empty()
                : Optional.of(
                        "training needs PyTorch, which is not built in; set ILPT_TORCH=1 for ./ilpt, or build with"
                                + " Maven's profile torch");
    }

    /** Throws {@link InputException} if this build cannot train. */
    public static void requireAvailable() {
        unavailable().ifPresent(line -> {
            throw new InputException(line);
        });
    }

    /** Loads PyTorch, with no use of the network, or throws {@link InputException}. */
    static Loss loss(int threads, boolean doublePrecision) {
        requireAvailable();

        System.setProperty("ai.djl.offline", "true");
        System.setProperty("OPT_OUT_TRACKING", "true");
        String cache = System.getProperty("ilpt.cache", "");
        if (!cache.isEmpty()) {
            System.getProperties()
                    .putIfAbsent("DJL_CACHE_DIR", Path.of(cache, "djl").toString());
        }
        try {
            return Class.forName(LOSS)
                    .asSubclass(Loss.class)
                    .getDeclaredConstructor(int.class, boolean.class)
                    .newInstance(threads, doublePrecision);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new InputException(
                    "PyTorch did not load ("
                            + String.valueOf(e.getCause() == null ? e : e.getCause())
                                    .replaceAll("\\s+", " ")
                            + "); it needs 500 MB in ilpt's cache, and a build with this platform's -Dtorch.platform",
                    e);
        }
    }
}
