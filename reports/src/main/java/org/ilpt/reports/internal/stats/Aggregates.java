package org.ilpt.reports.internal.stats;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ilpt.reports.format.Run;
import tech.tablesaw.aggregate.AggregateFunction;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.table.TableSliceGroup;

/** The mean, deviation and count of some measures over one group of runs. A run that lacks a measure has NaN for it. */
final class Aggregates<M extends Enum<M>> {
    private static final String GROUP = "cell";

    private final Table summary;
    private final int row;

    private Aggregates(Table summary, int row) {
        this.summary = summary;
        this.row = row;
    }

    /** Puts the measures of all runs in one table, groups it, and returns each group's aggregates. No group is empty. */
    static <M extends Enum<M>> List<Aggregates<M>> of(
            List<List<Run>> groups, List<M> measures, ToDoubleBiFunction<M, Run> value) {
        Table runs = Table.create(IntColumn.create(
                GROUP,
                IntStream.range(0, groups.size())
                        .flatMap(group -> groups.get(group).stream().mapToInt(run -> group))));
        for (M measure : measures) {
            runs.addColumns(DoubleColumn.create(
                    measure.name(),
                    groups.stream().flatMap(List::stream).mapToDouble(run -> value.applyAsDouble(measure, run))));
        }
        Table summary = runs.summarize(
                        measures.stream().map(Enum::name).toList(),
                        AggregateFunctions.mean,
                        AggregateFunctions.stdDev,
                        AggregateFunctions.countNonMissing)
                .by(GROUP)
                .sortAscendingOn(GROUP);
        return IntStream.range(0, groups.size())
                .mapToObj(group -> new Aggregates<M>(summary, group))
                .toList();
    }

    /** Returns the value of a measure that is only counted. */
    static double flag(boolean applies) {
        return applies ? 1 : Double.NaN;
    }

    static String columnName(AggregateFunction<?, ?> function, String column) {
        return TableSliceGroup.aggregateColumnName(column, function.functionName());
    }

    /** Counts the runs that have the measure. */
    int count(M measure) {
        return (int) get(AggregateFunctions.countNonMissing, measure);
    }

    OptionalDouble mean(M measure) {
        return count(measure) < 1 ? OptionalDouble.empty() : OptionalDouble.of(get(AggregateFunctions.mean, measure));
    }

    /** Returns the sample standard deviation, which takes two runs. */
    OptionalDouble deviation(M measure) {
        return count(measure) < 2 ? OptionalDouble.empty() : OptionalDouble.of(get(AggregateFunctions.stdDev, measure));
    }

    private double get(AggregateFunction<?, ?> function, M measure) {
        return summary.numberColumn(columnName(function, measure.name())).getDouble(row);
    }
}
