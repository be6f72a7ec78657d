package org.ilpt.harness.cli;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.ilpt.Model;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Violation;
import org.ilpt.harness.run.CheckedSearch;
import org.ilpt.harness.settings.Algorithm;
import org.ilpt.harness.text.Words;

/** A search for a person or a modelling tool: Ctrl-C ends it, and the log has its progress and any advice. */
final class LoggedSearch {
    private LoggedSearch() {}

    /** A quiet search logs its warnings alone. */
    static Result run(Session session, Algorithm algorithm, Model model, OptionsBuilder options, boolean quiet) {
        BooleanSupplier interrupted = session.interruption().watch();
        options.stopWhen(interrupted).warningListener(session.log()::warning);
        if (!quiet) {
            SearchLog.begin(session.log(), model, algorithm, options);
        }
        Result result = CheckedSearch.REAL.solve(algorithm, model, options.build());
        if (!quiet) {
            SearchLog.end(session.log(), result.diagnostics().heuristics());
        }
        if (interrupted.getAsBoolean()) {
            session.log().line("interrupted; the result is that of the search so far");
        }
        Advice.ofUnbounded(model, result).ifPresent(session.log()::warning);
        Advice.ofFrozenChains(options.build(), result).ifPresent(session.log()::warning);
        List<Violation> violated = result.diagnostics().stillViolated();
        if (!violated.isEmpty()) {
            session.log()
                    .line("no solution was found; the nearest point still violates "
                            + Words.count(violated.size(), "row") + ":");
            ViolationText.list(violated, line -> session.log().line("  " + line));
        }
        return result;
    }
}
