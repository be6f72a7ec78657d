package org.ilpt.harness.training;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.ilpt.Model;
import org.ilpt.baselines.BaselineException;
import org.ilpt.harness.results.RunLocks;
import org.ilpt.harness.run.RunCounter;
import org.ilpt.harness.run.SharedQueue;
import org.ilpt.harness.run.Slots;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Log;

/** Runs local branching on instances side by side, and stores their states. */
public record Collector(TrainingFolder folder, Slots slots, Log log, BooleanSupplier stop) {
    /** Does the episodes that are unfinished, and returns how many failed. A failure is named, and stops no other. */
    public int collect(List<Episode> episodes) {
        List<Episode> todo = Episode.unfinished(episodes, folder);
        if (todo.isEmpty()) {
            return 0;
        }
        RunCounter progress = new RunCounter(todo.size(), slots.count(), 0, () -> System.nanoTime() / 1e9);
        Runnable status = () -> log.status("Local branching: " + progress.describe());
        try (RunLocks locks = folder.locks()) {
            SharedQueue<Episode> queue = new SharedQueue<>(todo, Episode::key, locks);
            slots.fill(() -> queue.drain(episode -> collect(episode, progress), status, stop), status);
        }
        log.line("Local branching: " + progress.describe());
        return progress.failed();
    }

    private void collect(Episode episode, RunCounter progress) {
        try {
            if (!episode.isIn(folder)) {
                Model model = episode.instance().load(heardInPlanning -> {});
                episode.set().expert().collect(model, folder.states(episode.key()), stop);
            }
            if (episode.isIn(folder)) {
                progress.count(true);
            }
        } catch (BaselineException e) {
            log.warning(episode.describe() + ": " + Failures.describe(e));
            progress.count(false);
        }
    }
}
