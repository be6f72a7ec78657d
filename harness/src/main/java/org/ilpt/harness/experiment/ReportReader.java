package org.ilpt.harness.experiment;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ilpt.harness.settings.Settings;
import org.ilpt.harness.settings.Syntax;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Claim;
import org.ilpt.reports.format.Claim.Pair;
import org.ilpt.reports.format.Show;

/** Reads the {@code report} of an experiment. */
final class ReportReader {
    private static final List<String> TESTS =
            Stream.of(Claim.Kind.values()).map(Claim.Kind::word).toList();

    private static final int MAX_COMBINATIONS = 100_000;

    /** For each label of a row or of a whole grid, the labels of its rows with their grid values. */
    private final Map<String, Map<String, Settings>> rows = new LinkedHashMap<>();

    private final List<Show> defaultParts;

    /** Prepares for an experiment with these cells, over all its scales. */
    ReportReader(List<CellSpec> cells, List<StoredRow> stored) {
        for (CellSpec cell : cells) {
            for (String label : List.of(cell.spec().label(), cell.label())) {
                rows.computeIfAbsent(label, key -> new LinkedHashMap<>()).put(cell.label(), cell.point());
            }
        }
        stored.forEach(row -> rows.put(row.label(), Map.of(row.label(), Settings.NONE)));
        defaultParts = Show.byDefault(
                !rows.isEmpty(), cells.stream().anyMatch(cell -> !cell.point().isEmpty()));
    }

    ReportOutline read(Optional<YamlValue> value) {
        Optional<YamlValue.Fields> report =
                value.map(each -> each.fields("key", List.of("show", "lines", "published", "claims", "reproduces")));
        return new ReportOutline(
                report.flatMap(fields -> fields.optional("reproduces"))
                        .map(YamlValue::text)
                        .orElse(""),
                report.flatMap(fields -> fields.optional("show"))
                        .map(list -> list.list(part -> part.as(ReportReader::part), Show::word))
                        .orElse(defaultParts),
                report.flatMap(fields -> fields.optional("lines"))
                        .map(list -> list.list(line -> line.as(this::label), label -> label))
                        .orElse(List.of()),
                report.flatMap(fields -> fields.optional("claims"))
                        .map(list -> list.list(this::claim, Claim::text))
                        .orElse(List.of()),
                report.flatMap(fields -> fields.optional("published")).map(ReportReader::published));
    }

    private static Show part(String typed) {
        List<String> words = Stream.of(Show.values()).map(Show::word).toList();
        return Syntax.oneOf(Show.class).parse(Words.choose("part", typed, words));
    }

    private static ReportOutline.PublishedFile published(YamlValue value) {
        Path file = value.path();
        return new ReportOutline.PublishedFile(file, value.located(() -> PublishedCsv.read(file, value.warnings())));
    }

    private Claim claim(YamlValue value) {
        YamlValue.Fields claim = value.fields(
                "key",
                Stream.concat(Stream.of("text", "margin"), TESTS.stream()).toList());
        List<String> tests = TESTS.stream().filter(claim.values()::containsKey).toList();
        if (tests.size() != 1) {
            throw value.error(
                    "a claim has one of " + String.join(", ", TESTS) + "; give one, as in 'better: {SA: SCIP}'");
        }
        String test = tests.get(0);
        Double margin = null;
        if (test.equals("alike")) {
            margin = claim.required("margin").as(Syntax.number("P")::parse);
            if (margin <= 0 || margin.isInfinite()) {
                throw claim.required("margin").error("give a positive percentage, such as 0.5");
            }
        } else {
            claim.refuse("margin", "only 'alike' has a margin; remove this key");
        }
        return new Claim(
                claim.required("text").text(),
                Syntax.oneOf(Claim.Kind.class).parse(test),
                margin,
                pairs(claim.required(test)));
    }

    private List<Pair> pairs(YamlValue value) {
        Set<Pair> pairs = new LinkedHashSet<>();
        value.fields(this::label).values().forEach((left, others) -> {
            for (String right : others.list(other -> other.as(this::label), label -> label)) {
                if ((long) rowsOf(left).size() * rowsOf(right).size() + pairs.size() > MAX_COMBINATIONS) {
                    throw others.error("this compares too many rows; name single rows in place of whole grids");
                }
                pair(left, right, pairs);
            }
        });
        if (pairs.isEmpty()) {
            throw value.error("this compares no two rows; name two, as in {SA: SCIP}");
        }
        return List.copyOf(pairs);
    }

    /** Two grids are compared where their values agree. A row, or a grid with itself, is compared with every other row. */
    private void pair(String left, String right, Set<Pair> pairs) {
        boolean twoGrids = !left.equals(right)
                && !rowsOf(left).containsKey(left)
                && !rowsOf(right).containsKey(right);
        rowsOf(left)
                .forEach((one, here) -> rowsOf(right).forEach((other, there) -> {
                    boolean agree = here.and(there).equals(there.and(here));
                    if (!one.equals(other) && (agree || !twoGrids) && !pairs.contains(new Pair(other, one))) {
                        pairs.add(new Pair(one, other));
                    }
                }));
    }

    private String label(String typed) {
        return Words.choose("label", typed, rows.keySet());
    }

    private Map<String, Settings> rowsOf(String label) {
        return rows.getOrDefault(label, Map.of());
    }
}
