package org.ilpt.reports.internal.parts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ilpt.reports.format.Budget;
import org.ilpt.reports.format.PlanRow;
import org.ilpt.reports.format.RunRecord;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Standing;
import org.ilpt.reports.internal.stats.Traces;
import org.ilpt.reports.internal.tables.Csv;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Mark;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** Each label's {@link Standing}: over all distinct instances, and then on each set. */
final class Summary {
    static final String PRIMAL_GAP =
            "Primal gap: |z - z*| / max(|z|, |z*|, 1), where z* is the best value known, from any run or a .solu file. It is 100% without a solution or where the signs differ, and 0 for a proof of infeasibility.";

    private static final String VIRTUAL_BEST = "Virtual best";
    private static final String COUNTS =
            "Counts are of runs, and one that failed or was refused has no solution. Proved: optimal or infeasible by the method's own word, unless a known solution refutes it. Within 1%: by the primal gap. Wins: no other run on the instance is better, so a tie counts for each.";
    private static final String SCORE =
            "MIPFEAS: the primal gap as a fraction, 2 before the first solution, averaged over the time limit; then the geometric mean over runs, shifted by 0.001. Lower is better.";
    private static final String VIRTUAL =
            "Virtual best: the best run for each instance and seed. It, the wins and the bold values leave out a method with another budget, machine or instances.";

    private record Row(SetResults set, Standing standing) {
        String label() {
            return standing.cell().map(Cell::label).orElse(VIRTUAL_BEST);
        }

        int count(ToIntFunction<Cell> count) {
            return standing.cell().map(count::applyAsInt).orElse(0);
        }

        boolean isRival() {
            return standing.wins().isPresent();
        }

        boolean isPartial() {
            return standing.cell()
                    .filter(cell -> cell.missing() > 0 || cell.absent() > 0)
                    .isPresent();
        }
    }

    private Summary() {}

    static Part part(SetResults all, List<SetResults> sets, Traces traces) {
        List<Row> pooled = rows(all, traces);
        List<List<Row>> bySet = sets.stream()
                .filter(set -> sets.size() > 1 && set.instances().size() > 1)
                .map(set -> rows(set, traces))
                .toList();
        List<String> notes = new ArrayList<>(List.of(COUNTS, PRIMAL_GAP, SCORE, VIRTUAL));
        commandClocks(List.of(all), traces).ifPresent(notes::add);
        notes.addAll(Caveats.of(all));
        List<Table> tables = new ArrayList<>(List.of(table("Summary: " + all.describe(), List.of(pooled), notes)));
        if (!bySet.isEmpty()) {
            tables.add(table("Summary of each set", bySet, List.of()));
        }
        List<Row> rows = Stream.concat(pooled.stream(), bySet.stream().flatMap(List::stream))
                .toList();
        return new Part(Part.Kind.SUMMARY, tables, Optional.of(csv(rows, sets)), Optional.empty(), List.of());
    }

    /** Says how measures of time are unfair to the commands among some sets' labels, if there are any. */
    static Optional<String> commandClocks(List<SetResults> sets, Traces traces) {
        Map<String, Boolean> finalOnly = new LinkedHashMap<>();
        sets.stream()
                .flatMap(set -> set.cells().stream())
                .filter(cell -> cell.method().equals(PlanRow.COMMAND) && cell.feasible() > 0)
                .forEach(cell -> finalOnly.merge(
                        cell.title(),
                        cell.runs().stream()
                                .allMatch(run -> traces.of(run).times().count() < 2),
                        Boolean::logicalAnd));
        List<String> labels = finalOnly.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList();
        return finalOnly.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "A command's times include starting and reading the model, and those of the built-in methods do not."
                                + (labels.isEmpty()
                                        ? ""
                                        : " Only final solutions were reported by " + Text.some(labels, 4)
                                                + ", which measures of time therefore understate."));
    }

    private static List<Row> rows(SetResults set, Traces traces) {
        return Standing.of(set, traces).stream()
                .map(standing -> new Row(set, standing))
                .toList();
    }

    private static Table table(String title, List<List<Row>> blocks, List<String> notes) {
        Listing listing = new Listing(MainTable.LABEL)
                .numbers("Runs", "Feasible", "Proved", "Within 1%", "Wins", "Gap (%)", "MIPFEAS", "Refused", "Failed")
                .words("Budget");
        for (List<Row> rows : blocks) {
            if (blocks.size() > 1) {
                listing.heading(rows.get(0).set().name());
            }
            rows.forEach(row -> add(listing, row, rows));
        }
        return new Table(
                title,
                List.of(),
                listing.sections(),
                notes,
                Map.of(
                        Mark.BEST,
                        "the best value of its column.",
                        Mark.PARTIAL,
                        "a method with runs missing, or with none on some instances."));
    }

    private static void add(Listing listing, Row row, List<Row> all) {
        Standing standing = row.standing();
        listing.row(
                standing.cell().map(Cell::title).orElse(VIRTUAL_BEST),
                Entry.count(standing.runs()).partialIf(row.isPartial()),
                ranked(row, all, Entry.count(standing.feasible()), each -> -each.feasible()),
                ranked(row, all, Entry.count(standing.proved()), each -> -each.proved()),
                ranked(row, all, Entry.count(standing.within1Percent()), each -> -each.within1Percent()),
                row.isRival()
                        ? ranked(
                                row,
                                all,
                                Entry.count(standing.wins().orElseThrow()),
                                each -> -each.wins().orElseThrow())
                        : Entry.NONE,
                ranked(
                        row,
                        all,
                        Entry.number(standing.meanPrimalGap(), gap -> Text.fixed(gap, 2)),
                        each -> each.meanPrimalGap().orElse(Double.NaN)),
                ranked(
                        row,
                        all,
                        Entry.number(standing.score(), score -> Text.fixed(score, 4)),
                        each -> each.score().orElse(Double.NaN)),
                row.count(Cell::refused) == 0 ? Entry.BLANK : Entry.count(row.count(Cell::refused)),
                row.count(Cell::failed) == 0 ? Entry.BLANK : Entry.count(row.count(Cell::failed)),
                standing.cell()
                        .filter(cell -> row.set().needsBudgets())
                        .map(Summary::conditions)
                        .orElse(Entry.BLANK));
    }

    /** Returns a cell's budgets, with the processor if its runs are stored ones. */
    private static Entry conditions(Cell cell) {
        Stream<String> machines = cell.records()
                .filter(record -> cell.isStored())
                .map(RunRecord::cpu)
                .filter(cpu -> !cpu.isEmpty())
                .distinct();
        return Entry.plain(Stream.concat(Stream.of(MainTable.budgets(cell).text()), machines)
                .collect(joining(", ")));
    }

    /** Marks the lowest cost among the rivals, unless they are all equal or unfinished, or differ in their number of runs. */
    private static Entry ranked(Row row, List<Row> all, Entry entry, ToDoubleFunction<Standing> cost) {
        List<Row> rivals = all.stream().filter(Row::isRival).toList();
        DoubleSummaryStatistics costs =
                rivals.stream().map(Row::standing).mapToDouble(cost).summaryStatistics();
        boolean best = row.isRival()
                && rivals.stream()
                        .allMatch(rival -> !rival.isPartial()
                                && rival.standing().runs() == row.standing().runs())
                && costs.getMax() > costs.getMin() + SetResults.TIE
                && cost.applyAsDouble(row.standing()) <= costs.getMin() + SetResults.TIE;
        return best ? new Entry(entry.text(), Mark.BEST) : entry;
    }

    private static String csv(List<Row> rows, List<SetResults> sets) {
        return new Csv<>(rows)
                .text("set", row -> sets.contains(row.set()) ? row.set().name() : "")
                .text("label", Row::label)
                .count("runs", row -> row.standing().runs())
                .count("feasible", row -> row.standing().feasible())
                .count("proved", row -> row.standing().proved())
                .count("within_1_percent", row -> row.standing().within1Percent())
                .text(
                        "wins",
                        row -> row.isRival()
                                ? Integer.toString(row.standing().wins().orElseThrow())
                                : "")
                .number("mean_primal_gap_percent", row -> row.standing().meanPrimalGap())
                .number("mipfeas_score", row -> row.standing().score())
                .count("refused", row -> row.count(Cell::refused))
                .count("failed", row -> row.count(Cell::failed))
                .count("missing", row -> row.count(Cell::missing))
                .flag("virtual_best", row -> row.standing().cell().isEmpty())
                .flag(
                        "stored",
                        row -> row.standing().cell().filter(Cell::isStored).isPresent())
                .text(
                        "time_limit",
                        row -> row.standing()
                                .cell()
                                .map(cell -> CellRow.limits(cell, Budget::seconds))
                                .orElse(""))
                .text(
                        "step_limit",
                        row -> row.standing()
                                .cell()
                                .map(cell -> CellRow.limits(cell, Budget::steps))
                                .orElse(""))
                .render();
    }
}
