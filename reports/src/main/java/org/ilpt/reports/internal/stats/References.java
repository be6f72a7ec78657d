package org.ilpt.reports.internal.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ilpt.reports.internal.read.Instance;
import org.ilpt.reports.internal.read.Run;

/**
 * The value that gaps are measured from, for each instance of one set: the one that {@code instances.csv} gives, else
 * Gurobi's, else the best of any run. An instance with none of these has none.
 */
public final class References {
    public static final String GUROBI_METHOD = "gurobi";

    /** A value this close to zero is rounding noise around it. */
    private static final double ZERO = 1e-9;

    /** Solvers commonly call a value optimal that is within this share of the bound. */
    private static final double OPTIMALITY = 1e-4;

    /** Where a reference comes from, the most trusted first. */
    public enum Source {
        GIVEN("given", "the value in the .solu file"),
        GUROBI("gurobi", "Gurobi's value"),
        BEST_RUN("best known", "the best value of any run");

        private final String word;
        private final String phrase;

        Source(String word, String phrase) {
            this.word = word;
            this.phrase = phrase;
        }
    }

    private final Map<String, Double> values = new HashMap<>();
    private final Map<String, Double> lowest = new HashMap<>();
    private final Map<String, Source> sources = new HashMap<>();
    private final List<String> beatenOptima = new ArrayList<>();

    References(List<Run> runs, List<Instance> instances) {
        Map<String, Double> gurobi = new HashMap<>();
        for (Run run : runs) {
            run.objective().ifPresent(objective -> {
                lowest.merge(run.instance(), objective, Math::min);
                if (run.method().equals(GUROBI_METHOD)) {
                    gurobi.merge(run.instance(), objective, Math::min);
                }
            });
        }
        lowest.forEach((instance, value) -> put(instance, value, Source.BEST_RUN));
        gurobi.forEach((instance, value) -> put(instance, value, Source.GUROBI));
        for (Instance instance : instances) {
            if (instance.set().equals(runs.get(0).set()) && instance.reference().isPresent()) {
                double given = instance.reference().orElseThrow();
                put(instance.name(), given, Source.GIVEN);
                double best = lowest.merge(instance.name(), given, Math::min);
                if (instance.optimal() && given - best > OPTIMALITY * Math.max(1, Math.abs(given))) {
                    beatenOptima.add(instance.name());
                }
            }
        }
    }

    /** Returns a difference in percent of a value's size. For a value of zero, the divisor is 1. */
    public static double percent(double difference, double of) {
        return 100 * difference / (Math.abs(of) < ZERO ? 1 : Math.abs(of));
    }

    /** Says what the gaps of some sets are measured from, such as "Gurobi's value, else the best value of any run". */
    public static String describe(List<SetResults> sets) {
        String phrases = sets.stream()
                .flatMap(set -> set.references().sources.values().stream())
                .distinct()
                .sorted()
                .map(source -> source.phrase)
                .collect(Collectors.joining(", else "));
        return phrases.isEmpty() ? Source.BEST_RUN.phrase : phrases;
    }

    /** Returns the gap in percent of a value, given as a minimum. */
    public double gap(String instance, double objective) {
        double reference = values.getOrDefault(instance, Double.NaN);
        return percent(objective - reference, reference);
    }

    /** Returns Berthold's primal gap, from 0 to 1, to the lowest value known. NaN stands for no solution. */
    double primalGap(String instance, double objective) {
        double best = lowest.getOrDefault(instance, Double.NaN);
        if (Double.isNaN(objective) || objective * best < 0) {
            return 1;
        }
        double size = Math.max(Math.abs(objective), Math.abs(best));
        return size < ZERO ? 0 : Math.abs(objective - best) / size;
    }

    /** Counts the instances whose reference has a source. */
    public int count(Source source) {
        return Collections.frequency(sources.values(), source);
    }

    /** Names the instances on which a run is better than the value that was given as optimal. */
    public List<String> beatenOptima() {
        return List.copyOf(beatenOptima);
    }

    public long zeros() {
        return values.values().stream().filter(value -> Math.abs(value) < ZERO).count();
    }

    /** Names the sources of the references, for a CSV column. It is empty when there are none. */
    public String source() {
        return sources.values().stream()
                .distinct()
                .sorted()
                .map(source -> source.word)
                .collect(Collectors.joining(", else "));
    }

    private void put(String instance, double value, Source source) {
        values.put(instance, value);
        sources.put(instance, source);
    }
}
