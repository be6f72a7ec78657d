package org.ilpt;

import java.util.Optional;
import org.ilpt.internal.auto.Auto;
import org.ilpt.internal.program.BinaryEncoding;
import org.ilpt.internal.program.Program;
import org.ilpt.internal.schedule.Tempering;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Ending;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Proof;
import org.ilpt.internal.search.Watch;

/** Searches pure integer programs. It prints nothing and keeps no state, so several threads may call it at once. */
public final class Solver {
    private Solver() {}

    /** Searches with the default options: {@link Method#AUTO} on every core, for 10 seconds at most. */
    public static Result solve(Model model) {
        return solve(model, Options.builder().build());
    }

    /** Returns the line with which {@link #solve} would refuse to search the model by a method, if it would. */
    public static Optional<String> refusal(Model model, Method method) {
        try {
            Program program = Program.of(model);
            if (method != Method.AUTO && !program.hasEmptyRange()) {
                new BinaryEncoding(program, model::variableName);
            }
            return Optional.empty();
        } catch (InputException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /**
     * Searches until the budget is spent, and returns the best solution that it found.
     *
     * <p>Another thread ends the search early through {@link OptionsBuilder#stopWhen}, or by interrupting this one. The
     * best solution so far is then returned, and the interrupt stays set. The search runs on daemon threads of its own. On
     * a huge model they may outlive the call by the rest of a pass over the matrix.
     *
     * @throws InputException if the method cannot take the model, as with a continuous variable
     */
    public static Result solve(Model model, Options options) {
        Watch watch = new Watch(options);
        Budget budget = watch.budget();
        Program program = Program.of(model);
        Incumbents incumbents = new Incumbents(model, program, options, budget);
        return watch.over(
                () -> {
                    if (program.hasEmptyRange()) {
                        return new Ending(Proof.NO_SOLUTION, 0);
                    }
                    return options.method() == Method.AUTO
                            ? Auto.solve(program, options, budget, incumbents)
                            : new Tempering(model, program, options, budget, incumbents).run();
                },
                incumbents);
    }
}
