package org.ilpt.harness.training;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.ilpt.baselines.Expert;
import org.ilpt.harness.experiment.Training;
import org.ilpt.harness.experiment.TrainingSet;
import org.ilpt.harness.instances.Instance;
import org.ilpt.harness.results.Keys;
import org.ilpt.harness.run.Slots;
import org.ilpt.harness.text.Log;
import org.ilpt.harness.text.NumberText;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Decimals;

/**
 * Local branching on one instance.
 *
 * @param number its index among the training's instances
 * @param model the hash of its model
 */
public record Episode(int number, TrainingSet set, Instance instance, String model) {
    /** What an instance's states are for. */
    enum Purpose {
        TEST,
        VALIDATION,
        TRAINING
    }

    /** Loads every instance to find its hash. A copy of an earlier model is left out, lest a policy be tested on its own data. */
    public static List<Episode> plan(Training training, Slots slots, Log log) {
        return plan(training, number -> true, slots, log);
    }

    /** Plans only the episodes whose number is {@code wanted}. */
    public static List<Episode> plan(Training training, IntPredicate wanted, Slots slots, Log log) {
        List<Supplier<Episode>> todo = new ArrayList<>();
        int first = 0;
        for (TrainingSet set : training.sets()) {
            for (int index = 0; index < set.instances(); index++) {
                int number = first + index;
                Instance instance = new Instance(set.set(), index);
                if (wanted.test(number)) {
                    todo.add(() -> new Episode(number, set, instance, Keys.ofModel(instance.load(log::warning))));
                }
            }
            first += set.instances();
        }
        Episode[] loaded = new Episode[todo.size()];
        AtomicInteger next = new AtomicInteger();
        slots.fill(
                () -> {
                    for (int k = next.getAndIncrement(); k < loaded.length; k = next.getAndIncrement()) {
                        loaded[k] = todo.get(k).get();
                    }
                },
                () -> log.status("Loading instance " + Math.min(next.get(), loaded.length) + " of " + loaded.length));
        Set<List<String>> seen = new HashSet<>();
        List<Episode> episodes = new ArrayList<>();
        for (Episode episode : loaded) {
            if (seen.add(List.of(episode.set.name(), episode.model))) {
                episodes.add(episode);
            } else {
                log.warning(episode.describe() + " is a copy of an earlier model, and is left out");
            }
        }
        return episodes;
    }

    /** Returns those whose states the folder lacks. */
    public static List<Episode> unfinished(List<Episode> episodes, TrainingFolder folder) {
        return episodes.stream().filter(episode -> !episode.isIn(folder)).toList();
    }

    /** Returns a line for each set, with what is left to collect. */
    public static List<String> summary(Training training, List<Episode> episodes, TrainingFolder folder) {
        return training.sets().stream()
                .map(set -> {
                    List<Episode> own = episodes.stream()
                            .filter(episode -> episode.set.name().equals(set.name()))
                            .toList();
                    int left = unfinished(own, folder).size();
                    return set.name() + ": " + Words.count(own.size(), "instance") + " (" + set.test() + " test, "
                            + set.validation() + " validation), "
                            + (left == 0
                                    ? "all collected"
                                    : left + " to collect in about " + NumberText.duration(left * set.seconds())
                                            + " of core time")
                            + ", then " + Words.count(set.trainer().epochs(), "epoch");
                })
                .toList();
    }

    boolean isIn(TrainingFolder folder) {
        return Files.exists(folder.states(key()));
    }

    Purpose purpose() {
        if (instance.index() < set.test()) {
            return Purpose.TEST;
        }
        return instance.index() < set.test() + set.validation() ? Purpose.VALIDATION : Purpose.TRAINING;
    }

    String describe() {
        return set.name() + " " + instance.name();
    }

    /** Names its file of states. Stored ones are found by this, so what it hashes must never change. */
    String key() {
        Expert expert = set.expert();
        return Keys.ofNames(
                model,
                Decimals.exact(expert.firstTime()),
                Integer.toString(expert.steps()),
                Integer.toString(expert.radius().orElse(0)),
                Decimals.exact(expert.stepTime()),
                Decimals.exact(expert.guideTime()),
                Integer.toString(expert.negatives()),
                Decimals.exact(expert.repairTime()));
    }
}
