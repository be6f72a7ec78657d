package org.ilpt.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.Model;
import org.ilpt.Solution;

/** The best few solutions of a model, of which any two differ in an integer variable. Any thread may call it. */
final class BestSolutions {
    private final Model model;
    private final int capacity;
    private final List<Solution> solutions = new ArrayList<>();

    BestSolutions(Model model, int capacity) {
        this.model = model;
        this.capacity = capacity;
    }

    /** Tells whether a solution of this {@code cost·x} could be listed after the best. */
    synchronized boolean wants(double cost) {
        return capacity > 1 && (solutions.size() < capacity || cost < cost(solutions.get(capacity - 1)));
    }

    synchronized void add(Solution checked) {
        solutions.removeIf(other -> cost(checked) < cost(other) && areAlike(checked, other));
        if (solutions.stream().noneMatch(other -> areAlike(checked, other))) {
            solutions.add(checked);
            solutions.sort(Comparator.comparingDouble(this::cost));
            solutions
                    .subList(Math.min(capacity, solutions.size()), solutions.size())
                    .clear();
        }
    }

    /** Returns the search's best solution, and after it the others. */
    synchronized List<Solution> after(Solution best) {
        return Stream.concat(Stream.of(best), solutions.stream().filter(other -> !areAlike(best, other)))
                .limit(capacity)
                .toList();
    }

    private double cost(Solution solution) {
        return model.sense().sign() * (solution.objective() - model.offset());
    }

    private boolean areAlike(Solution a, Solution b) {
        return IntStream.range(0, model.variableCount()).noneMatch(j -> model.isInteger(j) && a.value(j) != b.value(j));
    }
}
