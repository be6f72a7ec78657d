package org.ilpt.oracle;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/** Models for the searches' tests. Between them they have every kind of row that a search tells apart. */
public final class SmallModels {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private SmallModels() {}

    /** Six bits with pair, covering, packing and partitioning rows only. */
    public static Model unitRows() {
        ModelBuilder model = binaries(1, -0.5, 0.8, -1.2, 0.3, 0.6);
        row(model, 1, INFINITY, 1, 1, 0, 0, 0, 0);
        row(model, -1, INFINITY, 0, -1, 0, -1, 0, 0);
        row(model, -INFINITY, 0, 0, 0, 1, 0, -1, 0);
        row(model, 1, INFINITY, 0, 0, 1, 0, 1, 1);
        row(model, -INFINITY, 1, 1, 0, 1, 1, 0, 0);
        row(model, 1, 1, 0, 1, 0, 0, 1, 1);
        return model.build();
    }

    /** Six bits, maximised, with an equality, a range and real coefficients beside a packing row. */
    public static Model generalRows() {
        ModelBuilder model = binaries(0.7, -0.4, 1.1, 0.2, -0.9, 0.5).sense(Sense.MAXIMIZE);
        row(model, 1, 1, 1, 0.5, -0.5, 1, 0, 0);
        row(model, 0.25, 1, 0, 0.75, 0.25, -0.5, 1.25, 0);
        row(model, -INFINITY, 1.3, 0.4, 0, 0.9, 0, 0.3, 0.7);
        row(model, -INFINITY, 1, 0, 1, 0, 1, 0, 1);
        return model.build();
    }

    /** Returns independent copies of a binary model. Variable j of copy c has the number {@code j * copies + c}. */
    public static Model copies(Model block, int copies) {
        ModelBuilder model = binaries(IntStream.range(0, block.variableCount() * copies)
                .mapToDouble(j -> block.cost(j / copies))
                .toArray());
        for (int copy = 0; copy < copies; copy++) {
            for (int i = 0; i < block.rowCount(); i++) {
                int row = model.addRow("", block.rowLower(i), block.rowUpper(i));
                for (int p = block.rowStart(i); p < block.rowEnd(i); p++) {
                    model.addTerm(row, block.entryVariable(p) * copies + copy, block.entryCoefficient(p));
                }
            }
        }
        return model.sense(block.sense()).build();
    }

    public static ModelBuilder binaries(double... costs) {
        ModelBuilder model = Model.builder();
        for (int j = 0; j < costs.length; j++) {
            model.addBinary("x" + j, costs[j]);
        }
        return model;
    }

    public static void row(ModelBuilder model, double lower, double upper, double... coefficients) {
        int row = model.addRow("", lower, upper);
        for (int j = 0; j < coefficients.length; j++) {
            model.addTerm(row, j, coefficients[j]);
        }
    }

    /** Returns a binary model with random rows of up to {@code width} variables, general ones only if asked. */
    public static Model random(Random random, int variables, int rows, int width, boolean general) {
        ModelBuilder model = binaries(random.doubles(variables, -3, 3).toArray());
        List<Integer> order = IntStream.range(0, variables).boxed().collect(Collectors.toList());
        for (int i = 0; i < rows; i++) {
            Collections.shuffle(order, random);
            int length = Math.min(variables, 1 + random.nextInt(width));
            double[] coefficients = new double[variables];
            int kind = random.nextInt(general ? 6 : 3);
            double sign = random.nextBoolean() ? 1 : -1;
            for (int j : order.subList(0, general ? length : Math.max(2, length))) {
                coefficients[j] = switch (kind) {
                    case 3 -> random.nextBoolean() ? 1 : -1;
                    case 4 -> random.nextInt(9) - 3;
                    case 5 -> random.nextGaussian();
                    default -> sign;
                };
            }
            double side = kind < 3 ? sign : random.nextInt(4) - 1;
            switch (kind < 3 ? kind : random.nextInt(4)) {
                case 0 -> row(model, side, INFINITY, coefficients);
                case 1 -> row(model, -INFINITY, side, coefficients);
                case 2 -> row(model, side, side, coefficients);
                default -> row(model, side, side + 1.5, coefficients);
            }
        }
        return model.sense(random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .build();
    }
}
