package org.ilpt.reports.internal.stats;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Run;

/**
 * How one label does over a set, in measures that do not depend on the models' scales. The counts are of runs.
 *
 * @param cell the label's cell, or nothing for the virtual best solver
 * @param runs those that have ended
 * @param proved the claims of optimality or infeasibility that no known solution refutes
 * @param wins the runs with the best result of any comparable method on their instance; empty if the label is not comparable
 * @param score the MIPFEAS score; empty without a time limit or traces
 */
public record MethodSummary(
        Optional<ResultCell> cell,
        int runs,
        int feasible,
        int proved,
        int within1Percent,
        OptionalInt wins,
        OptionalDouble meanPrimalGap,
        OptionalDouble score) {
    /** The primal gap, in percent, that counts as near the best known value. */
    public static final double NEAR = 1;

    /** Solvers round a value differently by up to this primal gap, in percent. */
    private static final double SAME_VALUE = 1e-4;

    private enum Measure {
        FEASIBLE,
        PROVED,
        WITHIN,
        WIN,
        PRIMAL_GAP,
        SCORED,
        LOG_SCORE
    }

    /** Returns each label's summary, and then that of the virtual best of the comparable methods, if there are any. */
    public static List<MethodSummary> of(SetResults set, Traces traces) {
        Predicate<Run> isWin = wins(set);
        ToDoubleBiFunction<Measure, Run> value = (measure, run) ->
                run.hasEnded() ? measure(measure, run, set.reference(run), isWin, traces) : Double.NaN;
        List<Measure> measures = List.of(Measure.values());
        List<Aggregates<Measure>> totals =
                Aggregates.of(set.cells().stream().map(ResultCell::runs).toList(), measures, value);
        List<MethodSummary> summaries = new ArrayList<>();
        for (int i = 0; i < totals.size(); i++) {
            ResultCell cell = set.cells().get(i);
            summaries.add(of(Optional.of(cell), totals.get(i), set.comparable().contains(cell)));
        }
        Map<Run, List<Run>> rounds = rounds(set);
        if (!rounds.isEmpty()) {
            // It takes the best of each round, measure by measure. The least of a counted one is 1 if any run has it.
            List<Run> firsts = List.copyOf(rounds.keySet());
            ToDoubleBiFunction<Measure, Run> best = (measure, first) -> rounds.getOrDefault(first, List.of()).stream()
                    .mapToDouble(run -> value.applyAsDouble(measure, run))
                    .filter(each -> !Double.isNaN(each))
                    .min()
                    .orElse(Double.NaN);
            summaries.add(of(
                    Optional.empty(),
                    Aggregates.of(List.of(firsts), measures, best).get(0),
                    false));
        }
        return summaries;
    }

    /** Returns what tells whether a run has a solution or a proof of infeasibility that no comparable method's run beats. */
    public static Predicate<Run> wins(SetResults set) {
        Map<String, Double> lowest = new HashMap<>();
        comparableRuns(set)
                .forEach((content, runs) -> lowest.put(
                        content,
                        runs.stream()
                                .flatMapToDouble(run -> run.objective().stream())
                                .min()
                                .orElse(Double.NaN)));
        Set<String> labels = set.comparable().stream().map(ResultCell::label).collect(toSet());
        return run -> labels.contains(run.label())
                && (run.objective().isPresent()
                        ? Objectives.primalGap(
                                        run.objective().orElseThrow(), lowest.getOrDefault(run.content(), Double.NaN))
                                <= SAME_VALUE
                        : set.reference(run).isProvedBy(run));
    }

    /** Groups the comparable methods' runs on one instance with their first seed, with their second, and so on, under the first of each. */
    private static Map<Run, List<Run>> rounds(SetResults set) {
        Map<List<?>, List<Run>> rounds = new LinkedHashMap<>();
        for (ResultCell cell : set.comparable()) {
            cell.endedByInstance()
                    .forEach((content, seeds) -> IntStream.range(0, seeds.size())
                            .forEach(k -> rounds.computeIfAbsent(List.of(content, k), round -> new ArrayList<>())
                                    .add(seeds.get(k))));
        }
        Map<Run, List<Run>> byFirst = new LinkedHashMap<>();
        rounds.values().forEach(round -> byFirst.put(round.get(0), round));
        return byFirst;
    }

    private static Map<String, List<Run>> comparableRuns(SetResults set) {
        return set.comparable().stream()
                .flatMap(cell -> cell.runs().stream())
                .filter(Run::hasEnded)
                .collect(groupingBy(Run::content));
    }

    private static MethodSummary of(Optional<ResultCell> cell, Aggregates<Measure> totals, boolean comparable) {
        return new MethodSummary(
                cell,
                totals.count(Measure.PRIMAL_GAP),
                totals.count(Measure.FEASIBLE),
                totals.count(Measure.PROVED),
                totals.count(Measure.WITHIN),
                comparable ? OptionalInt.of(totals.count(Measure.WIN)) : OptionalInt.empty(),
                totals.mean(Measure.PRIMAL_GAP),
                totals.mean(Measure.LOG_SCORE).stream()
                        .filter(mean -> totals.count(Measure.LOG_SCORE) == totals.count(Measure.SCORED))
                        .map(MipfeasScore::fromLog)
                        .findAny());
    }

    private static double measure(Measure measure, Run run, Reference reference, Predicate<Run> isWin, Traces traces) {
        return switch (measure) {
            case FEASIBLE -> Aggregates.flag(run.objective().isPresent());
            case PROVED -> Aggregates.flag(reference.isProvedBy(run));
            case WITHIN -> Aggregates.flag(run.objective().isPresent() && reference.primalGap(run) <= NEAR);
            case WIN -> Aggregates.flag(isWin.test(run));
            case PRIMAL_GAP -> reference.primalGap(run);
            case SCORED -> Aggregates.flag(!reference.infeasible());
            case LOG_SCORE ->
                reference.infeasible()
                        ? Double.NaN
                        : MipfeasScore.log(MipfeasScore.of(
                                run, reference, traces, run.budget().seconds().orElse(Double.NaN)));
        };
    }
}
