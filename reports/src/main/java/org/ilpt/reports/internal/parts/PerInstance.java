package org.ilpt.reports.internal.parts;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ilpt.reports.format.Decimals;
import org.ilpt.reports.format.InstanceRow;
import org.ilpt.reports.format.Run;
import org.ilpt.reports.format.RunRecord;
import org.ilpt.reports.internal.stats.MethodSummary;
import org.ilpt.reports.internal.stats.Reference;
import org.ilpt.reports.internal.stats.ResultCell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Mark;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.tables.TableSection;
import org.ilpt.reports.text.Text;
import org.jspecify.annotations.Nullable;

/** A row for each distinct instance, with what each label found. Objectives are in the model's own sense. */
final class PerInstance {
    /** The labels that fit a page as columns. */
    private static final int MOST_COLUMNS = 5;

    private static final MathContext DIGITS = new MathContext(8);
    private static final String NOTE =
            "Objectives are in each model's own sense, and are means over the seeds that found a solution. A proof of optimality is marked opt, and none stands for no solution. Best known: from any run or a .solu file.";
    private static final Map<Mark, String> MARKS = Map.of(
            Mark.BEST, "the best result among the methods that had the same budget.",
            Mark.PARTIAL, "a mean that leaves out seeds that found no solution or are missing.");

    private final SetResults set;
    private final Predicate<Run> isWin;
    private final Map<List<String>, List<Run>> runs;
    private final boolean severalSets;

    private PerInstance(SetResults set) {
        this.set = set;
        isWin = MethodSummary.wins(set);
        runs = set.runs().stream().collect(groupingBy(run -> List.of(run.content(), run.label())));
        severalSets = set.instances().stream().map(Run::instance).distinct().count()
                < set.instances().size();
    }

    static Part part(SetResults all) {
        return new PerInstance(all).part();
    }

    private Part part() {
        List<TableSection> sections = new ArrayList<>();
        for (int from = 0; from < set.cells().size(); from += MOST_COLUMNS) {
            List<ResultCell> cells =
                    set.cells().subList(from, Math.min(set.cells().size(), from + MOST_COLUMNS));
            sections.addAll(columns(cells).sections(set.instances()));
        }
        List<String> notes =
                Stream.concat(Stream.of(NOTE), Caveats.of(set).stream()).toList();
        return Part.of(
                Part.Kind.PER_INSTANCE,
                new Table("Each instance: " + set.describe(), List.of(), sections, notes, MARKS),
                columns(set.cells()).csv(set.instances()));
    }

    private Listing<Run> columns(List<ResultCell> cells) {
        boolean allMinimise = set.sense().equals("min");
        Listing<Run> columns = new Listing<Run>(
                        "Instance",
                        instance -> (severalSets ? instance.set() + " " : "")
                                + InstanceRow.withoutEndings(instance.instance()))
                .text("set", Run::set)
                .text("instance", Run::instance)
                .text("sense", "Sense", this::sense)
                .blankIf(instance -> allMinimise)
                .text("variables", instance -> size(instance, InstanceRow::variables))
                .text("rows", instance -> size(instance, InstanceRow::rows))
                .text("nonzeros", instance -> size(instance, InstanceRow::nonzeros))
                .number("best_known", "Best known", this::best, PerInstance::text)
                .styled((instance, best) -> set.reference(instance).infeasible() ? Entry.plain("infeasible") : best);
        for (ResultCell cell : cells) {
            columns.entries(cell.title(), instance -> entry(instance, cell))
                    .text("status:" + cell.label(), instance -> status(instance, cell))
                    .number("objective:" + cell.label(), instance -> objective(instance, cell))
                    .number(
                            "primal_gap_percent:" + cell.label(),
                            instance -> seeds(instance, cell).stream()
                                    .filter(Run::hasEnded)
                                    .mapToDouble(set.reference(instance)::primalGap)
                                    .average());
        }
        return columns;
    }

    private Entry entry(Run instance, ResultCell cell) {
        List<Run> seeds = seeds(instance, cell);
        String status = status(instance, cell);
        if (status.equals("unbounded")) {
            return Entry.plain(status);
        }
        String text = objective(instance, cell).stream()
                .mapToObj(value -> text(value) + (status.equals("optimal") ? " opt" : ""))
                .findAny()
                .orElse(status.equals("unknown") ? "none" : status);
        if (!seeds.isEmpty() && seeds.stream().allMatch(isWin)) {
            return new Entry(text, Mark.BEST);
        }
        long solved = seeds.stream().filter(run -> run.objective().isPresent()).count();
        return Entry.plain(text).partialIf(solved > 0 && solved < seeds.size());
    }

    /** Returns the best status of a label's runs on an instance. A refuted proof counts as none. */
    private String status(Run instance, ResultCell cell) {
        List<Run> seeds = seeds(instance, cell);
        Reference reference = set.reference(instance);
        if (seeds.stream()
                .anyMatch(
                        run -> run.outcome().filter(RunRecord::claimsUnbounded).isPresent())) {
            return "unbounded";
        } else if (seeds.stream().anyMatch(run -> run.objective().isPresent())) {
            return seeds.stream().allMatch(reference::isProvedBy) ? "optimal" : "feasible";
        } else if (seeds.stream().anyMatch(reference::isProvedBy)) {
            return "infeasible";
        } else if (seeds.stream().anyMatch(run -> run.outcome().isPresent())) {
            return "unknown";
        } else if (seeds.stream().anyMatch(Run::hasEnded)) {
            return seeds.stream().anyMatch(Run::isRefused) ? "refused" : "failed";
        }
        return seeds.isEmpty() ? "not run" : "missing";
    }

    private List<Run> seeds(Run instance, ResultCell cell) {
        return runs.getOrDefault(List.of(instance.content(), cell.label()), List.of());
    }

    private OptionalDouble objective(Run instance, ResultCell cell) {
        return inOwnSense(
                instance, ResultCell.meanObjective(seeds(instance, cell)).orElse(Double.NaN));
    }

    private OptionalDouble best(Run instance) {
        return inOwnSense(instance, set.reference(instance).best());
    }

    private OptionalDouble inOwnSense(Run instance, double minimum) {
        return Double.isNaN(minimum)
                ? OptionalDouble.empty()
                : OptionalDouble.of(sense(instance).equals("max") ? 0 - minimum : minimum);
    }

    private String sense(Run instance) {
        return set.instanceRow(instance)
                .map(InstanceRow::sense)
                .filter(sense -> !sense.isEmpty())
                .or(() -> set.cells().stream()
                        .flatMap(cell -> seeds(instance, cell).stream())
                        .flatMap(run -> run.outcome().stream())
                        .map(RunRecord::sense)
                        .findFirst())
                .orElse("");
    }

    private String size(Run instance, Function<InstanceRow, @Nullable Long> size) {
        return set.instanceRow(instance)
                .map(row -> Objects.toString(size.apply(row), ""))
                .orElse("");
    }

    /** Gives eight significant digits, and every digit of a whole part up to 15. */
    private static String text(double value) {
        return Math.abs(value) >= 1e8 && Math.abs(value) < 1e15
                ? Text.fixed(value, 0)
                : Decimals.text(BigDecimal.valueOf(value).round(DIGITS));
    }
}
