package org.ilpt.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/** A small random model, and one of the texts that spell it. All its numbers are quarters, so sums are exact. */
public record Sample(Model model, String text) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final List<String> NAMES =
            List.of("x", "X", "e1", "y[1,2]", "z(a-b)", "a.b", "café", "inflow", "_c#1", "w[-1]", "binx", "st1", "Ω");
    private static final List<String> MPS_NAMES = List.of("RHS", "ENDATA", "*b", "c$1", "7", "a+b", "N", "1e5");
    private static final List<String> FIXED_NAMES = List.of("x 1", "x  1", "a b c", "é 2", "x 1 2");

    /** Returns a sample in {@code lp}, {@code mps}, {@code fixed.mps}, {@code opb} or {@code nl}. */
    public static Sample of(String format, Random random) {
        if (format.equals("opb")) {
            return opb(new Layouts(random));
        } else if (format.equals("nl")) {
            Model model = NlLayouts.reordered(model(new ArrayList<>(NAMES), random));
            return new Sample(model, new String(new NlLayouts(false, random).write(model), UTF_8));
        }
        List<String> names = new ArrayList<>(NAMES);
        names.addAll(format.equals("lp") ? List.of() : MPS_NAMES);
        names.addAll(format.equals("fixed.mps") ? FIXED_NAMES : List.of());
        Model model = model(names, random);
        return new Sample(
                model,
                format.equals("lp")
                        ? new LpLayouts(model, random).text()
                        : new MpsLayouts(model, format.equals("fixed.mps"), random).text());
    }

    private static Model model(List<String> names, Random random) {
        Collections.shuffle(names, random);
        ModelBuilder builder = Model.builder().offset(quarter(random));
        builder.sense(random.nextBoolean() ? Sense.MAXIMIZE : Sense.MINIMIZE);
        int variables = 1 + random.nextInt(6);
        for (String name : names.subList(0, variables)) {
            double lower = new double[] {0, 0, -INFINITY, quarter(random)}[random.nextInt(4)];
            double upper =
                    (Double.isFinite(lower) ? lower : -3) + new double[] {0, 1, 1, 5, INFINITY}[random.nextInt(5)];
            if (random.nextBoolean()) {
                builder.addInteger(name, quarter(random), lower, upper);
            } else {
                builder.addContinuous(name, quarter(random), lower, upper);
            }
        }
        Collections.shuffle(names, random);
        for (String name : names.subList(0, random.nextInt(5))) {
            double side = quarter(random);
            double width = new double[] {0, 2.5, INFINITY}[random.nextInt(3)];
            int row = random.nextBoolean()
                    ? builder.addRow(name, side, side + width)
                    : builder.addRow(name, side - width, side);
            for (int k = 0; k < 3; k++) {
                builder.addTerm(row, random.nextInt(variables), (1 + random.nextInt(8)) * (k == 0 ? -0.25 : 3));
            }
        }
        return builder.build();
    }

    private static double quarter(Random random) {
        return (random.nextInt(25) - 12) / 4.0;
    }

    private static Sample opb(Layouts layout) {
        Random random = layout.random;
        int rows = random.nextInt(4);
        int variables = 1 + random.nextInt(4);
        StringBuilder text = new StringBuilder(layout.oneOf("", "* #variable= 4 #constraint= " + rows + "\n"));
        ModelBuilder builder = Model.builder();
        text.append(layout.keyword("min:", "min :"));
        int offset = 0;
        for (int j = 0; j < variables; j++) {
            int cost = random.nextInt(9) - 4;
            builder.addBinary("x" + j, cost);
            offset -= literal(text, layout, cost, j);
        }
        builder.offset(offset);
        for (int i = 0; i < rows; i++) {
            text.append(layout.oneOf(";\n", " ;\n* x\n", ";"));
            int side = random.nextInt(9) - 4;
            int kind = random.nextInt(3);
            builder.addRow("", kind == 0 ? -INFINITY : side, kind == 1 ? INFINITY : side);
            for (int k = 0; k < 3; k++) {
                int j = random.nextInt(variables);
                int coefficient = random.nextInt(9) - 4;
                builder.addTerm(i, j, coefficient);
                side -= literal(text, layout, coefficient, j);
            }
            text.append(List.of(" <= ", " >=", "= ").get(kind)).append(side);
        }
        return new Sample(builder.build(), text + ";");
    }

    /** Spells {@code c x} as it is or as {@code -c ~x}, and returns the constant that the latter lacks. */
    private static int literal(StringBuilder text, Layouts layout, int coefficient, int j) {
        boolean negated = layout.random.nextBoolean();
        int written = negated ? -coefficient : coefficient;
        text.append(layout.oneOf(" ", "\n", "\t")).append(written < 0 ? "" : layout.oneOf("+", ""));
        text.append(written).append(layout.blank()).append(negated ? "~x" : "x").append(j);
        return negated ? coefficient : 0;
    }
}
