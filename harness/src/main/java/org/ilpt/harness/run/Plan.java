package org.ilpt.harness.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ilpt.harness.experiment.Experiment;
import org.ilpt.harness.experiment.Run;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.results.GridRow;
import org.ilpt.harness.results.Grids;
import org.ilpt.harness.results.Manifest.Omission;
import org.ilpt.harness.results.PlanRow;
import org.ilpt.harness.results.ResultsFolder;
import org.ilpt.harness.settings.Settings;

/** An experiment's runs with their keys, as far as the records in its folder decide the grids that others come after. */
final class Plan {
    private final List<Instances> sets;
    private final ResultsFolder folder;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Run> waiting = new ArrayList<>();
    private final Set<Omission> omissions = new LinkedHashSet<>();

    /** The entries that will never have a winner on a set, each as that set and entry. */
    private final Set<List<String>> stranded = new HashSet<>();

    private Grids grids;

    Plan(Experiment experiment, Survey survey, ResultsFolder folder) {
        this.sets = experiment.sets();
        this.folder = folder;
        omissions.addAll(Omissions.ofAbsentModels(experiment));
        grids = decide();
        for (List<Run> stage : experiment.runs().stream()
                .collect(groupingBy(run -> run.row().stage(), TreeMap::new, toList()))
                .values()) {
            stage.forEach(run -> withWinner(run).map(survey::job).ifPresent(this::add));
            jobs.sort(Comparator.comparingInt(job -> job.run().number()));
            grids = decide();
        }
    }

    /** Returns the runs in the order of the table. */
    List<PlanRow> rows() {
        return jobs.stream().map(Job::row).toList();
    }

    Grids grids() {
        return grids;
    }

    /** Returns the runs whose settings are not known until an unfinished grid has a winner, in the order to run them. */
    List<Run> waiting() {
        return waiting.stream().sorted(order()).toList();
    }

    /** Returns what cannot run, whether or not other runs finish. */
    List<Omission> omissions() {
        return List.copyOf(omissions);
    }

    /** Returns each key's job once, in the order to run them. */
    List<Job> schedule() {
        Set<String> seen = new HashSet<>();
        return jobs.stream()
                .filter(job -> seen.add(job.key()))
                .sorted(Comparator.comparing(Job::run, order()))
                .toList();
    }

    /**
     * Runs go instance by instance, and the first of every set before the second of any. A half-finished table is then
     * as even as it can be, and a slot can keep its model.
     */
    static Comparator<Run> order() {
        return Comparator.<Run>comparingInt(run -> run.instance().index()).thenComparingInt(Run::number);
    }

    private Optional<Run> withWinner(Run run) {
        if (run.row().after().isEmpty()) {
            return Optional.of(run);
        }
        String set = run.instance().set().name();
        String grid = run.row().after().get();
        Optional<Settings> winner = grids.winner(set, grid);
        if (winner.isEmpty() && (grids.isDecided(set, grid) || stranded.contains(List.of(set, grid)))) {
            stranded.add(List.of(set, run.row().entry()));
            omissions.add(Omissions.ofNoWinner(run));
        } else if (winner.isEmpty()) {
            waiting.add(run);
        }
        return winner.map(run::inheriting);
    }

    /** A baseline that cannot run here keeps the runs that it finished elsewhere. */
    private void add(Job job) {
        Optional<Omission> unavailable = Omissions.ofUnavailable(job.run());
        if (unavailable.isEmpty() || folder.finished(job.key()).isPresent()) {
            jobs.add(job);
        } else {
            omissions.add(unavailable.get());
        }
    }

    private Grids decide() {
        Map<List<String>, GridRow> points = new LinkedHashMap<>();
        for (Job job : jobs) {
            Run run = job.run();
            if (!run.row().point().values().isEmpty()) {
                points.computeIfAbsent(
                        List.of(job.row().set(), run.label()),
                        cell -> GridRow.of(run, selector(run.instance().set())));
            }
        }
        return Grids.decide(List.copyOf(points.values()), rows(), folder::finished);
    }

    /** A winner holds for its set's whole family, or for as much of it as no other set here belongs to. */
    private String selector(Instances set) {
        return set.selectors().stream()
                .filter(selector -> sets.stream()
                                .filter(other -> other.selectors().contains(selector))
                                .count()
                        == 1)
                .findFirst()
                .orElse(set.name());
    }
}
