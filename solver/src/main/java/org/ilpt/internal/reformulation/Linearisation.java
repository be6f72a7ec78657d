package org.ilpt.internal.reformulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.internal.io.text.Messages;

/**
 * Writes disjunctions as big-M rows (Vielma, "Mixed Integer Linear Programming Formulation Techniques", 2015).
 *
 * <ul>
 *   <li>b = 1 → a·x ≤ u becomes a·x + M b ≤ u + M.
 *   <li>x ∈ {0} ∪ [l, u] becomes l z ≤ x ≤ u z, with a new binary z.
 *   <li>An SOS gets a binary z for each run of {@code type} consecutive members, with Σ z ≤ 1. A member has l s ≤ x ≤ u s, where s is the
 *       sum of z over the runs that hold it. For type 2 this is the convex combination model of a piecewise-linear function.
 * </ul>
 */
final class Linearisation {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    final List<Completion> completions = new ArrayList<>();

    private final Model stated;
    private final List<Disjunction> disjunctions;

    /** The stated model, with 0 within the bounds of each semi-continuous variable. */
    private final Model hull;

    private final ModelBuilder linear;
    private final BigM bigM;
    private final Set<String> takenNames = new HashSet<>();
    private int sets;

    Linearisation(Model stated, List<Disjunction> disjunctions) {
        this.stated = stated;
        this.disjunctions = disjunctions;
        linear = stated.toBuilder();
        boolean widened = false;
        for (Disjunction each : disjunctions) {
            if (each instanceof Disjunction.SemiContinuous semi) {
                int j = semi.variable();
                linear.setBounds(j, Math.min(0, stated.lower(j)), Math.max(0, stated.upper(j)));
                widened = true;
            }
        }
        hull = widened ? linear.build() : stated;
        bigM = new BigM(hull, disjunctions);
    }

    /** Returns the linear model. Call it once. */
    Model build() {
        for (int d = 0; d < disjunctions.size(); d++) {
            try {
                if (disjunctions.get(d) instanceof Disjunction.Indicator indicator) {
                    add(indicator);
                } else if (disjunctions.get(d) instanceof Disjunction.SemiContinuous semi) {
                    add(semi);
                } else {
                    add((Disjunction.Sos) disjunctions.get(d));
                }
            } catch (InputException e) {
                throw new InputException(String.valueOf(e.getMessage()), new Culprit(d));
            }
        }
        return linear.build();
    }

    /** A row with two sides keeps the lower, and a new row takes the upper. */
    private void add(Disjunction.Indicator indicator) {
        if (!isBinary(indicator.variable())) {
            throw new InputException("the indicator " + Messages.quote(stated.variableName(indicator.variable()))
                    + " is not binary; declare it so");
        }
        completions.add(new Completion.Rounding(indicator.variable()));
        int i = indicator.row();
        boolean hasLower = Double.isFinite(stated.rowLower(i));
        if (hasLower) {
            switchSide(indicator, -1, stated.rowLower(i), i);
        }
        if (Double.isFinite(stated.rowUpper(i))) {
            switchSide(indicator, 1, stated.rowUpper(i), hasLower ? copyRow(i, stated.rowName(i) + "_hi") : i);
        }
    }

    private int copyRow(int i, String name) {
        int row = linear.addRow(name, -INFINITY, INFINITY);
        for (int k = stated.rowStart(i); k < stated.rowEnd(i); k++) {
            linear.addTerm(row, stated.entryVariable(k), stated.entryCoefficient(k));
        }
        return row;
    }

    /** Makes {@code row} the indicator's upper side for the direction 1, and its lower for −1. */
    private void switchSide(Disjunction.Indicator indicator, int direction, double side, int row) {
        String owner = "the indicator constraint " + Messages.quote(stated.rowName(indicator.row()));
        double m = bigM.ofRow(indicator.row(), direction, side, owner);
        setSide(row, direction, indicator.value() ? direction * Upward.sum(direction * side, m) : side);
        linear.addTerm(row, indicator.variable(), direction * (indicator.value() ? m : -m));
    }

    private void add(Disjunction.SemiContinuous semi) {
        int j = semi.variable();
        double lower = stated.lower(j);
        double upper = stated.upper(j);
        if (lower <= 0 && upper >= 0) {
            return;
        }
        String name = "semi_" + stated.variableName(j);
        String owner = "the semi-continuous variable " + Messages.quote(stated.variableName(j));
        int on = addBinary(name);
        // The bound that is nearer to 0 is the constraint itself. Only the other is a big-M.
        int outwards = lower > 0 ? 1 : -1;
        addVariableBound(name, j, -outwards, lower > 0 ? -lower : upper, on);
        addVariableBound(name, j, outwards, bigM.ofVariable(j, outwards, owner), on);
        completions.add(new Completion.NearerPart(j, lower, upper, on));
    }

    private void add(Disjunction.Sos set) {
        sets++;
        int[] members = set.members().stream().mapToInt(j -> j).toArray();
        if (members.length <= set.type()) {
            return;
        }
        String name = "sos_" + (set.name().isEmpty() ? String.valueOf(sets) : set.name());
        String owner = set.name().isEmpty() ? "SOS number " + sets : "the SOS " + Messages.quote(set.name());
        int[] runs = new int[members.length - set.type() + 1];
        int choice = linear.addRow(name, -INFINITY, 1);
        for (int r = 0; r < runs.length; r++) {
            runs[r] = set.type() == 1 && isBinary(members[r]) ? members[r] : addBinary(name + "_" + (r + 1));
            linear.addTerm(choice, runs[r], 1);
        }
        for (int k = 0; k < members.length; k++) {
            int j = members[k];
            int[] holders = Arrays.copyOfRange(runs, Math.max(0, k - set.type() + 1), Math.min(runs.length, k + 1));
            String stem = name + "_" + stated.variableName(j);
            if (holders[0] != j && hull.lower(j) < 0) {
                addVariableBound(stem, j, -1, bigM.ofVariable(j, -1, owner), holders);
            }
            if (holders[0] != j && hull.upper(j) > 0) {
                addVariableBound(stem, j, 1, bigM.ofVariable(j, 1, owner), holders);
            }
        }
        completions.add(new Completion.LargestRun(members, runs));
    }

    /** Adds direction · x ≤ bound · Σ switches. */
    private void addVariableBound(String stem, int variable, int direction, double bound, int... switches) {
        int row = linear.addRow(stem + (direction > 0 ? "_hi" : "_lo"), -INFINITY, INFINITY);
        setSide(row, direction, 0);
        linear.addTerm(row, variable, 1);
        for (int z : switches) {
            linear.addTerm(row, z, -direction * bound);
        }
    }

    private void setSide(int row, int direction, double side) {
        linear.setSides(row, direction > 0 ? -INFINITY : side + 0.0, direction > 0 ? side + 0.0 : INFINITY);
    }

    private boolean isBinary(int j) {
        return hull.isInteger(j) && hull.lower(j) >= 0 && hull.upper(j) <= 1;
    }

    /** Its name is new, so that solution files can tell the variables apart. */
    private int addBinary(String wanted) {
        if (takenNames.isEmpty()) {
            IntStream.range(0, stated.variableCount()).forEach(j -> takenNames.add(stated.variableName(j)));
        }
        String name = wanted;
        while (!takenNames.add(name)) {
            name = wanted + "#" + takenNames.size() + name.substring(wanted.length());
        }
        return linear.addBinary(name, 0);
    }
}
