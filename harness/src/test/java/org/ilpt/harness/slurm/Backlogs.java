package org.ilpt.harness.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Made-up work. */
final class Backlogs {
    private Backlogs() {}

    /** Returns work for two threads, given its resources as keys and values in turn. */
    static Backlog of(Path folder, List<PendingRun> runs, String... settings) {
        Resources resources = Resources.NONE;
        for (int i = 0; i < settings.length; i += 2) {
            resources = resources.with(settings[i], settings[i + 1]);
        }
        return new Backlog(
                String.valueOf(folder.getFileName()), "title: é\n", List.of(), folder, 2, resources, 1, runs);
    }

    /** Returns runs under a time limit, {@code perStage} in each stage. */
    static List<PendingRun> timed(double seconds, int perStage, int stages) {
        return IntStream.range(0, perStage * stages)
                .mapToObj(number -> new PendingRun(number, number / perStage, seconds, true))
                .toList();
    }
}
