package org.ilpt.harness.run;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.ilpt.Model;
import org.ilpt.harness.experiment.RunSpec;
import org.ilpt.harness.instances.Instance;
import org.ilpt.harness.instances.KnownObjectives;
import org.ilpt.harness.results.Keys;
import org.ilpt.harness.text.Failures;
import org.ilpt.harness.text.Log;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.InstanceRow;

/** The hash and size of each instance, from which the keys of its runs are made. */
final class InstanceStatistics {
    private final List<Instance> instances;
    private final Map<Instance, InstanceRow> rows = new ConcurrentHashMap<>();

    /**
     * Loads each instance once, and keeps none. A bad model file is thus found before anything runs. One that is too
     * large for the heap is only noted, so that its own runs fail and no others.
     */
    InstanceStatistics(List<Instance> instances, Slots slots, Log log) {
        this.instances = instances;
        load(instances, slots, log);
        if (slots.count() > 1) {
            // Another instance may have taken the memory.
            load(
                    instances.stream()
                            .filter(instance -> !rows.containsKey(instance))
                            .toList(),
                    new Slots(1),
                    log);
        }
    }

    /** Gives a run on one of the instances its key. */
    KeyedRun job(RunSpec run) {
        String hash = row(run.instance()).hash();
        return KeyedRun.of(
                run, Keys.ofRun(run, hash), Optional.of(hash).filter(known -> rows.containsKey(run.instance())));
    }

    List<InstanceRow> rows() {
        return instances.stream().map(this::row).toList();
    }

    private void load(List<Instance> wanted, Slots slots, Log log) {
        Queue<Instance> waiting = new ConcurrentLinkedQueue<>(wanted);
        slots.fill(
                () -> {
                    try {
                        for (Instance next = waiting.poll(); next != null; next = waiting.poll()) {
                            loadIfItFits(next, log);
                        }
                    } finally {
                        waiting.clear();
                    }
                },
                () -> log.status("Preparing: " + rows.size() + " of " + instances.size() + " instances"));
    }

    private void loadIfItFits(Instance instance, Log log) {
        try {
            List<String> warnings = new ArrayList<>();
            rows.put(instance, describe(instance, instance.load(warnings::add), warnings));
            warnings.forEach(log::warning);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!Failures.isOutOfMemory(e)) {
                throw e;
            }
        }
    }

    private static InstanceRow describe(Instance instance, Model model, List<String> warnings) {
        Optional<KnownObjectives.Value> reference = instance.reference();
        return new InstanceRow(
                instance.set().name(),
                instance.name(),
                Words.sense(model.sense()),
                (long) model.variableCount(),
                (long) model.rowCount(),
                (long) model.nonzeroCount(),
                reference
                        .filter(value -> !value.infeasible())
                        .map(KnownObjectives.Value::objective)
                        .orElse(null),
                reference
                        .map(value -> value.infeasible()
                                ? InstanceRow.INFEASIBLE
                                : value.optimal() ? InstanceRow.OPTIMAL : InstanceRow.BEST)
                        .orElse(""),
                Keys.ofModel(model),
                // A report repeats them, and names no path.
                Words.oneLine(warnings.stream()
                        .map(warning -> warning.replaceFirst("^.*?:(\\d+): ", "line $1: "))
                        .collect(joining(". "))));
    }

    private InstanceRow row(Instance instance) {
        String set = instance.set().name();
        return Objects.requireNonNullElseGet(
                rows.get(instance),
                () -> new InstanceRow(
                        set,
                        instance.name(),
                        "",
                        null,
                        null,
                        null,
                        null,
                        "",
                        Keys.ofNames(set, instance.name()),
                        "it is too large for the Java heap"));
    }
}
