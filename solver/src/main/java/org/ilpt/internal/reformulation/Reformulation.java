package org.ilpt.internal.reformulation;

import java.util.List;
import org.ilpt.Model;

/** A model with disjunctions, and the linear model that stands for it. That has the same variables and rows first, and then its own. */
public final class Reformulation {
    /** The model without its disjunctions: an indicator's row is a plain one, and a semi-continuous variable has the bounds of its nonzero range. */
    public final Model stated;

    public final List<Disjunction> disjunctions;
    public final Model linear;

    private final List<Completion> completions;

    /** Throws an {@link org.ilpt.InputException}, whose cause is a {@link Culprit}, if the bounds allow no reformulation. */
    public Reformulation(Model stated, List<Disjunction> disjunctions) {
        this.stated = stated;
        this.disjunctions = List.copyOf(disjunctions);
        Linearisation rows = new Linearisation(stated, this.disjunctions);
        linear = rows.build();
        completions = rows.completions;
    }

    /** Computes the added variables from the stated ones, in place, and rounds each indicator that passes for an integer. */
    public void complete(double[] values) {
        completions.forEach(completion -> completion.apply(values));
    }
}
