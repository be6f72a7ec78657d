package org.ilpt;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Another solver, which {@link Method#AUTO} runs in turns among its own heuristics. Its solutions are checked. Its bounds are
 * taken on trust, to a relative 1e-6.
 */
public interface Subsolver {
    /** What a subsolver is given to search. */
    enum Role {
        /** The whole presolved model, for a bound and a proof. Several such searches go to different threads, while there are enough. */
        FULL_SEARCH,
        /** One neighbourhood of the best solutions after another. */
        SUB_MIPS,
        /** The whole presolved model, if it has integer variables alone, and while it has no solution. */
        FIRST_SOLUTION
    }

    /** Returns its name for the log. */
    String name();

    Role role();

    /** Returns a new session. Each of the search's threads may ask for one. The owner frees what they hold once the search has returned. */
    Session open();

    /** Searches one model at a time, on one core, and only during {@link #run}. One thread calls it at a time. */
    interface Session {
        /**
         * Gives up any earlier model, and takes one that minimises.
         *
         * @param seconds the time of running after which this search should end, if there is a limit
         * @return false if it cannot take the model, after which it gets no other
         */
        boolean begin(Model model, OptionalDouble seconds);

        /** Hears that only objectives below a cutoff are wanted. The guide is near a solution of that value, and need not be feasible. */
        void setIncumbent(Solution guide, double cutoff);

        /** Goes on for about {@code seconds}, or until the search ends. */
        Report run(double seconds);

        /**
         * Returns the optimum of an LP relaxation that the last turn solved, with any cutting planes and at any node. A full search
         * may give one to guide the neighbourhoods. Nothing is deduced from it.
         */
        default Optional<Solution> relaxation() {
            return Optional.empty();
        }
    }

    /**
     * What a turn of a session has found.
     *
     * @param bound an objective that no solution is below, apart from those that were reported or are not below the cutoff. It is
     *     infinity once there are no others, and minus infinity if nothing is known
     * @param ended whether the search of this model is over, with or without a proof
     */
    record Report(List<Solution> solutions, double bound, boolean ended) {
        public Report {
            solutions = List.copyOf(solutions);
        }
    }
}
