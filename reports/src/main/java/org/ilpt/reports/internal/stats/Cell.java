package org.ilpt.reports.internal.stats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ilpt.reports.internal.read.Budget;
import org.ilpt.reports.internal.read.Outcome;
import org.ilpt.reports.internal.read.Run;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

/** The runs of one label on one set, and their statistics. A statistic is empty when no run has a value for it. */
public final class Cell {
    private final List<Run> runs;
    private final List<Outcome> outcomes;

    /** A row for each finished run, in which what the run lacks is a missing value. */
    private final Table finished;

    Cell(List<Run> runs, References references) {
        this.runs = List.copyOf(runs);
        List<Run> done = runs.stream().filter(run -> run.outcome().isPresent()).toList();
        outcomes = done.stream().map(run -> run.outcome().orElseThrow()).toList();
        finished = Table.create(
                column("objective", done, run -> run.objective().orElse(Double.NaN)),
                column(
                        "gap",
                        done,
                        run -> references.gap(run.instance(), run.objective().orElse(Double.NaN))),
                column("steps", outcomes, Outcome::steps),
                column("seconds", outcomes, Outcome::seconds),
                column(
                        "acceptance",
                        outcomes,
                        outcome -> outcome.acceptanceRate().orElse(Double.NaN)));
    }

    public List<Run> runs() {
        return runs;
    }

    public String label() {
        return runs.get(0).label();
    }

    public String method() {
        return runs.get(0).method();
    }

    /** Returns the settings, or each of them where they differ between instances. */
    public String settings() {
        return runs.stream().map(Run::settings).distinct().collect(Collectors.joining("; "));
    }

    public List<Budget> budgets() {
        return runs.stream().map(Run::budget).distinct().toList();
    }

    public int finished() {
        return finished.rowCount();
    }

    public int missing() {
        return runs.size() - finished();
    }

    public int feasible() {
        return present("objective").size();
    }

    /** Returns whether every planned run has finished with a solution, so that the means leave nothing out. */
    public boolean complete() {
        return feasible() == runs.size();
    }

    public OptionalDouble meanObjective() {
        return mean(present("objective"));
    }

    /** Returns the finished runs of each instance that has any, in the plan's order. */
    public Map<String, List<Run>> finishedByInstance() {
        return runs.stream()
                .filter(run -> run.outcome().isPresent())
                .collect(Collectors.groupingBy(Run::instance, LinkedHashMap::new, Collectors.toList()));
    }

    /** Returns an objective for each instance with a solution: the mean over its seeds. */
    public Sample instanceObjectives() {
        return Sample.of(finishedByInstance().values().stream()
                .flatMapToDouble(
                        seeds -> seeds.stream().flatMapToDouble(run -> run.objective().stream()).average().stream()));
    }

    public OptionalDouble meanGap() {
        return mean(present("gap"));
    }

    /** Returns the sample standard deviation of the gaps, which takes two runs with a solution. */
    public OptionalDouble gapDeviation() {
        return feasible() < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(present("gap").standardDeviation());
    }

    public OptionalDouble meanSteps() {
        return mean(present("steps"));
    }

    public OptionalDouble meanSeconds() {
        return mean(present("seconds"));
    }

    /** Returns all steps over all seconds. */
    public OptionalDouble stepsPerSecond() {
        return meanSeconds().orElse(0) > 0 && meanSteps().orElse(0) > 0
                ? OptionalDouble.of(meanSteps().orElseThrow() / meanSeconds().orElseThrow())
                : OptionalDouble.empty();
    }

    public OptionalDouble meanAcceptanceRate() {
        return mean(present("acceptance"));
    }

    /** Returns the mean swap rate at each ladder place, over the runs whose ladder reaches it. */
    public List<Double> meanSwapRates() {
        List<List<Double>> ladders = outcomes.stream().map(Outcome::swapRates).toList();
        return IntStream.range(0, ladders.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(place -> column(
                                "swaps", ladders, rates -> place < rates.size() ? rates.get(place) : Double.NaN)
                        .removeMissing()
                        .mean())
                .toList();
    }

    private DoubleColumn present(String column) {
        return finished.doubleColumn(column).removeMissing();
    }

    private static OptionalDouble mean(DoubleColumn values) {
        return values.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(values.mean());
    }

    private static <T> DoubleColumn column(String name, List<T> rows, ToDoubleFunction<T> value) {
        return DoubleColumn.create(name, rows.stream().mapToDouble(value).toArray());
    }
}
