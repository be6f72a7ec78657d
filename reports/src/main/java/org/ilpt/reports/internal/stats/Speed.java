package org.ilpt.reports.internal.stats;

import java.util.List;
import java.util.OptionalDouble;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Run;
import org.ilpt.reports.format.RunRecord;

/** How soon the runs of one cell found their solutions. Those still to come or on infeasible instances do not count. */
public final class Speed {
    private final SetResults set;
    private final List<Run> runs;
    private final Traces traces;

    public Speed(SetResults set, ResultCell cell, Traces traces) {
        this.set = set;
        this.traces = traces;
        runs = cell.runs().stream()
                .filter(run -> run.hasEnded() && !set.reference(run).infeasible())
                .toList();
    }

    /** Returns the seconds that a set's primal integrals cover: the longest time that any of its runs had. */
    public static double horizon(SetResults set) {
        return set.runs().stream().mapToDouble(Speed::allowed).max().orElse(0);
    }

    /** Returns a run's time limit, or the time that it took if steps could end it. */
    public static double allowed(Run run) {
        double taken = run.outcome().map(RunRecord::seconds).orElse(0.0);
        return run.budget().steps().isEmpty() ? run.budget().seconds().orElse(taken) : taken;
    }

    /** Returns the mean integral of the primal gap up to the set's horizon, in seconds. */
    public OptionalDouble primalIntegral() {
        double horizon = horizon(set);
        return runs.stream().mapToDouble(run -> primalIntegral(run, horizon)).average();
    }

    /** Returns the mean time of the first solution, over the runs that have one. */
    public OptionalDouble firstSolution() {
        return runs.stream()
                .flatMapToDouble(run -> traces.of(run).times().limit(1))
                .average();
    }

    /** Returns the first time at which every run has a solution and their mean is at most a value, if there is one. */
    public OptionalDouble timeToReach(double value) {
        double[] times = runs.stream()
                .flatMapToDouble(run -> traces.of(run).times())
                .sorted()
                .toArray();
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (meanAt(times[middle]) <= value) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low < times.length ? OptionalDouble.of(times[low]) : OptionalDouble.empty();
    }

    /** Returns NaN while a run has no solution. */
    private double meanAt(double time) {
        return runs.stream().mapToDouble(run -> traces.of(run).at(time)).sum() / runs.size();
    }

    private double primalIntegral(Run run, double horizon) {
        double best = set.reference(run).best();
        return traces.of(run).integral(horizon, value -> berthold(value, best));
    }

    /** The primal gap of Berthold, "Measuring the impact of primal heuristics", 2013: from 0 to 1. */
    private static double berthold(double value, double best) {
        if (Double.isNaN(value) || value * best < 0) {
            return 1;
        }
        double size = Math.max(Math.abs(value), Math.abs(best));
        return Objectives.isZero(size) ? 0 : Math.abs(value - best) / size;
    }
}
