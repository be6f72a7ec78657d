package org.ilpt.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/** Small random models with every kind of variable, rich in what presolve looks for. Most rows hold at a planted point. None is unbounded. */
public final class RandomMixedModels {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Random random;
    private final ModelBuilder model = Model.builder();
    private final List<Double> planted = new ArrayList<>();
    private final List<Integer> binaries = new ArrayList<>();
    private final boolean mixed;
    private final double costScale;

    private RandomMixedModels(Random random) {
        this.random = random;
        mixed = random.nextInt(3) > 0;
        costScale = pick(1, 1, 0.25, 0.37, 1000);
    }

    public static Model next(Random random) {
        RandomMixedModels maker = new RandomMixedModels(random);
        int size = 2 + random.nextInt(random.nextInt(4) == 0 ? 24 : 8);
        for (int k = 0; k < size; k++) {
            maker.addVariable();
        }
        for (int k = random.nextInt(size + 3); k > 0; k--) {
            maker.addRow();
        }
        return maker.model
                .offset(random.nextInt(5))
                .sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .build();
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    private double cost() {
        return random.nextInt(4) == 0 ? 0 : costScale * (random.nextInt(21) - 10);
    }

    private int add(boolean integer, double cost, double lower, double upper, double value) {
        planted.add(value);
        String name = "x" + planted.size();
        return integer ? model.addInteger(name, cost, lower, upper) : model.addContinuous(name, cost, lower, upper);
    }

    private void addVariable() {
        double lower = pick(0, 0, -3, 2);
        int range = 1 + random.nextInt(9);
        switch (random.nextInt(mixed ? 5 : 3)) {
            case 0, 1 -> binaries.add(add(true, cost(), 0, 1, Math.floorDiv(random.nextInt(3), 2)));
            case 2 -> add(true, cost(), lower, lower + range, lower + random.nextInt(range + 1));
            case 3 ->
                add(false, cost(), lower, lower + range * pick(1, 1.5), lower + random.nextInt(2 * range + 1) / 2.0);
            default -> addFixedCharge(range);
        }
    }

    /** Adds a flow with no bound of its own, which a binary switches on. */
    private void addFixedCharge(int capacity) {
        int open = add(true, cost(), 0, 1, random.nextInt(2));
        int flow = add(false, cost(), 0, INFINITY, planted.get(open) * random.nextInt(capacity + 1));
        binaries.add(open);
        model.addRow("", -INFINITY, 0, new int[] {flow, open}, new double[] {1, -capacity * pick(1, 1, 50)});
    }

    private void addRow() {
        if (binaries.size() > 1 && random.nextInt(3) == 0) {
            addCardinality();
            return;
        }
        int[] variables = random.ints(0, planted.size())
                .distinct()
                .limit(1 + random.nextInt(Math.min(planted.size(), 5)))
                .toArray();
        double scale = pick(1, 1, 1, 0.5, 0.1, 20);
        double[] coefficients = new double[variables.length];
        double activity = 0;
        for (int k = 0; k < variables.length; k++) {
            coefficients[k] = scale * pick(1, 1, -1, -1, 2, -2, 3, 5, -7);
            activity += coefficients[k] * planted.get(variables[k]);
        }
        double below = activity - scale * (random.nextInt(12) - 1) / 2;
        double above = activity + scale * (random.nextInt(12) - 1) / 2;
        switch (random.nextInt(8)) {
            case 0, 1 -> model.addRow("", activity, activity, variables, coefficients);
            case 2 -> model.addRow("", Math.min(below, above), above, variables, coefficients);
            case 3 -> model.addRow("", below, INFINITY, variables, coefficients);
            case 4 -> model.addRow("", -INFINITY, above, variables, coefficients);
            case 5 -> addDefined(variables, coefficients, activity, -INFINITY);
            case 6 -> addDefined(variables, coefficients, activity, Math.floor(activity) - random.nextInt(3));
            default -> addMaximum(variables, coefficients, activity);
        }
    }

    /** Adds a variable that equals a sum. */
    private void addDefined(int[] variables, double[] coefficients, double activity, double lower) {
        int row = model.addRow("", 0, 0, variables, coefficients);
        model.addTerm(row, add(!mixed, cost(), lower, INFINITY, activity), -1);
    }

    /** Adds a variable that is at least a sum, and that a second row keeps from rising for ever. */
    private void addMaximum(int[] variables, double[] coefficients, double activity) {
        int above = add(!mixed, cost(), pick(0, -INFINITY), INFINITY, Math.max(0, Math.ceil(activity)));
        model.addTerm(model.addRow("", -INFINITY, 0, variables, coefficients), above, -1);
        model.addRow("", -INFINITY, planted.get(above) + 9, new int[] {above, 0}, new double[] {1, 1});
    }

    private void addCardinality() {
        int[] variables = random.ints(0, binaries.size())
                .distinct()
                .limit(2 + random.nextInt(Math.min(binaries.size() - 1, 3)))
                .map(binaries::get)
                .toArray();
        double[] signs = new double[variables.length];
        double side = 1;
        for (int k = 0; k < signs.length; k++) {
            signs[k] = pick(1, 1, 1, -1);
            side += Math.min(0, signs[k]);
        }
        int kind = random.nextInt(6);
        model.addRow("", kind < 4 ? -INFINITY : side, kind == 4 ? INFINITY : side, variables, signs);
    }
}
