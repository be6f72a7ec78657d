package org.ilpt.reports.internal.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The traces of a folder's runs. Each is read once, when it is first asked for. */
public final class Traces {
    private final Series incumbents;
    private final Map<String, Trace> byKey = new HashMap<>();

    public Traces(ResultsFolder folder) {
        incumbents = Series.incumbents(folder);
    }

    /** Returns the trace of a run that has finished. */
    public Trace of(Run run) {
        return byKey.computeIfAbsent(run.key(), key -> {
            Outcome outcome = run.outcome().orElseThrow();
            return Trace.of(outcome.objective().isPresent() ? incumbents.of(run) : List.of(), outcome);
        });
    }

    /** Counts the traces that were asked for and are lost. */
    public long lost() {
        return byKey.values().stream().filter(Trace::lost).count();
    }
}
