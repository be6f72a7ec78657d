package org.ilpt.harness.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ilpt.harness.instances.Instance;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.settings.Settings;
import org.ilpt.harness.slurm.Resources;

/**
 * A valid experiment at one scale. {@link ExperimentFiles} reads it.
 *
 * @param name the file's name without its ending
 * @param slurm what the file asks of a cluster
 */
public record ExperimentSpec(
        String name, String title, String scale, Table table, ReportOutline report, Resources slurm) {
    /** The most runs at one scale, and the most instances. */
    public static final int MAX_RUNS = 1_000_000;

    /** What a scale asks for. Without methods it has columns and no cells. */
    record Table(
            List<ColumnSpec> columns, List<CellSpec> cells, List<StoredRow> stored, List<Long> seeds, int threads) {}

    /** Returns the threads of each run. */
    public int threads() {
        return table.threads();
    }

    /** Returns the rows that it takes from other results folders. */
    public List<StoredRow> stored() {
        return table.stored();
    }

    /** Returns whether some of its runs have a time limit, so that their results depend on the machine's speed. */
    public boolean isTimed() {
        return table.cells().stream()
                .anyMatch(cell -> cell.budget().get(Setting.TIME_LIMIT).isPresent());
    }

    /** Returns a run of each row that uses a device. They are not numbered. */
    public List<RunSpec> deviceRuns() {
        Set<String> labels = new HashSet<>();
        return table.cells().stream()
                .filter(cell -> cell.column().instances() > 0
                        && cell.spec().algorithm().takes(Setting.DEVICE.scope())
                        && cell.settings().usesDevice()
                        && labels.add(cell.label()))
                .map(cell -> new RunSpec(
                        0,
                        new Instance(cell.set(), 0),
                        cell.row(),
                        cell.spec().algorithm(),
                        cell.settings(),
                        cell.budget(),
                        0))
                .toList();
    }

    /** Returns the entries of settings files that its methods take, by the methods' labels. */
    public Map<String, SettingsFile.Taken> takenSettings() {
        Map<String, SettingsFile.Taken> taken = new LinkedHashMap<>();
        for (CellSpec cell : table.cells()) {
            cell.spec().taken().ifPresent(entry -> taken.put(cell.spec().label(), entry));
        }
        return taken;
    }

    /** Returns the hashes of the models on which the learned methods' policies were trained, by the methods' labels. */
    public Map<String, Set<String>> trainingModels() {
        Map<String, Set<String>> models = new LinkedHashMap<>();
        for (CellSpec cell : table.cells()) {
            cell.spec()
                    .algorithm()
                    .policy(cell.settings())
                    .ifPresent(policy -> models.computeIfAbsent(cell.spec().label(), first -> new HashSet<>())
                            .addAll(policy.origin().models()));
        }
        return models;
    }

    /** Returns the methods that it runs, by the labels of their entries. */
    public Map<String, Algorithm> algorithms() {
        Map<String, Algorithm> algorithms = new LinkedHashMap<>();
        table.cells().stream()
                .filter(cell -> cell.column().instances() > 0)
                .forEach(cell -> algorithms.put(cell.spec().label(), cell.spec().algorithm()));
        return algorithms;
    }

    public List<Instances> sets() {
        return table.columns().stream().map(ColumnSpec::set).toList();
    }

    /** Returns the models that it names and that were not found. */
    public List<Instances.Absent> absent() {
        return sets().stream()
                .filter(Instances.Absent.class::isInstance)
                .map(Instances.Absent.class::cast)
                .toList();
    }

    /** Returns the instances, set by set. */
    public List<Instance> instances() {
        return table.columns().stream()
                .flatMap(column ->
                        IntStream.range(0, column.instances()).mapToObj(index -> new Instance(column.set(), index)))
                .toList();
    }

    /** Returns the runs in the order of the table: by set, method, grid point, instance and seed. */
    public List<RunSpec> runs() {
        List<RunSpec> runs = new ArrayList<>();
        for (CellSpec cell : table.cells()) {
            MethodSpec spec = cell.spec();
            RunSpec.Row row = cell.row();
            Settings settings = cell.settings();
            for (int index = 0; index < cell.column().instances(); index++) {
                Instance instance = new Instance(cell.set(), index);
                for (long seed : table.seeds()) {
                    runs.add(new RunSpec(runs.size(), instance, row, spec.algorithm(), settings, cell.budget(), seed));
                }
            }
        }
        return runs;
    }

    /** Returns an experiment file with this scale alone and every setting and path spelled out, which gives the same runs. */
    public String toYaml() {
        return ResolvedYaml.of(this);
    }
}
