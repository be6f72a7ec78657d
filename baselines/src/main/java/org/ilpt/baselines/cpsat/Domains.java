package org.ilpt.baselines.cpsat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.InputException;
import org.ilpt.Model;

/** A finite range of integers for each variable, as CP-SAT needs. A missing bound is derived from the rows where they give one. A range may be empty. */
public final class Domains {
    /** A bound beyond this counts as none, because CP-SAT adds up the sizes of all ranges in 64 bits. */
    private static final double LARGEST_BOUND = 1e12;

    /** How far a variable may go on a side without a bound. CP-SAT uses the same for the MIPs that it reads itself. */
    private static final double REACH = 1e7;

    private static final int MOST_ROUNDS = 20;
    private static final double ROUNDING = 1e-13;

    private final long[] lower;
    private final long[] upper;
    private final List<Integer> clipped = new ArrayList<>();

    /** Takes a model that passed {@link #requireIntegers}. */
    public Domains(Model model) {
        int n = model.variableCount();
        double[] low = new double[n];
        double[] high = new double[n];
        for (int j = 0; j < n; j++) {
            low[j] = model.lower(j) < -LARGEST_BOUND
                    ? Double.NEGATIVE_INFINITY
                    : Math.ceil(model.lower(j) - IntegerSum.TOLERANCE);
            high[j] = model.upper(j) > LARGEST_BOUND
                    ? Double.POSITIVE_INFINITY
                    : Math.floor(model.upper(j) + IntegerSum.TOLERANCE);
        }
        boolean changed = IntStream.range(0, n).anyMatch(j -> Double.isInfinite(high[j] - low[j]));
        for (int round = 0; changed && round < MOST_ROUNDS; round++) {
            changed = false;
            for (int i = 0; i < model.rowCount(); i++) {
                changed |= derive(model, i, 1, low, high);
                changed |= derive(model, i, -1, low, high);
            }
        }
        lower = new long[n];
        upper = new long[n];
        for (int j = 0; j < n; j++) {
            lower[j] = (long) (Double.isInfinite(low[j]) ? Math.min(high[j], 0) - REACH : low[j]);
            upper[j] = (long) (Double.isInfinite(high[j]) ? Math.max(low[j], 0) + REACH : high[j]);
            if (Double.isInfinite(high[j] - low[j])) {
                clipped.add(j);
            }
        }
    }

    /** Tightens the variables that lack a bound by a row's upper side, or with the sign −1 by its lower, and tells whether any changed. */
    private static boolean derive(Model model, int i, int sign, double[] low, double[] high) {
        double slack = sign * (sign > 0 ? model.rowUpper(i) : model.rowLower(i));
        double size = Math.abs(slack);
        int unbounded = 0;
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
            double least = least(model, k, sign, low, high);
            unbounded += Double.isInfinite(least) ? 1 : 0;
            slack -= Double.isInfinite(least) ? 0 : least;
            size += Double.isInfinite(least) ? 0 : Math.abs(least);
        }
        slack += Checker.rowTolerance(model, i) + ROUNDING * size;
        boolean changed = false;
        for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
            int j = model.entryVariable(k);
            double a = sign * model.entryCoefficient(k);
            double least = least(model, k, sign, low, high);
            double limit = (slack + (Double.isInfinite(least) ? 0 : least)) / a;
            boolean applies = unbounded == (Double.isInfinite(least) ? 1 : 0)
                    && (model.lower(j) < -LARGEST_BOUND || model.upper(j) > LARGEST_BOUND)
                    && Math.abs(limit) <= LARGEST_BOUND;
            if (applies && a > 0 && Math.floor(limit) < high[j]) {
                high[j] = Math.floor(limit);
                changed = true;
            } else if (applies && a < 0 && Math.ceil(limit) > low[j]) {
                low[j] = Math.ceil(limit);
                changed = true;
            }
        }
        return changed;
    }

    private static double least(Model model, int entry, int sign, double[] low, double[] high) {
        double a = sign * model.entryCoefficient(entry);
        return a * (a > 0 ? low : high)[model.entryVariable(entry)];
    }

    /** Returns one line for the user if some range leaves out values that the model may allow. */
    public Optional<String> warning(Model model) {
        return clipped.stream()
                .findFirst()
                .map(j -> "neither its bounds nor a row limit the variable '" + model.variableName(j) + "'"
                        + (clipped.size() > 1 ? " and " + (clipped.size() - 1) + " more" : "")
                        + ", so cp-sat keeps it between " + lower[j] + " and " + upper[j]
                        + " and may miss better solutions; give it bounds");
    }

    /** Tells whether the model would pass {@link #requireIntegers}. */
    public static boolean canHold(Model model) {
        try {
            requireIntegers(model);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    /** Throws {@link InputException} for the first variable that no such range can stand for. */
    public static void requireIntegers(Model model) {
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
        return !clipped.isEmpty();
    }

    private static InputException refusal(Model model, int variable, String fault) {
        return new InputException("cp-sat cannot hold the variable '" + model.variableName(variable) + "', which "
                + fault + "; use the method scip for this model");
    }
}
