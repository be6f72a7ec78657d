package org.ilpt.oracle;

import java.util.function.Predicate;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.tempering.schedule.Tempering;

/** Runs a schedule on this thread, so that a test can stop it at an exact look at its budget, whatever the clock says. */
public final class Unwatched {
    private Unwatched() {}

    public static Result sample(Model model, Options options, Predicate<Incumbents> stop) {
        Incumbents[] incumbents = new Incumbents[1];
        Budget budget = new Budget(options, () -> stop.test(incumbents[0]));
        Problem program = Problem.of(model);
        incumbents[0] = new Incumbents(model, program, options, budget);
        return incumbents[0].result(Tempering.solve(model, program, options, budget, incumbents[0]));
    }
}
