package org.ilpt.internal.tempering.device.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.ilpt.internal.tempering.device.Layout;

/** The kernel's text. It is the same for every model, so a driver's cache serves every search after the first. */
final class KernelSource {
    private KernelSource() {}

    /** Returns the kernel, after a macro for each constant of {@link Layout}. */
    static String text() {
        try (InputStream in = Objects.requireNonNull(KernelSource.class.getResourceAsStream("mlbp.cl"))) {
            StringBuilder text = new StringBuilder();
            for (Field constant : Layout.class.getFields()) {
                text.append("#define ")
                        .append(constant.getName())
                        .append(' ')
                        .append(constant.getInt(null))
                        .append('\n');
            }
            return text.append("#line 1\n")
                    .append(new String(in.readAllBytes(), StandardCharsets.US_ASCII))
                    .toString();
        } catch (IOException | IllegalAccessException e) {
            throw new IllegalStateException("the kernel is part of this library", e);
        }
    }
}
