package org.ilpt.baselines;

import org.ilpt.InputException;
import org.ilpt.Model;

/** A finite range of integers for each variable, as CP-SAT needs. A range may be empty. */
final class Domains {
    /** A bound beyond this counts as none, because CP-SAT adds up the sizes of all ranges in 64 bits. */
    private static final double LARGEST_BOUND = 1e12;

    /** How far a variable may go on a side without a bound. CP-SAT uses the same for the MIPs that it reads itself. */
    private static final double REACH = 1e7;

    private final long[] lower;
    private final long[] upper;
    private boolean clipped;

    /** Takes a model that passed {@link #requireIntegers}. */
    Domains(Model model) {
        lower = new long[model.variableCount()];
        upper = new long[model.variableCount()];
        for (int j = 0; j < lower.length; j++) {
            double low = Math.ceil(model.lower(j) - IntegerSum.SLACK);
            double high = Math.floor(model.upper(j) + IntegerSum.SLACK);
            lower[j] = (long) (low < -LARGEST_BOUND ? Math.min(high, 0) - REACH : low);
            upper[j] = (long) (high > LARGEST_BOUND ? Math.max(low, 0) + REACH : high);
            clipped |= low < -LARGEST_BOUND || high > LARGEST_BOUND;
        }
    }

    /** Tells whether the model would pass {@link #requireIntegers}. */
    static boolean canHold(Model model) {
        try {
            requireIntegers(model);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** Throws {@link InputException} for the first variable that no such range can stand for. */
    static void requireIntegers(Model model) {
        for (int j = 0; j < model.variableCount(); j++) {
            if (!model.isInteger(j)) {
                throw refusal(model, j, "is continuous");
            }
            if (model.lower(j) > LARGEST_BOUND || model.upper(j) < -LARGEST_BOUND) {
                throw refusal(model, j, "must lie beyond 1e12 in size");
            }
        }
    }

    long lower(int variable) {
        return lower[variable];
    }

    long upper(int variable) {
        return upper[variable];
    }

    /** Returns a limit on the variable's absolute value, which is at least 1. */
    double magnitude(int variable) {
        return (double) Math.max(1, Math.max(Math.abs(lower[variable]), Math.abs(upper[variable])));
    }

    /** Tells whether some range leaves out values that the model allows. */
    boolean isClipped() {
        return clipped;
    }

    private static InputException refusal(Model model, int variable, String fault) {
        return new InputException("cp-sat cannot hold the variable '" + model.variableName(variable) + "', which "
                + fault + "; use the method scip for this model");
    }
}
