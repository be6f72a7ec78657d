package org.ilpt.harness.methods;

import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Solver;
import org.ilpt.harness.settings.SettingScope;
import org.ilpt.harness.text.Words;

/** A method of ilpt's own solver: {@code auto}, or one of the paper's schedules. */
record SolverMethod(Method method) implements Algorithm {
    @Override
    public String id() {
        return Words.spelling(method);
    }

    @Override
    public boolean takes(SettingScope scope) {
        return switch (scope) {
            case ALL_METHODS, OWN_METHODS, SAMPLERS -> true;
            case BOUNDING, PORTFOLIOS -> method == Method.AUTO;
            default -> false;
        };
    }

    @Override
    public OptionsBuilder defaults() {
        return Options.builder().method(method);
    }

    @Override
    public Result solve(Model model, Options options) {
        return Solver.solve(model, options);
    }

    @Override
    public boolean runsInThisJvm() {
        return true;
    }

    @Override
    public double overheadSeconds() {
        return 0.2;
    }
}
