package org.ilpt.internal.io.combinatorial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ilpt.ReadAs;

/**
 * A small random problem in a random spelling, with its meaning by definition.
 *
 * @param weights each variable's, in the model's order
 * @param feasible tells whether the variables in a bit mask are a solution
 */
public record CombinatorialSample(String text, List<Double> weights, IntPredicate feasible) {
    public static CombinatorialSample of(ReadAs problem, Random random) {
        int n = 4 + random.nextInt(5);
        return switch (problem) {
            case INDEPENDENT_SET, VERTEX_COVER, CLIQUE -> graph(problem, n, random);
            case COVER_BY_ROWS, COVER_BY_COLUMNS -> cover(problem == ReadAs.COVER_BY_ROWS, n, random);
            case STEINER_TRIPLES -> triples(n, random);
            case AUCTION -> auction(n, random);
        };
    }

    private static CombinatorialSample graph(ReadAs problem, int n, Random random) {
        boolean dimacs = random.nextBoolean();
        int first = dimacs ? 1 : random.nextInt(2);
        String gap = dimacs ? oneOf(random, " ", "\t ") : oneOf(random, " ", "\t", ",", "; ");
        List<Integer> edges = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (int u = 0; u < n; u++) {
            for (int v = u + 1; v < n; v++) {
                // A list of edges has no isolated vertex.
                if (random.nextInt(3) == 0 || (!dimacs && v == u + 1)) {
                    edges.add(1 << u | 1 << v);
                    String key = dimacs ? oneOf(random, "e ", "E  ") : "";
                    lines.add(key + (u + first) + gap + (v + first));
                    if (random.nextInt(4) == 0) {
                        lines.add(key + (v + first) + gap + (u + first));
                    }
                }
            }
        }
        String header = "p " + oneOf(random, "edge ", "col ") + n + " " + (random.nextBoolean() ? edges : lines).size();
        List<Double> weights = new ArrayList<>(Collections.nCopies(n, 1.0));
        for (int v = 0; dimacs && v < n; v++) {
            if (random.nextBoolean()) {
                weights.set(v, random.nextInt(40) / 4.0);
                lines.add(oneOf(random, "n ", "v ") + (v + 1) + " " + weights.get(v));
            }
        }
        lines.addAll(List.of("", dimacs ? oneOf(random, "c", "c e 1 2") : oneOf(random, "# 1 2", "% 3")));
        Collections.shuffle(lines, random);
        // The list's first edge cannot be taken for its counts.
        lines.add(0, dimacs ? header : first + gap + (first + 1));
        IntPredicate feasible = set -> switch (problem) {
            case INDEPENDENT_SET -> edges.stream().noneMatch(edge -> (edge & set) == edge);
            case VERTEX_COVER -> edges.stream().allMatch(edge -> (edge & set) != 0);
            default ->
                edges.stream().filter(edge -> (edge & set) == edge).count()
                        == (long) Integer.bitCount(set) * (Integer.bitCount(set) - 1) / 2;
        };
        return new CombinatorialSample(String.join("\n", lines) + "\n", weights, feasible);
    }

    private static CombinatorialSample cover(boolean byRows, int n, Random random) {
        List<Integer> rows =
                random.ints(1 + random.nextInt(6), 1, 1 << n).boxed().toList();
        List<Double> costs = random.ints(n, 1, 9).asDoubleStream().boxed().toList();
        List<Integer> numbers = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            numbers.add(costs.get(j).intValue());
            int column = j;
            if (!byRows) {
                addList(numbers, IntStream.range(0, rows.size()).filter(i -> (rows.get(i) >> column & 1) == 1));
            }
        }
        if (byRows) {
            rows.forEach(row -> addList(numbers, members(row)));
        }
        String body = numbers.stream()
                .map(number -> number + oneOf(random, " ", " ", "  ", " \n "))
                .collect(Collectors.joining());
        return new CombinatorialSample(" " + rows.size() + " " + n + "\n" + body, costs, covers(rows));
    }

    private static CombinatorialSample triples(int n, Random random) {
        List<Integer> rows = random.ints(0, 1 << n)
                .filter(row -> Integer.bitCount(row) == 3)
                .limit(1 + random.nextInt(6))
                .boxed()
                .toList();
        String body = rows.stream()
                .map(row -> members(row).mapToObj(j -> " " + (j + 1)).collect(Collectors.joining()) + "\n")
                .collect(Collectors.joining());
        return new CombinatorialSample(n + " " + rows.size() + "\n" + body, Collections.nCopies(n, 1.0), covers(rows));
    }

    private static CombinatorialSample auction(int n, Random random) {
        int dummies = random.nextInt(3);
        List<Integer> bundles = random.ints(n, 1, 1 << (4 + dummies)).boxed().toList();
        List<Double> prices = random.ints(n, 1, 999).mapToObj(k -> k / 8.0).toList();
        StringBuilder text = new StringBuilder("%% An auction\n\ngoods 4\nbids " + n + "\n");
        text.append(dummies > 0 || random.nextBoolean() ? "dummy " + dummies + "\n" : "");
        for (int bid = 0; bid < n; bid++) {
            text.append(bid).append('\t').append(prices.get(bid));
            members(bundles.get(bid)).forEach(good -> text.append('\t').append(good));
            text.append(oneOf(random, "\t#\n", "\n#\n", " #\n% a comment\n"));
        }
        IntPredicate disjoint =
                set -> members(set).map(bundles::get).map(Integer::bitCount).sum()
                        == Integer.bitCount(members(set).map(bundles::get).reduce(0, (a, b) -> a | b));
        return new CombinatorialSample(text.toString(), prices, disjoint);
    }

    private static void addList(List<Integer> numbers, IntStream fromZero) {
        List<Integer> items = fromZero.mapToObj(k -> k + 1).toList();
        numbers.add(items.size());
        numbers.addAll(items);
    }

    private static IntPredicate covers(List<Integer> rows) {
        return set -> rows.stream().allMatch(row -> (row & set) != 0);
    }

    static IntStream members(int set) {
        return IntStream.range(0, Integer.SIZE).filter(j -> (set >> j & 1) == 1);
    }

    private static String oneOf(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
