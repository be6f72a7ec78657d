package org.ilpt.reports.internal.stats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.internal.read.Budget;
import org.ilpt.reports.internal.read.Instance;
import org.ilpt.reports.internal.read.ResultsFolder;
import org.ilpt.reports.internal.read.Run;
import org.ilpt.reports.internal.text.Text;

/** The results on one instance set: a cell for each label, in the plan's order. */
public final class SetResults {
    /** Mean gaps, in percent, that differ by less than this are a tie. */
    private static final double TIE = 1e-9;

    private final List<Run> runs;
    private final References references;
    private final List<Cell> cells;
    private final List<Cell> best;

    private SetResults(List<Run> runs, List<Instance> instances) {
        this.runs = runs;
        references = new References(runs, instances);
        cells = groups(runs, Run::label)
                .map(group -> new Cell(group, references))
                .toList();
        best = findBest();
    }

    /** Groups runs by set, in the order in which the sets first appear. */
    public static List<SetResults> of(ResultsFolder folder) {
        return groups(folder.runs(), Run::set)
                .map(runs -> new SetResults(runs, folder.instances()))
                .toList();
    }

    public String name() {
        return runs.get(0).set();
    }

    public List<Run> runs() {
        return runs;
    }

    public References references() {
        return references;
    }

    public List<Cell> cells() {
        return cells;
    }

    public Optional<Cell> cell(String label) {
        return cells.stream().filter(cell -> cell.label().equals(label)).findFirst();
    }

    public long instances() {
        return instances(runs);
    }

    /** Returns words such as "100 instances, 200 s, 1 thread". They leave out a budget that differs between runs. */
    public String describe() {
        return Text.count(instances(), "instance")
                + sharedBudget().map(budget -> ", " + budget.describe()).orElse("");
    }

    /** Returns the budget that every run had, or nothing if they differ. */
    public Optional<Budget> sharedBudget() {
        Budget first = runs.get(0).budget();
        return runs.stream().allMatch(run -> run.budget().equals(first)) ? Optional.of(first) : Optional.empty();
    }

    /** Returns "min", "max" or "mixed", or an empty string while no run has finished. */
    public String sense() {
        List<String> senses = runs.stream()
                .flatMap(run -> run.outcome().stream())
                .map(outcome -> outcome.maximised() ? "max" : "min")
                .distinct()
                .toList();
        return senses.size() > 1 ? "mixed" : String.join("", senses);
    }

    /**
     * Returns whether a cell has the lowest mean gap of those that are complete on every instance. None has where there
     * is no fair contest: under different budgets, or with no rival.
     */
    public boolean isBest(Cell cell) {
        return best.contains(cell);
    }

    private List<Cell> findBest() {
        if (sharedBudget().isEmpty()
                || cells.stream().filter(cell -> cell.finished() > 0).count() < 2) {
            return List.of();
        }
        long instances = instances();
        List<Cell> complete = cells.stream()
                .filter(cell -> cell.complete() && instances(cell.runs()) == instances)
                .toList();
        double lowest = complete.stream()
                .mapToDouble(cell -> cell.meanGap().orElseThrow())
                .min()
                .orElse(0);
        return complete.stream()
                .filter(cell -> cell.meanGap().orElseThrow() <= lowest + TIE)
                .toList();
    }

    private static long instances(List<Run> runs) {
        return runs.stream().map(Run::instance).distinct().count();
    }

    private static Stream<List<Run>> groups(List<Run> runs, Function<Run, String> name) {
        return runs.stream()
                .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }
}
