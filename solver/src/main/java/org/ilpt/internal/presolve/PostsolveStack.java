package org.ilpt.internal.presolve;

import java.util.ArrayList;
import java.util.List;

/** The variables that presolve has substituted, each with the equality that gives its value. They come back in reverse order. */
final class PostsolveStack {
    /** Says that {@code pivot * x[variable] + values · x[indices] = side}. */
    @SuppressWarnings("ArrayRecordComponent")
    record Definition(
            int variable,
            double pivot,
            int[] indices,
            double[] values,
            double side,
            double lower,
            double upper,
            boolean integer) {}

    /** What the substitutions have taken out of the objective. */
    double offset;

    private final List<Definition> definitions = new ArrayList<>();

    void push(Definition definition) {
        definitions.add(definition);
    }

    /** Fills in the substituted variables. */
    void restore(double[] x) {
        for (int d = definitions.size() - 1; d >= 0; d--) {
            Definition definition = definitions.get(d);
            double rest = definition.side();
            for (int k = 0; k < definition.indices().length; k++) {
                rest -= definition.values()[k] * x[definition.indices()[k]];
            }
            double value = rest / definition.pivot();
            x[definition.variable()] = Math.max(
                            definition.lower(),
                            Math.min(definition.upper(), definition.integer() ? Math.rint(value) : value))
                    + 0.0;
        }
    }
}
