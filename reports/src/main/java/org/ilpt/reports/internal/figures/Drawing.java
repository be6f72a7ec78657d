package org.ilpt.reports.internal.figures;

import java.util.Optional;

/** Finds out whether this Java can draw. It loads no drawing class until asked. */
public final class Drawing {
    private Drawing() {}

    /** Returns one line with the cause and the remedy if it cannot, which ends with the command to repeat. */
    public static Optional<String> obstacle(String command) {
        // Pictures are drawn in memory, and a stale DISPLAY must not matter.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            return SystemFont.width("0", Typeface.TEXT) > 0 ? Optional.empty() : Optional.of(remedy(command));
        } catch (LinkageError | InternalError | RuntimeException e) {
            return Optional.of(remedy(command));
        }
    }

    private static String remedy(String command) {
        return "No plots: this Java has no fonts or cannot draw. Install fonts and a full JRE (Debian: apt install"
                + " fontconfig fonts-dejavu-core openjdk-" + Runtime.version().feature()
                + "-jre), then run '" + command + "' again.";
    }
}
