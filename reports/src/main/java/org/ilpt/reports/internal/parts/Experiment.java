package org.ilpt.reports.internal.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.internal.plots.Drawing;
import org.ilpt.reports.internal.read.Manifest;
import org.ilpt.reports.internal.read.Outcome;
import org.ilpt.reports.internal.read.ResultsFolder;
import org.ilpt.reports.internal.read.Show;
import org.ilpt.reports.internal.read.Traces;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/**
 * All that the report says about one results folder.
 *
 * @param facts how the runs were made, as headings and values in the order to show them
 * @param gaps what is missing, a line for each
 * @param progress words such as "12 of 16 runs"
 */
public record Experiment(
        String heading, String scale, Map<String, String> facts, List<String> gaps, String progress, List<Part> parts) {
    /** Reads a folder and works out its parts. It writes nothing. */
    public static Experiment of(Path path) {
        ResultsFolder folder = ResultsFolder.read(path);
        List<SetResults> sets = SetResults.of(folder);
        Traces traces = new Traces(folder);
        boolean drawn = !sets.isEmpty()
                && !Collections.disjoint(folder.show(), List.of(Show.ANYTIME, Show.HEATMAP, Show.ACCEPTANCE));
        Optional<String> obstacle = drawn ? Drawing.obstacle() : Optional.empty();
        boolean draw = obstacle.isEmpty();

        List<Part> parts = new ArrayList<>();
        if (!folder.manifest().claims().isEmpty()) {
            parts.add(Claims.part(folder, sets, traces));
        }
        for (Show show : folder.show()) {
            if (show == Show.SIZES || !sets.isEmpty()) {
                parts.addAll(
                        switch (show) {
                            case TABLE ->
                                Stream.concat(Stream.of(MainTable.part(sets)), Comparisons.part(folder, sets).stream())
                                        .toList();
                            case SPEED -> List.of(Speeds.part(folder, sets, traces));
                            case ANYTIME -> draw ? List.of(Anytime.part(folder, sets, traces)) : List.of();
                            case HEATMAP -> List.of(Grids.part(folder, sets, draw));
                            case ACCEPTANCE -> draw ? List.of(Acceptance.part(folder, sets)) : List.of();
                            case STEPS -> List.of(Steps.part(folder, sets));
                            case SIZES -> List.of(Sizes.part(folder));
                            case DIAGNOSTICS -> List.of(Diagnostics.part(sets));
                        });
            }
        }
        List<String> gaps = new ArrayList<>(Gaps.of(folder, sets, traces));
        obstacle.ifPresent(gaps::add);
        long finished =
                folder.runs().stream().filter(run -> run.outcome().isPresent()).count();
        String progress = sets.isEmpty()
                ? "no runs planned"
                : String.format(
                        Locale.ROOT,
                        "%,d of %s",
                        finished,
                        Text.count(folder.runs().size(), "run"));
        return new Experiment(
                folder.manifest().heading(), folder.manifest().scale(), facts(folder), gaps, progress, parts);
    }

    /** Returns a table for each claim, whose finding is the verdict. */
    public List<Table> claims() {
        return parts.stream()
                .filter(part -> part.kind() == Part.Kind.CLAIMS)
                .flatMap(part -> part.tables().stream())
                .toList();
    }

    private static Map<String, String> facts(ResultsFolder folder) {
        Manifest.Machine planned = folder.manifest().machine();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Experiment", folder.manifest().experiment());
        facts.put("Scale", folder.manifest().scale());
        facts.put("Commit", used(folder, Outcome::commit, planned.commit()));
        facts.put("CPU", used(folder, Outcome::cpu, planned.cpu()));
        facts.put("JDK, where planned", planned.jdk());
        facts.put("Cores, where planned", planned.cores());
        facts.put("Solvers", planned.solvers());
        facts.replaceAll((heading, value) -> value.isEmpty() ? "not recorded" : value);
        return facts;
    }

    /** Names what the runs themselves record, and what the manifest does only where that differs. */
    private static String used(ResultsFolder folder, Function<Outcome, String> fact, String planned) {
        Map<String, Long> counts = folder.runs().stream()
                .flatMap(run -> run.outcome().stream())
                .map(fact)
                .filter(value -> !value.isEmpty())
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
        if (counts.isEmpty() || counts.keySet().equals(Set.of(planned))) {
            return planned;
        }
        return counts.entrySet().stream()
                        .map(value -> value.getKey() + " (" + Text.count(value.getValue(), "run") + ")")
                        .collect(Collectors.joining("; "))
                + (counts.containsKey(planned) || planned.isEmpty() ? "" : "; planned with " + planned);
    }
}
