package org.ilpt.reports.internal.stats;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ilpt.reports.format.InstanceRow;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.format.Run;
import org.ilpt.reports.format.RunRecord;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.joining.JoinType;

/** The {@link Reference} of each instance of a folder. The copies of a model share one, whichever sets hold them. */
public final class ReferenceValues {
    public static final String GUROBI_METHOD = "gurobi";

    private static final String INSTANCE = "instance";

    private final Map<String, Reference> byContent = new HashMap<>();

    /** Groups the runs by instance, and joins that with the values from {@code .solu} files. */
    ReferenceValues(Results results) {
        List<Run> runs = results.runs();
        Function<Run, Optional<InstanceRow>> instances = results.instanceLookup();
        List<Run> referenced = runs.stream()
                .filter(run -> instances
                        .apply(run)
                        .filter(row -> row.reference() != null)
                        .isPresent())
                .toList();
        Table found = least(
                runs,
                column("lowest", runs, run -> run.objective().orElse(Double.NaN)),
                column(
                        "gurobi",
                        runs,
                        run -> run.method().equals(GUROBI_METHOD)
                                ? run.objective().orElse(Double.NaN)
                                : Double.NaN));
        Table given = least(
                referenced,
                column(
                        "given",
                        referenced,
                        run -> instances.apply(run).orElseThrow().referenceAsMinimum()),
                column(
                        "optimal",
                        referenced,
                        run -> Aggregates.flag(instances
                                .apply(run)
                                .orElseThrow()
                                .referenceKind()
                                .equals(InstanceRow.OPTIMAL))));
        Table joined =
                found.joinOn(INSTANCE).with(given).type(JoinType.LEFT_OUTER).join();
        Set<String> feasible = joined.where(joined.column("lowest")
                        .isNotMissing()
                        .or(joined.column("given").isNotMissing()))
                .stringColumn(INSTANCE)
                .asSet();
        List<Run> claims = runs.stream()
                .filter(run -> run.outcome().filter(RunRecord::claimsInfeasible).isPresent())
                .toList();
        Set<String> discredited = claims.stream()
                .filter(run -> feasible.contains(run.content()))
                .map(Run::label)
                .collect(toSet());
        Set<String> infeasible = Stream.concat(
                        claims.stream().filter(run -> !discredited.contains(run.label())),
                        runs.stream()
                                .filter(run -> instances
                                        .apply(run)
                                        .filter(InstanceRow::isInfeasible)
                                        .isPresent()))
                .map(Run::content)
                .collect(toSet());
        for (Row row : joined) {
            String instance = row.getString(INSTANCE);
            byContent.put(
                    instance,
                    new Reference(
                            row.getDouble("given"),
                            !row.isMissing("optimal"),
                            row.getDouble("gurobi"),
                            row.getDouble("lowest"),
                            infeasible.contains(instance),
                            discredited));
        }
    }

    /** Says what the gaps of some sets are measured from, such as "Gurobi's value, else the best value of any run". */
    public static String describe(List<SetResults> sets) {
        String phrases = sources(sets, source -> source.phrase);
        return phrases.isEmpty() ? Reference.Source.BEST_RUN.phrase : phrases;
    }

    /** Names the sources of a set's references, for a CSV column. It is empty when there are none. */
    public static String source(SetResults set) {
        return sources(List.of(set), source -> source.word);
    }

    /** Counts the instances of some sets whose reference has a source. */
    public static long count(List<SetResults> sets, Reference.Source source) {
        return sets.stream()
                .flatMap(SetResults::references)
                .flatMap(reference -> reference.source().stream())
                .filter(source::equals)
                .count();
    }

    Reference of(Run run) {
        return Objects.requireNonNull(byContent.get(run.content()));
    }

    private static String sources(List<SetResults> sets, Function<Reference.Source, String> name) {
        return sets.stream()
                .flatMap(SetResults::references)
                .flatMap(reference -> reference.source().stream())
                .distinct()
                .sorted()
                .map(name)
                .collect(joining(", else "));
    }

    /** Returns a row for each instance, with the least value that its runs have in each column. */
    private static Table least(List<Run> runs, DoubleColumn... columns) {
        Table table = Table.create(StringColumn.create(INSTANCE, runs.stream().map(Run::content)))
                .addColumns(columns);
        if (table.isEmpty()) {
            return table;
        }
        List<String> names = Stream.of(columns).map(DoubleColumn::name).toList();
        Table least = table.summarize(names, AggregateFunctions.min).by(INSTANCE);
        names.forEach(name -> least.column(Aggregates.columnName(AggregateFunctions.min, name))
                .setName(name));
        return least;
    }

    private static DoubleColumn column(String name, List<Run> runs, ToDoubleFunction<Run> value) {
        return DoubleColumn.create(name, runs.stream().mapToDouble(value));
    }
}
