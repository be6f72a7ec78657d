package org.ilpt.oracle;

import static org.ilpt.oracle.SmallModels.INFINITY;

import java.util.Random;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/** Random integer programs that are small enough to enumerate, rich in the ties and repeats that presolve looks for. */
public final class RandomPrograms {
    private RandomPrograms() {}

    public static Model next(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> sets(random, 3 + random.nextInt(8), 1 + random.nextInt(9), random.nextInt(4));
            case 1 -> SmallModels.random(random, 1 + random.nextInt(9), random.nextInt(6), 5, true);
            default -> integers(random);
        };
    }

    /** Returns packing (kind 0), covering (1), partitioning (2) or mixed (3) rows, with some variables complemented. */
    public static Model sets(Random random, int variables, int rows, int kind) {
        ModelBuilder model = Model.builder();
        boolean complements = random.nextBoolean();
        boolean[] complemented = new boolean[variables];
        for (int j = 0; j < variables; j++) {
            complemented[j] = complements && random.nextInt(3) == 0;
            int cost = kind == 3 ? random.nextInt(9) - 3 : (kind == 0 ? -1 : 1) * (1 + random.nextInt(5));
            model.addBinary("x" + j, complemented[j] ? -cost : cost);
        }
        for (int i = 0; i < rows; i++) {
            double[] coefficients = new double[variables];
            double side = 1;
            for (int j : random.ints(0, variables)
                    .distinct()
                    .limit(2 + random.nextInt(Math.min(variables - 1, 5)))
                    .toArray()) {
                coefficients[j] = complemented[j] ? -1 : 1;
                side -= complemented[j] ? 1 : 0;
            }
            int rowKind = kind == 3 ? random.nextInt(3) : kind;
            SmallModels.row(model, rowKind == 0 ? -INFINITY : side, rowKind == 1 ? INFINITY : side, coefficients);
        }
        return model.build();
    }

    /** A generalised assignment of 40 jobs to 5 agents, with its costs and its capacity rows multiplied as given. */
    public static Model assignment(double costScale, double rowScale) {
        Random random = new Random(5);
        ModelBuilder model = Model.builder();
        for (int agent = 0; agent < 5; agent++) {
            model.addRow("", -INFINITY, 330 * rowScale);
        }
        for (int job = 0; job < 40; job++) {
            int row = model.addRow("", 1, 1);
            for (int agent = 0; agent < 5; agent++) {
                int load = 1 + random.nextInt(100);
                int j = model.addBinary("x" + job + "_" + agent, (111 - load + random.nextInt(21)) * costScale);
                model.addTerm(row, j, 1).addTerm(agent, j, load * rowScale);
            }
        }
        return model.build();
    }

    /** General integers, with rows that mostly hold at a planted point. */
    private static Model integers(Random random) {
        int n = 1 + random.nextInt(6);
        ModelBuilder model = Model.builder().offset(random.nextInt(5) - 2);
        double[] planted = new double[n];
        for (int j = 0; j < n; j++) {
            int lower = random.nextBoolean() ? 0 : random.nextInt(7) - 4;
            int range = random.nextBoolean() ? 1 : random.nextInt(5);
            planted[j] = lower + random.nextInt(range + 1);
            model.addInteger("x" + j, random.nextInt(11) - 5, lower, lower + range);
        }
        double[] pattern = new double[n];
        for (int i = random.nextInt(6); i > 0; i--) {
            boolean repeat = random.nextInt(5) == 0;
            double scale = new double[] {1, 1, -1, 3, 0.25, 0.1, 1000}[random.nextInt(7)];
            double[] coefficients = new double[n];
            double activity = 0;
            for (int j = 0; j < n; j++) {
                pattern[j] = repeat ? pattern[j] : random.nextInt(3) == 0 ? 0 : random.nextInt(13) - 5;
                coefficients[j] = scale * pattern[j];
                activity += coefficients[j] * planted[j];
            }
            double below = activity - Math.abs(scale) * (random.nextInt(8) - 1) / 2;
            double above = activity + Math.abs(scale) * (random.nextInt(8) - 1) / 2;
            switch (random.nextInt(6)) {
                case 0 -> SmallModels.row(model, activity, activity, coefficients);
                case 1 -> SmallModels.row(model, below, above, coefficients);
                case 2, 3 -> SmallModels.row(model, below, INFINITY, coefficients);
                default -> SmallModels.row(model, -INFINITY, above, coefficients);
            }
        }
        return model.sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .build();
    }
}
