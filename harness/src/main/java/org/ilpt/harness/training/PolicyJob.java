package org.ilpt.harness.training;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.InputException;
import org.ilpt.baselines.learning.Agreement;
import org.ilpt.baselines.learning.LearnedMethod;
import org.ilpt.baselines.learning.Policy;
import org.ilpt.baselines.learning.Trainer;
import org.ilpt.baselines.learning.Trajectory;
import org.ilpt.harness.experiment.TrainingSet;
import org.ilpt.harness.results.Keys;
import org.ilpt.harness.text.Log;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Decimals;
import org.ilpt.reports.format.LossRow;
import org.ilpt.reports.format.PolicyRow;

/** The training of one policy, on the states that a folder has of its set. */
final class PolicyJob {
    private final TrainingSet set;
    private final LearnedMethod method;
    private final TrainingFolder folder;
    private final Map<Episode.Purpose, List<Episode>> episodes;
    private final String key;
    private List<Trainer.Epoch> epochs = List.of();
    private Optional<PolicyRow> result = Optional.empty();

    PolicyJob(TrainingSet set, LearnedMethod method, List<Episode> episodes, TrainingFolder folder) {
        this.set = set;
        this.method = method;
        this.folder = folder;
        this.episodes = episodes.stream()
                .filter(episode -> episode.set().name().equals(set.name()) && episode.isIn(folder))
                .collect(groupingBy(Episode::purpose));
        key = Keys.ofNames(
                method.id(),
                checksums(Episode.Purpose.TRAINING),
                checksums(Episode.Purpose.VALIDATION),
                Integer.toString(set.trainer().batchSize()),
                Decimals.exact(set.trainer().learningRate()),
                Long.toString(set.trainer().seed()));
    }

    /** Names its checkpoint by the content of its states and its settings. The epochs do not count, so that it can go on for more. */
    String key() {
        return key;
    }

    String name() {
        return set.name() + " " + method.id();
    }

    /** Returns the policy's row, once it has been written. */
    Optional<PolicyRow> result() {
        return result;
    }

    List<LossRow> losses() {
        return IntStream.range(0, epochs.size())
                .mapToObj(k -> new LossRow(
                        set.name(),
                        method.id(),
                        k + 1,
                        epochs.get(k).trainingLoss(),
                        epochs.get(k).validationLoss()))
                .toList();
    }

    /**
     * Trains, and unless it is stopped writes the policy and measures it on the test states.
     *
     * @throws InputException if it cannot be trained
     */
    void run(int threads, Log log, BooleanSupplier stop) {
        log.status(name() + ": reading the states");
        List<Trajectory> training = read(Episode.Purpose.TRAINING);
        long barren = training.stream()
                .filter(instance -> instance.states().isEmpty())
                .count();
        if (barren > 0 && barren < training.size()) {
            log.warning(name() + ": local branching gained nothing on " + barren + " of " + training.size()
                    + " training instances");
        }
        Trainer trainer = new Trainer(
                method, training, read(Episode.Purpose.VALIDATION), set.trainer(), folder.checkpoint(key()));
        int asked = set.trainer().epochs();
        epochs = trainer.epochs();
        if (epochs.size() > asked) {
            throw new InputException("it has been trained here for " + epochs.size()
                    + " epochs already; raise 'epochs', or name another folder with --out");
        }
        trainer.run(threads, (ended, share) -> log.status(status(ended, share)), stop);
        epochs = trainer.epochs();
        if (epochs.size() == asked) {
            int instances = training.size();
            Policy policy = trainer.policy(new Policy.Origin(
                    Words.count(instances, "instance") + " of " + set.name() + "; " + set.written(),
                    set.isReduced(instances),
                    Stream.of(Episode.Purpose.VALIDATION, Episode.Purpose.TRAINING)
                            .flatMap(this::episodes)
                            .map(Episode::model)
                            .toList()));
            policy.write(folder.policy(set, method));
            result = Optional.of(
                    row(policy, instances, trainer.states(), Agreement.of(policy, read(Episode.Purpose.TEST))));
        }
    }

    private String status(List<Trainer.Epoch> ended, double share) {
        int asked = set.trainer().epochs();
        return name() + ": epoch " + Math.min(asked, ended.size() + 1) + " of " + asked + ", " + Math.round(100 * share)
                + "%"
                + (ended.isEmpty()
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                ", validation loss %.4f",
                                ended.get(ended.size() - 1).validationLoss()));
    }

    private PolicyRow row(Policy policy, int instances, int states, Optional<Agreement> agreement) {
        return new PolicyRow(
                set.name(),
                method.id(),
                String.valueOf(folder.policy(set, method).getFileName()),
                policy.shortDigest(),
                instances,
                states,
                epochs.size(),
                1 + epochs.indexOf(Collections.min(epochs, Comparator.comparingDouble(Trainer.Epoch::validationLoss))),
                agreement.map(Agreement::states).orElse(0),
                agreement.map(Agreement::auc).orElse(null),
                agreement.map(Agreement::aucError).filter(Double::isFinite).orElse(null),
                agreement.map(Agreement::precision).orElse(null),
                agreement.map(Agreement::chancePrecision).orElse(null));
    }

    private Stream<Episode> episodes(Episode.Purpose purpose) {
        return episodes.getOrDefault(purpose, List.of()).stream();
    }

    private String checksums(Episode.Purpose purpose) {
        return episodes(purpose)
                .map(episode -> episode.key() + " " + folder.checksum(episode.key()))
                .collect(joining(" "));
    }

    private List<Trajectory> read(Episode.Purpose purpose) {
        return episodes(purpose)
                .map(episode -> new Trajectory(folder.states(episode.key())))
                .toList();
    }
}
