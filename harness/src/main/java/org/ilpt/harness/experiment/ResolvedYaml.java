package org.ilpt.harness.experiment;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.ilpt.harness.experiment.YamlTree.mapping;
import static org.ilpt.harness.experiment.YamlTree.sequence;
import static org.ilpt.harness.experiment.YamlTree.texts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.harness.experiment.YamlTree.Mapping;
import org.ilpt.harness.experiment.YamlTree.Numeral;
import org.ilpt.harness.experiment.YamlTree.Sequence;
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
        Mapping file = new Mapping()
                .put("title", experiment.title())
                .put("sets", sequence(table.columns(), ResolvedYaml::set))
                .put("seeds", sequence(table.seeds(), Numeral::new))
                .putUnlessEmpty(
                        "methods",
                        new Sequence(Stream.concat(
                                        group(table.cells(), cell -> cell.spec().label()).values().stream()
                                                .map(ResolvedYaml::method),
                                        experiment.stored().stream().map(ResolvedYaml::stored))
                                .toList()));
        for (Algorithm algorithm : experiment.algorithms().values()) {
            algorithm
                    .command()
                    .ifPresent(command ->
                            file.put("command-folder", command.folder().toString()));
        }
        file.put("report", report(experiment, table.cells()));
        file.putUnlessEmpty("slurm", texts(experiment.slurm().values()));
        file.put("scales", new Mapping().put(experiment.scale(), scale(table.cells())));
        return YamlText.write(file);
    }

    static YamlTree set(ColumnSpec column) {
        Mapping entry = new Mapping();
        if (column.set() instanceof Instances.Generated generated) {
            entry.put("name", generated.set().name());
            entry.put("split", Words.spelling(generated.split()));
            entry.put("instances", column.instances());
        } else if (column.set() instanceof Instances.FromFiles stored) {
            entry.put("name", stored.name());
            entry.put("family", stored.family());
            entry.put("files", stored.glob().absolute());
            stored.sense().ifPresent(sense -> entry.put("sense", Words.sense(sense)));
            stored.readAs().ifPresent(problem -> entry.put("read-as", Words.spelling(problem)));
            entry.put("instances", column.instances());
            entry.putUnlessEmpty(
                    "references",
                    texts(stored.references().files().stream()
                            .map(path -> path.toAbsolutePath().toString())
                            .toList()));
        } else {
            entry.put("models", column.set().name());
        }
        return entry;
    }

    private static YamlTree method(List<CellSpec> cells) {
        MethodSpec spec = cells.get(0).spec();
        Mapping entry = new Mapping();
        entry.put("label", spec.label());
        spec.algorithm()
                .command()
                .ifPresentOrElse(
                        command -> putCommand(entry, command),
                        () -> entry.put("method", spec.algorithm().id()));
        spec.after().ifPresent(grid -> entry.put("after", grid.label()));
        entry.putUnlessEmpty("slurm", texts(spec.slurm().values()));
        entry.put("for", mapping(bySet(cells, cell -> spec.on(cell.set())), ResolvedYaml::layer));
        return entry;
    }

    private static void putCommand(Mapping entry, CommandTemplate template) {
        entry.put("command", texts(template.words()));
        entry.put("format", Words.spelling(template.command().format()));
        entry.put("grace", Decimals.exact(template.command().grace()));
        if (template.placeholders().contains("steps")) {
            entry.put("timeout", Decimals.exact(template.timeout()));
        }
        entry.put("exit-codes", sequence(new TreeSet<>(template.command().exitCodes()), Numeral::new));
        if (!template.command().ready().isEmpty()) {
            entry.put("ready", template.command().ready());
        }
        entry.putUnlessEmpty("depends", texts(template.depends()));
    }

    private static YamlTree stored(StoredRow row) {
        return new Mapping()
                .put("label", row.label())
                .put(
                        "stored",
                        new Mapping()
                                .put("folder", row.source().path().toString())
                                .put("label", row.sourceLabel()));
    }

    private static YamlTree layer(MethodSpec.Layer layer) {
        Mapping settings = texts(layer.fixed().texts());
        settings.entries().keySet().removeAll(layer.grid().keySet());
        return settings.putUnlessEmpty(
                "grid",
                mapping(
                        layer.grid(),
                        axis -> texts(axis.stream()
                                .flatMap(value -> value.texts().values().stream())
                                .toList())));
    }

    private static YamlTree report(ExperimentSpec experiment, List<CellSpec> cells) {
        ReportOutline outline = experiment.report();
        Set<String> labels = Stream.concat(
                        cells.stream().map(CellSpec::label),
                        experiment.stored().stream().map(StoredRow::label))
                .collect(Collectors.toSet());
        Mapping report = new Mapping();
        if (!outline.reproduces().isEmpty()) {
            report.put("reproduces", outline.reproduces());
        }
        report.put("show", texts(outline.show().stream().map(Show::word).toList()));
        report.putUnlessEmpty(
                "lines",
                texts(outline.lines().stream()
                        .filter(line -> labels.contains(line)
                                || cells.stream()
                                        .anyMatch(cell -> cell.spec().label().equals(line)))
                        .toList()));
        outline.published()
                .ifPresent(published -> report.put("published", published.file().toString()));
        List<YamlTree> claims = new ArrayList<>();
        for (Claim claim : outline.claims()) {
            // A grid can have rows at other scales that it lacks at this one.
            Map<String, List<String>> pairs = claim.pairs().stream()
                    .filter(pair -> labels.contains(pair.left()) && labels.contains(pair.right()))
                    .collect(groupingBy(Pair::left, LinkedHashMap::new, Collectors.mapping(Pair::right, toList())));
            if (!pairs.isEmpty()) {
                Mapping entry = new Mapping();
                entry.put("text", claim.text());
                entry.put(claim.test().word(), mapping(pairs, YamlTree::texts));
                Optional.ofNullable(claim.marginPercent()).ifPresent(margin -> entry.put("margin", margin));
                claims.add(entry);
            }
        }
        return report.putUnlessEmpty("claims", new Sequence(claims));
    }

    private static YamlTree scale(List<CellSpec> cells) {
        Mapping scale = new Mapping();
        cells.forEach(cell -> cell.budget().texts().forEach(scale::put));
        Map<String, String> seconds = bySet(
                cells.stream()
                        .filter(cell -> cell.budget().get(Setting.TIME_LIMIT).isPresent())
                        .toList(),
                cell -> cell.budget().texts().getOrDefault("time-limit", ""));
        if (seconds.values().stream().distinct().count() > 1) {
            scale.put("time-limit", texts(seconds));
        }
        if (scale.entries().containsKey("steps")) {
            Mapping steps = new Mapping();
            Function<CellSpec, String> count =
                    cell -> cell.budget().get(Setting.STEPS).orElseThrow().toString();
            // A row is named only where it differs from its grid's first, so that a large grid leaves the file small.
            Predicate<CellSpec> counted =
                    cell -> cell.budget().get(Setting.STEPS).isPresent();
            group(cells, cell -> cell.spec().label()).forEach((entry, grid) -> {
                Map<String, String> usual = grid.stream().allMatch(counted) ? bySet(grid, count) : Map.of();
                if (!usual.isEmpty()) {
                    steps.put(entry, texts(usual));
                }
                group(grid.stream().filter(counted).toList(), CellSpec::label).forEach((label, row) -> {
                    Map<String, String> own = bySet(row, count);
                    if (!usual.entrySet().containsAll(own.entrySet())) {
                        steps.put(label, texts(own));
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
}
