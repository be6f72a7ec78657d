package org.ilpt.harness.cli.solve;

import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.ilpt.Model;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.StopReason;
import org.ilpt.harness.cli.session.Session;
import org.ilpt.harness.methods.Algorithm;
import org.ilpt.harness.run.CheckedSearch;

/** A search for a person or a modelling tool: Ctrl-C ends it, and the log has its progress and any advice. */
public final class LoggedSearch {
    /** The reasons that even a quiet search logs. */
    private static final Set<StopReason> UNASKED =
            Set.of(StopReason.INTERRUPTED, StopReason.OUT_OF_MEMORY, StopReason.NUMERICAL_TROUBLE);

    private LoggedSearch() {}

    /** A quiet search logs its warnings alone. */
    public static Result run(Session session, Algorithm algorithm, Model model, OptionsBuilder options, boolean quiet) {
        BooleanSupplier interrupted = session.interruption().watch();
        options.stopWhen(interrupted).warningListener(session.log()::warning);
        if (!quiet) {
            SearchLog.begin(session.log(), model, algorithm, options);
        }
        Result result = CheckedSearch.REAL.solve(algorithm, model, options.build());
        if (!quiet) {
            SearchLog.end(session.log(), result.diagnostics().heuristics());
        }
        (interrupted.getAsBoolean() ? Optional.of(StopReason.INTERRUPTED) : result.stopReason())
                .filter(reason -> !quiet || UNASKED.contains(reason))
                .map(Explanation::of)
                .ifPresent(session.log()::line);
        Advice.ofUnbounded(model, result).ifPresent(session.log()::warning);
        Advice.ofFrozenChains(options.build(), result).ifPresent(session.log()::warning);
        Explanation.ofStatus(model, result).forEach(session.log()::line);
        return result;
    }
}
