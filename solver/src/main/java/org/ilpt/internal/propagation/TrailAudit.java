package org.ilpt.internal.propagation;

import java.util.stream.IntStream;
import org.ilpt.internal.problem.DebugSolution;
import org.ilpt.internal.problem.Problem;

/** Checks a trail's bounds, conflicts and learned clauses against a {@link DebugSolution}, for as long as the search must keep that. */
final class TrailAudit {
    private final Trail trail;
    private final DebugSolution solution;
    private final double cost;
    private boolean released;

    TrailAudit(Trail trail, Problem problem, DebugSolution solution) {
        this.trail = trail;
        this.solution = solution;
        cost = solution.cost(problem).high();
    }

    /** From now on the search may exclude solutions that cost more than this. */
    void releaseAbove(double cutoff) {
        released |= cost > cutoff;
    }

    /** Requires that the first bound which the solution violates is a decision, and that there is one if there is a conflict. */
    void checkTrail(boolean conflict) {
        int entry = 0;
        while (entry < trail.size && meets(trail.literal[entry], trail.value[entry])) {
            entry++;
        }
        if (entry == trail.size) {
            require(!conflict, "a conflict");
        } else {
            require(
                    trail.level[entry] > 0 && trail.reason[entry] == null,
                    "the propagated bound " + trail.value[entry] + " of literal " + trail.literal[entry]);
        }
    }

    void checkClause(Clause clause) {
        require(
                IntStream.range(0, clause.literals.length).anyMatch(k -> meets(clause.literals[k], clause.values[k])),
                "a learned clause");
    }

    private boolean meets(int literal, double value) {
        return solution.meets(literal >> 1, 1 - 2 * (literal & 1), value);
    }

    private void require(boolean holds, String deduction) {
        if (!holds && !released) {
            throw DebugSolution.excludedBy(deduction);
        }
    }
}
