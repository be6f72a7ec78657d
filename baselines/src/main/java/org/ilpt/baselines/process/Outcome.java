package org.ilpt.baselines.process;

/** What a solver claims when it ends by itself. */
public enum Outcome {
    /** The solution that it reported last is optimal, with no gap. */
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** It proved none of these before its memory ran out. */
    MEMORY_LIMIT,
    /** It proved none of these. */
    OPEN
}
