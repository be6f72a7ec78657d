package org.ilpt;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ilpt.internal.search.SearchResult;

/**
 * The state of a search at an improvement, or after some seconds without one. Values are in the model's own sense.
 *
 * @param objective that of the best solution, if there is one
 * @param bound a value that no solution is better than, if one is known
 * @param heuristic the name of what has just found that solution, or nothing if it is not new
 */
public record Progress(
        double seconds, long step, OptionalDouble objective, OptionalDouble bound, Optional<String> heuristic) {
    /** Returns the gap as {@link Result#gap} defines it. */
    public OptionalDouble gap() {
        return SearchResult.gap(objective, bound);
    }
}
