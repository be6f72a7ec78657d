package org.ilpt.reports.internal.stats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.format.Run;
import org.ilpt.reports.format.Series;

/** The traces of a folder's runs. Each is read once, when it is first asked for. */
public final class Traces {
    private final Function<Run, List<Series.Point>> incumbents;
    private final boolean kept;
    private final Map<String, Trace> byKey = new HashMap<>();

    public Traces(Results folder) {
        incumbents = Series.INCUMBENTS.reader(folder.path());
        kept = folder.needs(Series.INCUMBENTS);
    }

    /** Returns the trace of a run. */
    public Trace of(Run run) {
        return run.objective().isEmpty()
                ? Trace.NO_SOLUTION
                : byKey.computeIfAbsent(
                        run.key(),
                        key -> Trace.of(incumbents.apply(run), run.outcome().orElseThrow()));
    }

    /**
     * Returns a run's best value after {@code seconds}, or NaN without one. Where a packed copy of the folder would have no
     * traces, none is read, and a run has no value before its end.
     */
    double valueAt(Run run, double seconds) {
        return kept ? of(run).at(seconds) : Double.NaN;
    }

    /** Counts the traces that were asked for and are lost. */
    public long lost() {
        return byKey.values().stream().filter(Trace::lost).count();
    }
}
