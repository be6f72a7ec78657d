package org.ilpt.reports.format;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.text.Text;

/**
 * A row of {@code published.csv}.
 *
 * @param printed the objective as printed: a number, "infeasible" or nothing
 * @param gap the gap to the published Gurobi value as printed, with its deviation if it has one
 * @param settings unless empty, all the settings that a measured cell must have, and no other, for the two to be compared
 * @param instance the model that a {@code score} is for
 * @param score a MIPFEAS score
 */
public record Published(
        String set,
        String label,
        String printed,
        OptionalDouble objective,
        String gap,
        OptionalDouble instances,
        OptionalDouble timeLimit,
        OptionalDouble steps,
        OptionalDouble variables,
        OptionalDouble rows,
        Map<String, String> settings,
        boolean comparable,
        String note,
        String instance,
        OptionalDouble score) {
    public static final String FILE = "published.csv";

    static final List<String> COLUMNS = List.of("set", "label");
    private static final String INFEASIBLE = "infeasible";

    /** All that a file may have. */
    public static final List<String> KNOWN_COLUMNS = List.of(
            "set",
            "label",
            "objective",
            "gap_mean",
            "gap_sd",
            "instances",
            "time_limit",
            "steps",
            "variables",
            "rows",
            "settings",
            "comparable",
            "note",
            "instance",
            "score");

    /** Makes a row with no score. */
    public Published(
            String set,
            String label,
            String printed,
            OptionalDouble objective,
            String gap,
            OptionalDouble instances,
            OptionalDouble timeLimit,
            OptionalDouble steps,
            OptionalDouble variables,
            OptionalDouble rows,
            Map<String, String> settings,
            boolean comparable,
            String note) {
        this(
                set,
                label,
                printed,
                objective,
                gap,
                instances,
                timeLimit,
                steps,
                variables,
                rows,
                settings,
                comparable,
                note,
                "",
                OptionalDouble.empty());
    }

    /** Throws a fault that names the user's own file if a report would refuse its text, or leave some of it out. */
    public static void check(Path file, String text) {
        Set<List<?>> cells = new HashSet<>();
        for (CsvRow row : CsvRow.readTyped(file, text, COLUMNS, KNOWN_COLUMNS)) {
            Published cell = of(row);
            if (!cell.printed.isEmpty() && !cells.add(List.of(cell.set, cell.label, cell.settings))) {
                throw row.fault("an earlier row has an objective for the same set, label and settings");
            }
            if (cell.score.isPresent() && (cell.instance.isEmpty() || cell.score.orElseThrow() < 0)) {
                throw row.fault("a score must be 0 or more, and needs its model's name under instance");
            }
            if (cell.score.isPresent() && !cells.add(List.of(cell.set, cell.label, cell.instance))) {
                throw row.fault("an earlier row has a score for the same set, label and instance");
            }
        }
    }

    static Published of(CsvRow row) {
        String printed = row.text("objective");
        String deviation = row.optionalNumber("gap_sd").isPresent() ? " ± " + row.text("gap_sd") : "";
        return new Published(
                row.text("set"),
                row.text("label"),
                printed,
                printed.equals(INFEASIBLE) ? OptionalDouble.empty() : row.optionalNumber("objective"),
                row.optionalNumber("gap_mean").isPresent() ? row.text("gap_mean") + deviation : "",
                row.optionalPositive("instances"),
                row.optionalPositive("time_limit"),
                row.optionalPositive("steps"),
                row.optionalPositive("variables"),
                row.optionalPositive("rows"),
                Pairs.split(row.pairs("settings")),
                row.flag("comparable").orElse(true),
                row.text("note"),
                row.text("instance"),
                row.optionalNumber("score"));
    }

    /** Returns whether at least one of the published instances had no solution. */
    public boolean infeasible() {
        return printed.equals(INFEASIBLE);
    }

    /** Returns half a unit of the objective's last printed digit. */
    public double rounding() {
        return objective.isPresent() ? new BigDecimal(printed).ulp().doubleValue() / 2 : 0;
    }

    /** Returns words such as "100 instances, 200 s". */
    public String describe() {
        return (instances.isPresent() ? Text.count((long) instances.orElseThrow(), "instance") : "instances not stated")
                + (timeLimit.isPresent() ? ", " + Text.plain(timeLimit.orElseThrow()) + " s" : ", time not stated");
    }

    /** Returns this figure as a goal for runs of any settings. */
    public Published forAnySettings() {
        return new Published(
                set,
                label,
                printed,
                objective,
                gap,
                instances,
                timeLimit,
                steps,
                variables,
                rows,
                Map.of(),
                comparable,
                note,
                instance,
                score);
    }

    /** Says why this figure may not be compared with some runs, if there is a reason. */
    public Optional<String> obstacle(List<Run> runs) {
        if (!comparable) {
            return Optional.of("not comparable");
        }
        List<Set<String>> measured = runs.stream()
                .map(Run::settings)
                .distinct()
                .map(pairs -> Stream.of(pairs.split(" ", -1))
                        .filter(Published::changesSearch)
                        .map(Published::canonical)
                        .collect(Collectors.toSet()))
                .toList();
        List<String> wanted = settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue())
                .filter(Published::changesSearch)
                .toList();
        Set<String> same = wanted.stream().map(Published::canonical).collect(Collectors.toSet());
        return wanted.isEmpty() || measured.stream().allMatch(same::equals)
                ? Optional.empty()
                : Optional.of("published with " + String.join(" ", wanted) + " alone");
    }

    /** Returns false for a pair that only says what to record. */
    private static boolean changesSearch(String pair) {
        return !pair.startsWith("record=") && !pair.startsWith("burn-in=");
    }

    /** Spells the numbers of a pair in one way, so that {@code tau=1.0:2.0} equals {@code tau=1:2}. */
    private static String canonical(String pair) {
        return Stream.of(pair.split("[=:]", -1))
                .map(word -> CsvRow.NUMBER.matcher(word).matches()
                        ? Double.valueOf(word).toString()
                        : word)
                .collect(Collectors.joining(":"));
    }
}
