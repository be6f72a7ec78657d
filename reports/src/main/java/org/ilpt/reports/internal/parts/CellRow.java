package org.ilpt.reports.internal.parts;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.format.Budget;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.References;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Csv;
import org.ilpt.reports.internal.text.Text;

/** One set and label, as a line of a CSV file. */
record CellRow(SetResults set, Cell cell) {
    /** Starts a file with a line for each set and label, which its first two columns name. */
    static Csv<CellRow> csv(List<SetResults> sets) {
        return new Csv<>(sets.stream()
                        .flatMap(set -> set.cells().stream().map(cell -> new CellRow(set, cell)))
                        .toList())
                .text("set", row -> row.set().name())
                .text("label", row -> row.cell().label());
    }

    /** Returns the main table and the diagnostics. */
    static String mainCsv(List<SetResults> sets) {
        Csv<CellRow> csv = csv(sets)
                .text("method", row -> row.cell().method())
                .text("settings", row -> row.cell().settings())
                .text("time_limit", row -> limits(row.cell(), Budget::seconds))
                .text("step_limit", row -> limits(row.cell(), Budget::steps))
                .text("threads", row -> limits(row.cell(), budget -> OptionalDouble.of(budget.threads())))
                .text("sense", row -> row.set().sense())
                .text("reference", row -> References.source(row.set()))
                .count("planned", row -> row.cell().runs().size())
                .count("finished", row -> row.cell().finished())
                .count("feasible", row -> row.cell().feasible())
                .flag("complete", row -> row.cell().complete())
                .flag("best", row -> row.set().isBest(row.cell()))
                .number("mean_objective_as_minimum", row -> row.cell().meanObjective())
                .number("mean_gap_percent", row -> row.cell().meanGap())
                .number("sd_gap_percent", row -> row.cell().gapDeviation());
        return withDiagnostics(csv)
                .count("refused", row -> row.cell().refused())
                .count("failed", row -> row.cell().failed())
                .count("proved_infeasible", row -> row.cell().provedInfeasible())
                .number("mean_primal_gap_percent", row -> row.cell().meanPrimalGap())
                .flag("stored", row -> row.cell().isStored())
                .render();
    }

    static Csv<CellRow> withDiagnostics(Csv<CellRow> csv) {
        return csv.number("mean_steps", row -> row.cell().meanSteps())
                .number("mean_seconds", row -> row.cell().meanSeconds())
                .number("mean_acceptance_rate", row -> row.cell().meanAcceptanceRate())
                .text("mean_swap_rates", row -> joined(row.cell().meanSwapRates().stream()));
    }

    /** Returns each value that a cell's runs have for a limit, joined by spaces. */
    static String limits(Cell cell, Function<Budget, OptionalDouble> limit) {
        return joined(cell.budgets().stream()
                .flatMap(budget -> limit.apply(budget).stream().boxed())
                .distinct());
    }

    private static String joined(Stream<Double> values) {
        return values.map(Text::plain).collect(Collectors.joining(" "));
    }
}
