package org.ilpt.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;

/** Models of moderate size whose optimum is known by construction or by dynamic programming. All are minimised. */
public final class KnownOptima {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** A model and its optimum. */
    public record Case(String name, Model model, double optimum) {
        @Override
        public String toString() {
            return name;
        }
    }

    private KnownOptima() {}

    /** An independent set of model RB (Xu and Li): cliques with random edges between them, which spare one hidden vertex of each. */
    public static Case hiddenIndependentSet(Random random, int cliques, int size) {
        ModelBuilder model = Model.builder();
        int[] hidden = random.ints(cliques, 0, size).toArray();
        for (int c = 0; c < cliques; c++) {
            int row = model.addRow("", -INFINITY, 1);
            for (int k = 0; k < size; k++) {
                model.addTerm(row, model.addBinary("x" + c + "_" + k, -1), 1);
            }
        }
        for (int edges = (int) (0.6 * cliques * Math.log(cliques) * size * size); edges > 0; edges--) {
            int u = random.nextInt(cliques * size);
            int v = random.nextInt(cliques * size);
            if (u / size != v / size && (u % size != hidden[u / size] || v % size != hidden[v / size])) {
                model.addRow("", -INFINITY, 1, new int[] {u, v}, new double[] {1, 1});
            }
        }
        return new Case("hidden independent set", model.build(), -cliques);
    }

    /** Sets of five rows at cost 1, some of which partition the rows. Each row is covered once, or at least once. */
    public static Case hiddenPartition(Random random, int rows, int decoys, boolean exactly) {
        List<int[]> sets = new ArrayList<>();
        IntStream.range(0, rows / 5)
                .forEach(k -> sets.add(IntStream.range(5 * k, 5 * k + 5).toArray()));
        IntStream.range(0, decoys)
                .forEach(k -> sets.add(random.ints(0, rows).distinct().limit(5).toArray()));
        Collections.shuffle(sets, random);
        ModelBuilder model = Model.builder();
        IntStream.range(0, rows).forEach(i -> model.addRow("", 1, exactly ? 1 : INFINITY));
        for (int k = 0; k < sets.size(); k++) {
            int j = model.addBinary("x" + k, 1);
            Arrays.stream(sets.get(k)).forEach(i -> model.addTerm(i, j, 1));
        }
        return new Case(exactly ? "hidden partition" : "hidden cover", model.build(), rows / 5.0);
    }

    /** A knapsack whose values follow its weights closely. */
    public static Case knapsack(Random random, int items) {
        int capacity = 120 * items;
        double[] most = new double[capacity + 1];
        ModelBuilder model = Model.builder();
        int row = model.addRow("", -INFINITY, capacity);
        for (int k = 0; k < items; k++) {
            int weight = 1 + random.nextInt(1000);
            int value = weight + 90 + random.nextInt(20);
            model.addTerm(row, model.addBinary("x" + k, -value), weight);
            for (int room = capacity; room >= weight; room--) {
                most[room] = Math.max(most[room], most[room - weight] + value);
            }
        }
        return new Case("knapsack", model.build(), -most[capacity]);
    }

    /** Lot sizing with continuous production and stock, and a balance equation for each period. Its optimum is Wagner and Whitin's. */
    public static Case lotSizing(Random random, int periods) {
        double[] demand = random.doubles(periods, 10, 90).toArray();
        double[] setup = random.doubles(periods, 200, 600).toArray();
        double total = Arrays.stream(demand).sum();
        ModelBuilder model = Model.builder();
        int stock = -1;
        for (int t = 0; t < periods; t++) {
            int made = model.addContinuous("made" + t, 0, 0, INFINITY);
            model.addRow(
                    "", -INFINITY, 0, new int[] {made, model.addBinary("runs" + t, setup[t])}, new double[] {1, -total
                    });
            int balance = model.addRow("", demand[t], demand[t]);
            if (stock >= 0) {
                model.addTerm(balance, stock, 1);
            }
            stock = model.addContinuous("stock" + t, 1, 0, INFINITY);
            model.addTerm(balance, made, 1).addTerm(balance, stock, -1);
        }
        double[] fromPeriod = new double[periods + 1];
        for (int t = periods - 1; t >= 0; t--) {
            fromPeriod[t] = INFINITY;
            double cost = setup[t];
            for (int last = t; last < periods; last++) {
                cost += (last - t) * demand[last];
                fromPeriod[t] = Math.min(fromPeriod[t], cost + fromPeriod[last + 1]);
            }
        }
        return new Case("lot sizing", model.build(), fromPeriod[0]);
    }

    /** A Latin square to be completed, of which a third is given. It has no costs. */
    public static Case latinSquare(Random random, int n) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        Collections.shuffle(order, random);
        ModelBuilder model = Model.builder();
        IntStream.range(0, 3 * n * n).forEach(i -> model.addRow("", 1, 1));
        for (int cell = 0; cell < n * n; cell++) {
            int given = random.nextInt(3) == 0 ? (order.get(cell / n) + cell % n) % n : -1;
            for (int v = 0; v < n; v++) {
                int j = model.addInteger("x" + cell + "_" + v, 0, v == given ? 1 : 0, 1);
                model.addTerm(cell, j, 1)
                        .addTerm((n + cell / n) * n + v, j, 1)
                        .addTerm((2 * n + cell % n) * n + v, j, 1);
            }
        }
        return new Case("Latin square", model.build(), 0);
    }
}
