package org.ilpt.harness.cli.modelling;

import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solution;

/** The ends of a search that modelling tools tell apart. A gap that the user has asked for counts as solved, as it does for CBC and AMPL's drivers. */
enum ToolOutcome {
    OPTIMAL,
    WITHIN_GAP,
    INFEASIBLE,
    UNBOUNDED,
    STOPPED_WITH_SOLUTION,
    STOPPED_WITHOUT;

    static ToolOutcome of(Result result, Options options) {
        return switch (result.status()) {
            case OPTIMAL -> OPTIMAL;
            case INFEASIBLE -> INFEASIBLE;
            case UNBOUNDED -> UNBOUNDED;
            case UNKNOWN -> STOPPED_WITHOUT;
            case FEASIBLE ->
                options.acceptsGap(
                                result.solution().stream()
                                        .mapToDouble(Solution::objective)
                                        .findFirst(),
                                result.bound())
                        ? WITHIN_GAP
                        : STOPPED_WITH_SOLUTION;
        };
    }
}
