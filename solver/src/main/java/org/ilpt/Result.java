package org.ilpt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ilpt.internal.search.SearchDiagnostics;
import org.ilpt.internal.search.SearchResult;

/** The immutable outcome of a search. Only ilpt implements this, so a later release may add methods. */
public interface Result {
    /** Returns the result of another solver's search, which runs no chains. The caller has checked the solution. */
    static Result of(Status status, Optional<Solution> solution, double seconds, List<Incumbent> incumbents) {
        return of(status, solution, OptionalDouble.empty(), seconds, incumbents);
    }

    /** Returns the same for a solver that may have a {@link #bound}. */
    static Result of(
            Status status,
            Optional<Solution> solution,
            OptionalDouble bound,
            double seconds,
            List<Incumbent> incumbents) {
        return new SearchResult(
                status, solution.stream().toList(), bound, 0, seconds, incumbents, SearchDiagnostics.NONE);
    }

    /** Returns what the search established. */
    Status status();

    /** Returns the best solution, which has passed the {@link Checker}. */
    Optional<Solution> solution();

    /**
     * Returns up to {@link OptionsBuilder#poolSize} of the solutions that the search came upon: the best, and then the next best. Each has
     * passed the {@link Checker}, and any two differ in an integer variable.
     */
    List<Solution> solutions();

    /** Returns a value, in the model's own sense, that no solution is better than. It is the objective once that is proved optimal. */
    OptionalDouble bound();

    /** Returns |objective − bound| / max(|objective|, |bound|, 1), if there are both. */
    OptionalDouble gap();

    /** Returns the steps done. One step moves every chain once. */
    long steps();

    /** Returns the time of the search alone, with presolve and without reading or writing files. */
    double seconds();

    /** Returns the improvements, in order of time. */
    List<Incumbent> incumbents();

    /** Returns how the chains behaved. */
    Diagnostics diagnostics();
}
