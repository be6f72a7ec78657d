package org.ilpt.baselines.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** Keeps a child process from taking the memory of ilpt, which holds the best solution. */
public final class MemoryLimit {
    /** The system property that gives each SCIP its limit in megabytes. */
    public static final String PROPERTY = "ilpt.scip.memory";

    /** The cause and the remedy, for a SCIP that has stopped at its limit. */
    public static final String REACHED =
            "reached its memory limit, which ILPT_JAVA_OPTS=-D" + PROPERTY + "=MEGABYTES raises";

    /** A child JVM's largest heap, of the machine's or the container's memory. */
    private static final int HEAP_PERCENT = 75;

    private MemoryLimit() {}

    /** Returns the cause and the remedy if the property has a bad value. */
    public static Optional<String> fault() {
        return System.getProperty(PROPERTY, "").matches("([1-9]\\d{0,8})?")
                ? Optional.empty()
                : Optional.of(
                        PROPERTY + " is not a positive whole number; give megabytes, as in -D" + PROPERTY + "=8000");
    }

    /** Returns the options of a child JVM. */
    static List<String> childOptions() {
        return List.of(
                "-XX:MaxRAMPercentage=" + HEAP_PERCENT, "-D" + PROPERTY + "=" + System.getProperty(PROPERTY, ""));
    }

    /** In a child JVM, returns SCIP's setting for the property's limit, or else for about this percentage of all memory. */
    public static String scipSetting(int percent) {
        return "limits/memory = "
                + Long.getLong(PROPERTY, (Runtime.getRuntime().maxMemory() >> 20) * percent / HEAP_PERCENT);
    }

    /** Has Linux's OOM killer choose this process and its descendants before ilpt. */
    static void killFirst(Process child) {
        try (OutputStream out = new FileOutputStream("/proc/" + child.pid() + "/oom_score_adj")) {
            out.write("1000".getBytes(US_ASCII));
        } catch (IOException endedOrNotLinux) {
            // The system chooses by itself.
        }
    }
}
