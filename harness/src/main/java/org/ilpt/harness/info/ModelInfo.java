package org.ilpt.harness.info;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.Solver;
import org.ilpt.harness.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A description of a model. Its components, in snake case, are the keys of {@code ilpt info --json}.
 *
 * @param sense {@code min} or {@code max}
 * @param autoRefusal null, since the method {@code auto} takes every model
 * @param schedulesRefusal why the paper's schedules refuse it, or null
 */
public record ModelInfo(
        String name,
        String sense,
        double objectiveConstant,
        int variables,
        int rows,
        int nonzeros,
        Map<VariableKind, Integer> variableKinds,
        int fixedVariables,
        int unboundedVariables,
        Map<RowKind, Integer> rowKinds,
        Ranges ranges,
        @Nullable String autoRefusal,
        @Nullable String schedulesRefusal) {

    /** The sizes of the numbers in each part of a model, or null for a part that has none. */
    public record Ranges(
            @Nullable Magnitudes matrix,
            @Nullable Magnitudes objective,
            @Nullable Magnitudes sides,
            @Nullable Magnitudes bounds) {}

    public static ModelInfo of(Model model) {
        int n = model.variableCount();
        int m = model.rowCount();
        return new ModelInfo(
                model.name(),
                Words.sense(model.sense()),
                model.offset(),
                n,
                m,
                model.nonzeroCount(),
                tally(VariableKind.class, n, j -> VariableKind.of(model, j)),
                count(n, j -> model.lower(j) == model.upper(j)),
                count(n, j -> Double.isInfinite(model.lower(j)) || Double.isInfinite(model.upper(j))),
                tally(RowKind.class, m, i -> RowKind.of(model, i)),
                new Ranges(
                        Magnitudes.of(numbers(model.nonzeroCount(), model::entryCoefficient)),
                        Magnitudes.of(numbers(n, model::cost)),
                        Magnitudes.of(DoubleStream.concat(numbers(m, model::rowLower), numbers(m, model::rowUpper))),
                        Magnitudes.of(DoubleStream.concat(numbers(n, model::lower), numbers(n, model::upper)))),
                null,
                Solver.refusal(model, Method.SA).orElse(null));
    }

    private static <K extends Enum<K>> Map<K, Integer> tally(Class<K> kinds, int count, IntFunction<K> kindOf) {
        Map<K, Integer> counts = new EnumMap<>(kinds);
        for (K kind : kinds.getEnumConstants()) {
            counts.put(kind, 0);
        }
        for (int k = 0; k < count; k++) {
            counts.merge(kindOf.apply(k), 1, Integer::sum);
        }
        return counts;
    }

    private static int count(int count, IntPredicate counts) {
        return (int) IntStream.range(0, count).filter(counts).count();
    }

    private static DoubleStream numbers(int count, IntToDoubleFunction number) {
        return IntStream.range(0, count).mapToDouble(number);
    }
}
