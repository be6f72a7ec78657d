package org.ilpt.baselines;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/** Models for the tests, and their optima by enumeration. */
public final class Models {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    private Models() {}

    /** Mixes binaries and general integers, and rows of every kind around a hidden solution. Odd seeds maximise. */
    public static Model small(int seed) {
        Random random = new Random(31L * seed);
        ModelBuilder model = Model.builder()
                .sense(seed % 2 == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE)
                .offset(1e6 * random.nextGaussian());
        int[] hidden = new int[11];
        for (int j = 0; j < hidden.length; j++) {
            boolean general = j % 4 == 0;
            model.addInteger("the same name", 10 * random.nextGaussian(), general ? -2 : 0, general ? 2 : 1);
            hidden[j] = general ? random.nextInt(5) - 2 : random.nextInt(2);
        }
        for (int[] slack : new int[][] {{0, 0}, {3, 4}, {-1, 2}, {2, -1}, {-1, -1}}) {
            int[] a = random.ints(hidden.length, -4, 5).toArray();
            int activity =
                    IntStream.range(0, a.length).map(j -> a[j] * hidden[j]).sum();
            int row = model.addRow(
                    "", slack[0] < 0 ? -INFINITY : activity - slack[0], slack[1] < 0 ? INFINITY : activity + slack[1]);
            for (int j = 0; j < a.length; j++) {
                model.addTerm(row, j, a[j]);
            }
        }
        return model.build();
    }

    /** A knapsack with 30 rows and 250 items: solutions come at once, and a proof takes days. */
    public static Model hard() {
        Random random = new Random(1);
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int i = 0; i < 30; i++) {
            model.addRow("", -INFINITY, 31_000);
        }
        for (int j = 0; j < 250; j++) {
            int[] weights = random.ints(30, 1, 1000).toArray();
            model.addBinary("x" + j, IntStream.of(weights).sum() / 30.0 + random.nextInt(500));
            for (int i = 0; i < 30; i++) {
                model.addTerm(i, j, weights[i]);
            }
        }
        return model.build();
    }

    /** A row of small knapsacks, each of which shares items with the next, so that a variable has few neighbours. */
    public static Model chain(int items) {
        Random random = new Random(1);
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int j = 0; j < items; j++) {
            model.addBinary("x" + j, 100 + random.nextInt(100));
        }
        for (int first = 0; first + 10 <= items; first += 2) {
            int row = model.addRow("", -INFINITY, 2500);
            for (int j = first; j < first + 10; j++) {
                model.addTerm(row, j, 1 + random.nextInt(999));
            }
        }
        return model.build();
    }

    public static OptionalDouble optimum(Model model) {
        double best = least(model, new int[model.variableCount()], 0);
        return best == INFINITY
                ? OptionalDouble.empty()
                : OptionalDouble.of(model.offset() + model.sense().sign() * best);
    }

    private static double least(Model model, int[] x, int next) {
        if (next == x.length) {
            return IntStream.range(0, model.rowCount()).allMatch(i -> holds(model, i, x)) ? 0 : INFINITY;
        }
        double best = INFINITY;
        for (x[next] = (int) model.lower(next); x[next] <= model.upper(next); x[next]++) {
            best = Math.min(best, model.sense().sign() * model.cost(next) * x[next] + least(model, x, next + 1));
        }
        return best;
    }

    private static boolean holds(Model model, int row, int[] x) {
        double activity = 0;
        for (int k = model.rowStart(row); k < model.rowEnd(row); k++) {
            activity += model.entryCoefficient(k) * x[model.entryVariable(k)];
        }
        return model.rowLower(row) <= activity && activity <= model.rowUpper(row);
    }

    /** Returns a public model's file. A test skips if the whole folder of public data is absent, and fails if only the file is. */
    public static Path publicFile(String name) {
        Path folder = Path.of(System.getProperty("ilpt.shared", "../../shared"));
        assumeTrue(Files.isDirectory(folder), "needs the folder of public data that the property ilpt.shared names");
        return folder.resolve("data").resolve(name);
    }
}
