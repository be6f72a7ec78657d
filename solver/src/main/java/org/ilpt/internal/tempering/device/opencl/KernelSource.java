package org.ilpt.internal.tempering.device.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.ilpt.internal.tempering.device.Layout;

/** The kernel's text. It is the same for every model: a {@link Variant} has what differs. */
final class KernelSource {
    private static final List<String> FILES = List.of("chain.cl", "tree.cl", "flips.cl", "mlbp.cl");

    private KernelSource() {}

    /** Returns the kernel, after a macro for each constant of {@link Layout}. */
    static String text() {
        try {
            StringBuilder text = new StringBuilder();
            for (Field constant : Layout.class.getFields()) {
                text.append("#define ")
                        .append(constant.getName())
                        .append(' ')
                        .append(constant.getInt(null))
                        .append('\n');
            }
            for (String file : FILES) {
                try (InputStream in = Objects.requireNonNull(KernelSource.class.getResourceAsStream(file))) {
                    text.append("#line 1 \"")
                            .append(file)
                            .append("\"\n")
                            .append(new String(in.readAllBytes(), StandardCharsets.US_ASCII));
                }
            }
            return text.toString();
        } catch (IOException | IllegalAccessException e) {
            throw new IllegalStateException("the kernel is part of this library", e);
        }
    }
}
