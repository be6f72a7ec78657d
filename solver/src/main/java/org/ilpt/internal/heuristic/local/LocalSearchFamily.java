package org.ilpt.internal.heuristic.local;

import java.util.List;

/** The configurations of one kind of local search, for a {@link Multistart}. */
public interface LocalSearchFamily {
    List<Configuration> configurations();

    /** Returns the configuration for the first run from a user's start. */
    Configuration polishing();

    /** Returns a run's length as a share of the work of all runs before it. */
    double growth();

    default boolean usesDuals() {
        return true;
    }

    default boolean usesCores() {
        return usesDuals();
    }
}
