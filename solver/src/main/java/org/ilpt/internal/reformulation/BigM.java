package org.ilpt.internal.reformulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Finds the constant with which a binary variable switches a row off. It is never negative, and never too small. */
final class BigM {
    /** From this size on, the rows are searched for a smaller M than the stated bounds give. */
    private static final double LARGE = 1e6;

    /** Adding a larger M would round the side by a good part of the checker's tolerance. */
    private static final double LARGEST_WHOLE = 1e15;

    private static final double LARGEST_FRACTIONAL = 1e9;

    private final Model model;
    private final List<Disjunction> disjunctions;
    private final UpwardBounds stated;
    private @Nullable UpwardBounds implied;

    /** Takes a model in which the bounds of each semi-continuous variable include 0. */
    BigM(Model model, List<Disjunction> disjunctions) {
        this.model = model;
        this.disjunctions = disjunctions;
        stated = new UpwardBounds(model);
    }

    /**
     * Returns an M with direction · x ≤ M.
     *
     * @param owner names the constraint in a refusal
     */
    double ofVariable(int variable, int direction, String owner) {
        double bound = direction > 0 ? model.upper(variable) : -model.lower(variable);
        double bigM = least(bounds -> bounds.most(variable, direction));
        if (Double.isInfinite(bigM)) {
            throw unbounded(owner, variable, direction);
        }
        return usable(bound < LARGE ? Math.min(Math.max(0, bound), bigM) : bigM, 0, owner);
    }

    /** Returns an M with direction · (a·x − side) ≤ M. */
    double ofRow(int row, int direction, double side, String owner) {
        double bigM = least(bounds -> Upward.sum(bounds.mostActivity(row, direction), Upward.datum(-direction * side)));
        for (int k = model.rowStart(row); k < model.rowEnd(row) && Double.isInfinite(bigM); k++) {
            if (Double.isInfinite(implied().mostTerm(k, direction))) {
                throw unbounded(owner, model.entryVariable(k), stated.directionOf(k, direction));
            }
        }
        return usable(bigM, side, owner);
    }

    private double least(ToDoubleFunction<UpwardBounds> need) {
        double bigM = need.applyAsDouble(stated);
        if (bigM >= LARGE) {
            bigM = Math.min(bigM, need.applyAsDouble(implied()));
        }
        return coarse(Math.max(0, bigM));
    }

    private UpwardBounds implied() {
        if (implied == null) {
            implied = ImpliedBounds.of(model, disjunctions);
        }
        return implied;
    }

    /** Rounds up to hundredths, or from 100 on to a whole number, so that no rounding residue becomes a coefficient. */
    private static double coarse(double bigM) {
        return Upward.isExact(bigM) || Double.isInfinite(bigM)
                ? bigM
                : new BigDecimal(bigM)
                        .setScale(bigM < 100 ? 2 : 0, RoundingMode.CEILING)
                        .doubleValue();
    }

    private static double usable(double bigM, double side, String owner) {
        boolean whole = side == Math.rint(side) && bigM == Math.rint(bigM);
        if (bigM >= (whole ? LARGEST_WHOLE : LARGEST_FRACTIONAL)) {
            throw new InputException("the bounds give " + owner + " a big-M of " + Numbers.format(bigM)
                    + ", which is too large to be exact; tighten its variables' bounds");
        }
        return bigM;
    }

    private InputException unbounded(String owner, int variable, int direction) {
        return new InputException(
                owner + " has no finite big-M, as " + Messages.quote(model.variableName(variable)) + " has no "
                        + (direction > 0 ? "upper" : "lower") + " bound, stated or found from the rows; give it one");
    }
}
