package org.ilpt.harness.experiment;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.harness.instances.Instances;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.methods.CommandTemplate;
import org.ilpt.harness.settings.Setting;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Claim;
import org.ilpt.reports.format.Claim.Pair;
import org.ilpt.reports.format.Decimals;
import org.ilpt.reports.format.Show;

/** Writes an experiment as resolved for one scale. */
final class ResolvedYaml {
    private ResolvedYaml() {}

    static String of(ExperimentSpec experiment) {
        ExperimentSpec.Table table = experiment.table();
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("title", experiment.title());
        file.put("sets", table.columns().stream().map(ResolvedYaml::set).toList());
        file.put("seeds", table.seeds());
        putUnlessEmpty(
                file,
                "methods",
                Stream.concat(
                                group(table.cells(), cell -> cell.spec().label()).values().stream()
                                        .map(ResolvedYaml::method),
                                experiment.stored().stream().map(ResolvedYaml::stored))
                        .toList());
        for (Algorithm algorithm : experiment.algorithms().values()) {
            algorithm
                    .command()
                    .ifPresent(command ->
                            file.put("command-folder", command.folder().toString()));
        }
        file.put("report", report(experiment, table.cells()));
        if (!experiment.slurm().values().isEmpty()) {
            file.put("slurm", new LinkedHashMap<>(experiment.slurm().values()));
        }
        file.put("scales", Map.of(experiment.scale(), scale(table.cells())));
        return YamlText.write(file);
    }

    static Map<String, Object> set(ColumnSpec column) {
        Map<String, Object> entry = new LinkedHashMap<>();
        if (column.set() instanceof Instances.Generated generated) {
            entry.put("name", generated.set().name());
            entry.put("split", Words.spelling(generated.split()));
            entry.put("instances", column.instances());
        } else if (column.set() instanceof Instances.FromFiles stored) {
            entry.put("name", stored.name());
            entry.put("family", stored.family());
            entry.put("files", stored.glob().absolute());
            stored.sense().ifPresent(sense -> entry.put("sense", Words.sense(sense)));
            entry.put("instances", column.instances());
            putUnlessEmpty(
                    entry,
                    "references",
                    stored.references().files().stream()
                            .map(path -> path.toAbsolutePath().toString())
                            .toList());
        } else {
            entry.put("models", column.set().name());
        }
        return entry;
    }

    private static Map<String, Object> method(List<CellSpec> cells) {
        MethodSpec spec = cells.get(0).spec();
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("label", spec.label());
        spec.algorithm()
                .command()
                .ifPresentOrElse(
                        command -> putCommand(entry, command),
                        () -> entry.put("method", spec.algorithm().id()));
        spec.after().ifPresent(grid -> entry.put("after", grid.label()));
        entry.put("for", bySet(cells, cell -> layer(spec.on(cell.set()))));
        return entry;
    }

    private static void putCommand(Map<String, Object> entry, CommandTemplate template) {
        entry.put("command", template.words());

        entry.put("format", Words.spelling(template.command().format()));
        entry.put("grace", Decimals.exact(template.command().grace()));
        entry.put("exit-codes", template.command().exitCodes().stream().sorted().toList());
        putUnlessEmpty(entry, "depends", template.depends());
    }

    private static Map<String, Object> stored(StoredRow row) {
        return new TreeMap<>(Map.of(
                "label",
                row.label(),
                "stored",
                new TreeMap<>(Map.of("folder", row.source().path().toString(), "label", row.sourceLabel()))));
    }

    private static Map<String, Object> layer(MethodSpec.Layer layer) {
        Map<String, Object> settings = new LinkedHashMap<>(layer.fixed().texts());
        Map<String, List<String>> grid = new LinkedHashMap<>();
        layer.grid().forEach((name, axis) -> {
            List<String> values = new ArrayList<>();
            axis.forEach(value -> values.addAll(value.texts().values()));
            grid.put(name, values);
            settings.remove(name);
        });
        if (!grid.isEmpty()) {
            settings.put("grid", grid);
        }
        return settings;
    }

    private static Map<String, Object> report(ExperimentSpec experiment, List<CellSpec> cells) {
        ReportOutline outline = experiment.report();
        Set<String> labels = Stream.concat(
                        cells.stream().map(CellSpec::label),
                        experiment.stored().stream().map(StoredRow::label))
                .collect(Collectors.toSet());
        Map<String, Object> report = new LinkedHashMap<>();
        if (!outline.reproduces().isEmpty()) {
            report.put("reproduces", outline.reproduces());
        }
        report.put("show", outline.show().stream().map(Show::word).toList());
        putUnlessEmpty(
                report,
                "lines",
                outline.lines().stream()
                        .filter(line -> labels.contains(line)
                                || cells.stream()
                                        .anyMatch(cell -> cell.spec().label().equals(line)))
                        .toList());
        outline.published()
                .ifPresent(published -> report.put("published", published.file().toString()));
        List<Map<String, Object>> claims = new ArrayList<>();
        for (Claim claim : outline.claims()) {
            // A grid can have rows at other scales that it lacks at this one.
            Map<String, List<String>> pairs = claim.pairs().stream()
                    .filter(pair -> labels.contains(pair.left()) && labels.contains(pair.right()))
                    .collect(groupingBy(Pair::left, LinkedHashMap::new, mapping(Pair::right, toList())));
            if (!pairs.isEmpty()) {
                Map<String, Object> entry = new LinkedHashMap<>();
                entry.put("text", claim.text());
                entry.put(claim.test().word(), pairs);
                entry.compute("margin", (key, none) -> claim.marginPercent());
                claims.add(entry);
            }
        }
        putUnlessEmpty(report, "claims", claims);
        return report;
    }

    private static Map<String, Object> scale(List<CellSpec> cells) {
        Map<String, Object> scale = new LinkedHashMap<>();
        cells.forEach(cell -> scale.putAll(cell.budget().texts()));
        if (scale.containsKey("steps")) {
            Map<String, Object> steps = new LinkedHashMap<>();
            Function<CellSpec, String> count =
                    cell -> cell.budget().get(Setting.STEPS).orElseThrow().toString();
            // A row is named only where it differs from its grid's first, so that a large grid leaves the file small.
            Predicate<CellSpec> counted =
                    cell -> cell.budget().get(Setting.STEPS).isPresent();
            group(cells, cell -> cell.spec().label()).forEach((entry, grid) -> {
                Map<String, String> usual = grid.stream().allMatch(counted) ? bySet(grid, count) : Map.of();
                if (!usual.isEmpty()) {
                    steps.put(entry, usual);
                }
                group(grid.stream().filter(counted).toList(), CellSpec::label).forEach((label, row) -> {
                    Map<String, String> own = bySet(row, count);
                    if (!usual.entrySet().containsAll(own.entrySet())) {
                        steps.put(label, own);
                    }
                });
            });
            scale.put("steps", steps);
        }
        return scale;
    }

    private static Map<String, List<CellSpec>> group(List<CellSpec> cells, Function<CellSpec, String> key) {
        return cells.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
    }

    private static <T> Map<String, T> bySet(List<CellSpec> cells, Function<CellSpec, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        cells.forEach(cell -> values.computeIfAbsent(cell.set().name(), set -> value.apply(cell)));
        return values;
    }

    private static void putUnlessEmpty(Map<String, Object> mapping, String key, List<?> list) {
        if (!list.isEmpty()) {
            mapping.put(key, list);
        }
    }
}
