package org.ilpt.reports.internal.stats;

import java.util.List;
import java.util.OptionalDouble;
import org.ilpt.reports.internal.read.Outcome;
import org.ilpt.reports.internal.read.Run;
import org.ilpt.reports.internal.read.Trace;
import org.ilpt.reports.internal.read.Traces;

/** How soon the finished runs of one cell found their solutions. */
public final class Speed {
    private final SetResults set;
    private final List<Run> runs;
    private final Traces traces;

    public Speed(SetResults set, Cell cell, Traces traces) {
        this.set = set;
        this.traces = traces;
        runs = cell.runs().stream().filter(run -> run.outcome().isPresent()).toList();
    }

    /** Returns the seconds that a set's primal integrals cover: the longest time that any of its runs had. */
    public static double horizon(SetResults set) {
        return set.runs().stream().mapToDouble(Speed::allowed).max().orElse(0);
    }

    /** Returns a run's time limit, or the time that it took if steps could end it. */
    static double allowed(Run run) {
        double taken = run.outcome().map(Outcome::seconds).orElse(0.0);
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
        Trace trace = traces.of(run);
        double integral = 0;
        double since = 0;
        double gap = 1;
        for (double time : trace.times().filter(time -> time < horizon).toArray()) {
            integral += gap * (time - since);
            since = time;
            gap = set.references().primalGap(run.instance(), trace.at(time));
        }
        return integral + gap * (horizon - since);
    }
}
