package org.ilpt.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.Method;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Range;
import org.ilpt.Result;
import org.ilpt.Sense;
import org.ilpt.Solution;
import org.ilpt.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled plug-ins iSCO, ReSCO, DMALA and RLSA, compiled from their files as a user's are. */
class RivalSamplersTest {
    private static final Map<String, Plugin> COMPILED = new ConcurrentHashMap<>();

    private static <T> T create(String name, Class<T> kind, Map<String, String> settings) {
        Path file = Path.of(System.getProperty("ilpt.home"), "experiments/plugins", name + ".java");
        return COMPILED.computeIfAbsent(file.toString(), Plugin::read).create(kind, settings);
    }

    /** An independent set problem on a random graph. */
    private static Model graph(int vertices, double density) {
        Random random = new Random(vertices);
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int v = 0; v < vertices; v++) {
            model.addBinary("x" + v, 1);
            for (int u = 0; u < v; u++) {
                if (random.nextDouble() < density) {
                    model.addRow("", 0, 1, new int[] {u, v}, new double[] {1, 1});
                }
            }
        }
        return model.build();
    }

    private static OptionsBuilder sa(double tau, double lambda, int steps) {
        return Options.builder()
                .method(Method.SA)
                .tau(Range.of(tau))
                .lambda(Range.of(lambda))
                .chains(1)
                .steps(steps);
    }

    private static int[] bits(Chain chain) {
        return IntStream.range(0, chain.size()).map(chain::bit).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "Isco, adaptation=0, true",
        "Isco, adaptation=0 path-length=3, true",
        "Dmala, adaptation=0, true",
        "Dmala, adaptation=0 step-size=5, true",
        "Isco, adaptation=2, false",
        "Rlsa, distance=2, false"
    })
    void justThoseThatSaySoAreExact(String name, String settings, boolean exact) {
        KernelFactory proposal = create(
                name,
                KernelFactory.class,
                Arrays.stream(settings.split(" "))
                        .map(pair -> pair.split("="))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));

        assertThat(proposal.isExact()).isEqualTo(exact);
        assertThat(Invariance.test(proposal, 20_000, 1).holds()).isEqualTo(exact);
    }

    @ParameterizedTest
    @CsvSource({"Isco, 1", "Resco, 1", "Dmala, 1", "Rlsa, 0.01"})
    void eachFindsTheOptimumAndRepeatsOnAnyThreads(String name, double tau) {
        Model model = graph(14, 0.3);
        double optimum = IntStream.range(0, 1 << 14)
                .mapToObj(set -> Solution.of(
                        model,
                        IntStream.range(0, 14).mapToDouble(j -> set >> j & 1).toArray()))
                .filter(point -> Checker.check(model, point).violations().isEmpty())
                .mapToDouble(Solution::objective)
                .max()
                .orElseThrow();
        Schedule schedule = create(name, Schedule.class, name.equals("Rlsa") ? Map.of("distance", "2") : Map.of());
        OptionsBuilder options =
                sa(tau, 1.02, 2000).chains(4).schedule(schedule).checkState(true);
        Solution best =
                Solver.solve(model, options.threads(1).build()).solution().orElseThrow();

        assertThat(best.objective()).isEqualTo(optimum);
        assertThat(Solver.solve(model, options.threads(2).build())
                        .solution()
                        .orElseThrow()
                        .values())
                .isEqualTo(best.values());
    }

    @Test
    void iscoFindsThePathLengthOfItsAcceptanceRate() {
        Schedule isco = create("Isco", Schedule.class, Map.of("decay", "1"));
        Result result = Solver.solve(
                graph(200, 0.05), sa(0.5, 1.5, 40_000).schedule(isco).build());

        assertThat(result.diagnostics().acceptanceRate().orElseThrow()).isCloseTo(0.574, within(0.02));
    }

    /** At its first α, a step from the empty set proposes over half of the vertices. */
    @Test
    void dmalaLeavesTheEmptySetOfADenseGraphOnlyIfItAdapts() {
        for (String adaptation : List.of("0", "0.03")) {
            Schedule dmala = create("Dmala", Schedule.class, Map.of("adaptation", adaptation, "step-size", "2"));
            Result result = Solver.solve(
                    graph(400, 0.15), sa(1, 1.001, 5000).schedule(dmala).build());

            assertThat(result.solution().map(Solution::objective).orElse(0.0) >= 30)
                    .isEqualTo(!adaptation.equals("0"));
        }
    }

    @Test
    void rescoReturnsToTheTemperatureOfTheHighestSpecificHeat() {
        List<Ladder> ladders = new ArrayList<>();
        Schedule resco = create("Resco", Schedule.class, Map.of("decay", "0.25"));
        Schedule spy = search -> {
            ladders.add(resco.ladder(search));
            return search.defaultLadder();
        };
        Solver.solve(graph(5, 0.5), sa(2, 1, 1).schedule(spy).build());
        Ladder ladder = ladders.get(0);
        double[] taus = new double[1000];
        for (int step = 0; step < taus.length; step++) {
            taus[step] = ladder.tau(0, new Moment(step, step / 1000.0));
            // The energy swings most widely in the 100 steps before step 400, and stands still from step 800 to 900.
            double swing = step >= 300 && step < 400 ? 10 : step >= 800 && step <= 900 ? 0 : 1;
            ladder.observe(0, step % 2 == 0 ? swing : -swing);
        }

        assertThat(taus[900]).isCloseTo(2 * Math.pow(0.25, 0.9), within(0.01));
        assertThat(taus[901]).isCloseTo(2 * Math.pow(0.25, 0.4), within(0.01));
        assertThat(taus[999]).isCloseTo(2 * Math.pow(0.25, 0.498), within(0.01));
        assertThat(ladder.reheats()).hasValue(1);
    }

    /** The descent from the random start has a huge variance, and must not pass for the peak. */
    @Test
    void rescoReheatsARealChainToWellBelowItsFirstTemperature() {
        Schedule resco = create("Resco", Schedule.class, Map.of());
        List<Double> taus = new ArrayList<>();
        Schedule spy = search -> new ForwardingLadder(resco.ladder(search)) {
            @Override
            public double tau(int rung, Moment now) {
                double tau = super.tau(rung, now);
                taus.add(tau);
                return tau;
            }
        };
        Solver.solve(graph(700, 0.15), sa(1, 1.001, 50_000).schedule(spy).build());

        assertThat(IntStream.range(1, taus.size())
                        .filter(k -> taus.get(k) > taus.get(k - 1))
                        .mapToObj(taus::get))
                .isNotEmpty()
                .allMatch(tau -> tau < 0.9);
    }

    /** So cold, a step flips each bit whose Δ is below the d-th least, none above it, and half of those that equal it. */
    @Test
    void rlsaFlipsTheBitsOfLeastDeltaAndIsNotMovedByItsRepairs() {
        KernelFactory rlsa = create("Rlsa", KernelFactory.class, Map.of("distance", "6"));
        int[] tiesKeptAndFlipped = new int[2];
        KernelFactory watched = chain -> {
            Kernel kernel = rlsa.kernel(chain);
            return () -> {
                double[] delta = IntStream.range(0, chain.size())
                        .mapToDouble(chain::delta)
                        .toArray();
                double sixth = Arrays.stream(delta).sorted().toArray()[5];
                int[] before = bits(chain);
                boolean kept = kernel.step();
                for (int j = 0; j < delta.length; j++) {
                    int flipped = before[j] ^ chain.bit(j);
                    if (delta[j] == sixth) {
                        tiesKeptAndFlipped[flipped]++;
                    } else {
                        assertThat(flipped).isEqualTo(delta[j] < sixth ? 1 : 0);
                    }
                }
                return kept;
            };
        };
        Solver.solve(graph(300, 0.1), sa(0.001, 1.25, 500).kernel(watched).build());

        int ties = tiesKeptAndFlipped[0] + tiesKeptAndFlipped[1];
        assertThat(ties).isGreaterThan(500);
        assertThat((double) tiesKeptAndFlipped[1]).isCloseTo(ties / 2.0, within(2 * Math.sqrt(ties)));
    }

    @Test
    void rlsaRepairsAChainThatIsNeverFeasibleIntoAMaximalSet() {
        Model model = graph(300, 0.1);
        KernelFactory rlsa = create("Rlsa", KernelFactory.class, Map.of("distance", "3"));
        KernelFactory watched = chain -> {
            Kernel kernel = rlsa.kernel(chain);
            return () -> {
                assertThat(chain.violation()).isPositive();
                return kernel.step();
            };
        };
        double[] best = Solver.solve(model, sa(0.01, 0.3, 500).kernel(watched).build())
                .solution()
                .orElseThrow()
                .values();

        for (int j = 0; j < best.length; j++) {
            double[] more = best.clone();
            more[j] = 1;
            assertThat(Checker.check(model, Solution.of(model, more))
                            .violations()
                            .isEmpty())
                    .isEqualTo(best[j] == 1);
        }
    }

    /** The best point is kept by a journal of flips, which an offer must not put out of step. */
    @Test
    void aStateAfterAnOfferIsStillKeptAsItIs() {
        Model model = graph(40, 0);
        KernelFactory climber = chain -> () -> {
            int[] zeros = IntStream.range(0, chain.size())
                    .filter(j -> chain.bit(j) == 0)
                    .toArray();
            if (zeros.length > 3) {
                chain.flip(zeros[zeros.length - 1]);
                chain.offer();
                chain.undo();
                chain.flip(zeros[0]);
                chain.flip(zeros[1]);
            }
            assertThat(zeros.length).isPositive();
            return true;
        };
        List<Double> last = new ArrayList<>();
        KernelFactory watched = chain -> {
            Kernel kernel = climber.kernel(chain);
            return () -> {
                last.clear();
                Arrays.stream(bits(chain)).forEach(bit -> last.add((double) bit));
                return kernel.step();
            };
        };
        Result result = Solver.solve(model, sa(1, 1, 50).kernel(watched).build());

        assertThat(Arrays.stream(result.solution().orElseThrow().values()).boxed())
                .isEqualTo(last);
    }
}
