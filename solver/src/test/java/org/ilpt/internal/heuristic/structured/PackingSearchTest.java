package org.ilpt.internal.heuristic.structured;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ilpt.AutoPart;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Solver;
import org.ilpt.Status;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.heuristic.local.LocalSearch;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches and the bound for packings, against an exhaustive search of the independent sets. */
class PackingSearchTest {
    /** The sizes lie around the 64 bits of a word. */
    @ParameterizedTest
    @CsvSource({"5, 0.5", "63, 0.4", "64, 0.3", "65, 0.5", "128, 0.6", "150, 0.7"})
    void eachSearchReachesTheOptimumWhicheverVariablesAreComplemented(int n, double density) {
        Random random = new Random(n);
        Graph graph = Graph.of(n, (u, v) -> u + v == 1 || random.nextDouble() < density);
        Model model = graph.model(v -> 1, 1, v -> v % 3 == 0);
        Problem problem = Problem.of(model);
        ConflictGraph conflicts = ConflictGraph.of(problem).orElseThrow();
        DenseGraph dense = new DenseGraph(conflicts);
        long optimum = (n + 2) / 3 - graph.heaviest(v -> 1);

        for (PackingFamily family : List.of(
                PackingFamily.swaps(dense),
                PackingFamily.vertexPenalties(dense),
                PackingFamily.edgeWeights(conflicts))) {
            double[] conflicting = random.ints(n, 0, 2).asDoubleStream().toArray();
            LocalSearch search = family.exploring().factory().make(problem, new double[0], conflicting, new Rng(n, 0));
            for (int step = 0; step < 30_000; step++) {
                search.cool(step / 30_000.0);
                search.step();
                if (step % 300 == 0) {
                    search.audit();
                }
            }

            Solution best = Solution.of(model, search.point().best());
            assertThat(Checker.check(model, best).violations()).isEmpty();
            assertThat(best.objective()).as(search.getClass().getSimpleName()).isEqualTo((double) optimum);
        }
    }

    /** Vertices 0 and 1 are hubs, whose tightness rises to 98 and falls back. */
    @Test
    void aTightnessOfSixteenOrMoreIsNotTakenForASmallOne() {
        Model model = Graph.of(100, (u, v) -> (u < 2) != (v < 2)).model(v -> 1, 1, v -> false);
        DenseGraph graph = new DenseGraph(ConflictGraph.of(Problem.of(model)).orElseThrow());
        IndependentSet set = new IndependentSet(graph, new double[100], new Rng(0, 0));

        for (int round = 0; round < 2; round++) {
            for (int v = 2; v < 100; v++) {
                set.insert(v);
                set.audit();
                assertThat(set.looseCount()).isEqualTo(99 - v + (v == 2 ? 2 : 0));
                assertThat(set.anyTwoTight() != IndependentSet.NONE).isEqualTo(v == 3);
            }
            if (round == 0) {
                set.clear();
            } else {
                set.insert(0);
            }
            set.audit();
            assertThat(set.size()).isEqualTo(round);
        }
    }

    /** The weights are whole numbers, tenths, or millionths beside one large weight. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10, 1_000_000})
    void theCliqueCoverIsABoundAfterEveryCliqueAndIsTightOnDisjointCliquesOfAnyWeights(int denominator) {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            int n = 2 + random.nextInt(20);
            boolean disjoint = seed % 2 == 0;
            double density = random.nextDouble();
            Graph graph = Graph.of(n, (u, v) -> disjoint ? u % 3 == v % 3 : random.nextDouble() < density);
            long[] weights = random.longs(n, 0, 8).toArray();
            weights[0] += (long) denominator * denominator;
            IntPredicate complemented = v -> weights[v] % 3 == 0;
            long constant = IntStream.range(0, n)
                    .filter(complemented)
                    .mapToLong(v -> weights[v])
                    .sum();
            BigDecimal optimum = BigDecimal.valueOf(constant - graph.heaviest(v -> weights[v]))
                    .divide(BigDecimal.valueOf(denominator));
            Problem problem = Problem.of(graph.model(v -> weights[v], denominator, complemented));
            CliqueCover cover = new CliqueCover(ConflictGraph.of(problem).orElseThrow());

            double bound = Double.NaN;
            while (!cover.isFinished()) {
                Turn turn = new Turn(SharedState.NOTHING_KNOWN, 1, 0, true);
                cover.run(turn);
                bound = turn.bound();
                assertThat(new BigDecimal(bound)).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            }
            if (disjoint) {
                assertThat(bound)
                        .isGreaterThan(optimum.doubleValue()
                                - 1e-12 * LongStream.of(weights).sum() / denominator);
            }
        }
    }

    @Test
    void autoProvesAPlantedSetOptimalFromEdgesInAnyOrder() {
        Random random = new Random(1);
        List<Integer> place = new ArrayList<>(IntStream.range(0, 300).boxed().toList());
        Collections.shuffle(place, random);
        Graph graph = Graph.of(300, (u, v) -> {
            boolean planted = place.get(u) % 15 == 0 && place.get(v) % 15 == 0;
            return place.get(u) / 15 == place.get(v) / 15 || (!planted && random.nextDouble() < 0.15);
        });

        Result result = Solver.solve(
                graph.model(v -> 1, 1, v -> false),
                Options.builder().chains(1).steps(100_000).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).hasValue(-20);
    }

    /** As in Brockington and Culberson's graphs, the members of the best set have a higher degree than the other vertices. */
    @Test
    void vertexPenaltiesFindASetThatIsHiddenAmongHighDegrees() {
        Random random = new Random(1);
        Graph graph = Graph.of(400, (u, v) -> {
            int hidden = (u < 28 ? 1 : 0) + (v < 28 ? 1 : 0);
            return hidden < 2 && random.nextDouble() < (hidden == 1 ? 0.32 : 0.25);
        });

        Model model = graph.model(v -> 1, 1, v -> false);
        OptionsBuilder options = Options.builder().chains(1).steps(150_000).target(-28);

        Result with = Solver.solve(model, options.build());
        Result without =
                Solver.solve(model, options.without(Set.of(AutoPart.WEIGHTING)).build());

        assertThat(with.solution().orElseThrow().objective()).isEqualTo(-28);
        assertThat(without.solution().orElseThrow().objective()).isGreaterThan(-28);
    }

    @ParameterizedTest
    @CsvSource({"17, 1, false, true", "18, 1, true, true", "18, 2, false, false"})
    void theSwapsNeedAHighDegreeAndEqualWeights(int n, long firstWeight, boolean dense, boolean edgeWeights) {
        Model clique = Graph.of(n, (u, v) -> true).model(v -> v == 0 ? firstWeight : 1, 1, v -> false);

        ConflictGraph graph = ConflictGraph.of(Problem.of(clique)).orElseThrow();

        assertThat(DenseGraph.of(graph).isPresent()).isEqualTo(dense);
        assertThat(graph.suitsEdgeWeights()).isEqualTo(edgeWeights);
    }

    private record Graph(List<BitSet> neighbours) {
        static Graph of(int n, BiPredicate<Integer, Integer> edge) {
            List<BitSet> neighbours =
                    IntStream.range(0, n).mapToObj(v -> new BitSet()).toList();
            for (int u = 0; u < n; u++) {
                for (int v = 0; v < u; v++) {
                    boolean joined = edge.test(u, v);
                    neighbours.get(u).set(v, joined);
                    neighbours.get(v).set(u, joined);
                }
            }
            return new Graph(neighbours);
        }

        /** Minimises minus the weight of the set. A complemented variable is 1 outside the set, and adds its weight as a constant. */
        Model model(IntToLongFunction weight, int denominator, IntPredicate complemented) {
            ModelBuilder model = Model.builder();
            double[] sign = IntStream.range(0, neighbours.size())
                    .mapToDouble(v -> complemented.test(v) ? -1 : 1)
                    .toArray();
            for (int u = 0; u < sign.length; u++) {
                model.addBinary("x" + u, -sign[u] * (double) weight.applyAsLong(u) / denominator);
                for (int v : neighbours.get(u).get(0, u).stream().toArray()) {
                    model.addRow("", Double.NEGATIVE_INFINITY, (sign[u] + sign[v]) / 2, new int[] {u, v}, new double[] {
                        sign[u], sign[v]
                    });
                }
            }
            return model.build();
        }

        long heaviest(IntToLongFunction weight) {
            BitSet all = new BitSet();
            all.set(0, neighbours.size());
            return heaviest(all, weight);
        }

        private long heaviest(BitSet allowed, IntToLongFunction weight) {
            long best = 0;
            for (int v = allowed.nextSetBit(0); v >= 0; v = allowed.nextSetBit(v + 1)) {
                BitSet rest = allowed.get(0, v);
                rest.andNot(neighbours.get(v));
                best = Math.max(best, weight.applyAsLong(v) + heaviest(rest, weight));
            }
            return best;
        }
    }
}
