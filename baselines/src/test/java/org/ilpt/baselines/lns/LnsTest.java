package org.ilpt.baselines.lns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.Sense;
import org.ilpt.Solution;
import org.ilpt.Solver;
import org.ilpt.baselines.Models;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.Message;
import org.ilpt.baselines.process.Outcome;
import org.ilpt.baselines.process.ParentChannel;
import org.ilpt.baselines.scip.OrTools;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of large neighbourhood search. Its loop runs in this JVM, for a number of steps. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "finds OR-Tools' libraries by their names on Linux")
class LnsTest {
    private static OrTools loaded;

    @BeforeAll
    static void load() {
        Loader.loadNativeLibraries();
        loaded = OrTools.bind("libscip.so.10.0", "libortools.so.9");
    }

    /** What a policy was asked, and its answer. */
    private record Step(Solution incumbent, List<Integer> variables) {
        int[] freed() {
            return variables.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    private static List<Step> steps(
            Job job, Function<Model, DestroyPolicy> policyFor, int count, double subproblemSeconds) {
        List<Step> steps = new ArrayList<>();
        DestroyPolicy policy = policyFor.apply(job.model());
        LnsEngine engine = new LnsEngine(loaded, same -> (incumbent, size, random) -> {
            if (steps.size() == count) {
                throw new CancellationException();
            }
            steps.add(new Step(
                    incumbent,
                    IntStream.of(policy.choose(incumbent, size, random)).boxed().toList()));
            return steps.get(steps.size() - 1).freed();
        });
        assertThatThrownBy(() -> engine.solve(job, silent(), new LnsEngine.Times(0, subproblemSeconds)))
                .isInstanceOf(CancellationException.class);
        return steps;
    }

    private static Solution firstSolution(Model model) {
        Options first = Options.builder().firstSolution(true).steps(1_000_000).build();
        return Solver.solve(model, first).solution().orElseThrow();
    }

    private static ParentChannel silent() {
        return new ParentChannel(new PrintStream(OutputStream.nullOutputStream()));
    }

    /** Returns the model with the same rows, in which bounds fix the variables that are not freed. */
    private static Model fixed(Model model, Solution at, int[] freed) {
        ModelBuilder copy = Model.builder().sense(model.sense()).offset(model.offset());
        for (int j = 0; j < model.variableCount(); j++) {
            int variable = j;
            boolean free = IntStream.of(freed).anyMatch(each -> each == variable);
            copy.addInteger(
                    "x" + j, model.cost(j), free ? model.lower(j) : at.value(j), free ? model.upper(j) : at.value(j));
        }
        for (int i = 0; i < model.rowCount(); i++) {
            copy.addRow("", model.rowLower(i), model.rowUpper(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                copy.addTerm(i, model.entryVariable(k), model.entryCoefficient(k));
            }
        }
        return copy.build();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachStepReachesItsNeighbourhoodsOptimumAndGrowsItIfThatIsNoBetter(boolean relaxation) {
        Model model = Models.chain(120);

        List<Step> steps = steps(
                new Job(model, 600, 1, 1, OptionalInt.of(4), Optional.empty(), Optional.empty()),
                relaxation ? LbRelaxDestroy::new : RandomDestroy::new,
                28,
                600);

        assertThat(steps.get(0).freed()).hasSize(4);
        Set<Boolean> outcomes = new HashSet<>();
        for (int s = 1; s < steps.size() && steps.get(s).freed().length <= 12; s++) {
            Step before = steps.get(s - 1);
            Solution after = steps.get(s).incumbent();
            boolean improved = after.objective() > before.incumbent().objective();
            outcomes.add(improved);
            assertThat(after.objective())
                    .isEqualTo(Models.optimum(fixed(model, before.incumbent(), before.freed()))
                            .orElseThrow());
            assertThat(steps.get(s).freed())
                    .doesNotHaveDuplicates()
                    .hasSize(before.freed().length + (improved ? 0 : 1));
        }
        assertThat(outcomes).contains(true, false);
    }

    /** All costs are equal, so most steps can only move to another solution of the same objective. */
    @ParameterizedTest
    @EnumSource(Sense.class)
    void aStepMovesAlongAPlateauAndGrowsTheNeighbourhood(Sense sense) {
        ModelBuilder builder = Model.builder().sense(sense);
        int n = 150;
        IntStream.range(0, n).forEach(j -> builder.addBinary("x" + j, -sense.sign()));
        Random random = new Random(0);
        for (int edge = 0; edge < 4 * n; edge++) {
            int u = random.nextInt(n);
            builder.addRow("", 0, 1, new int[] {u, (u + 1 + random.nextInt(n - 1)) % n}, new double[] {1, 1});
        }
        Model model = builder.build();

        List<Step> steps = steps(
                new Job(model, 600, 1, 1, OptionalInt.of(30), Optional.empty(), Optional.empty()),
                RandomDestroy::new,
                40,
                600);

        int sideways = 0;
        for (int s = 1; s < steps.size(); s++) {
            Step before = steps.get(s - 1);
            Solution after = steps.get(s).incumbent();
            double change =
                    sense.sign() * (after.objective() - before.incumbent().objective());
            assertThat(change).isNotPositive();
            assertThat(steps.get(s).freed()).hasSize(before.freed().length + (change < 0 ? 0 : 1));
            sideways += change == 0 && !after.equals(before.incumbent()) ? 1 : 0;
        }
        assertThat(sideways).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theObjectiveRowAdmitsExactlyTheSolutionsThatAreNoWorse(int seed) {
        Model model = Models.small(seed);
        Solution around = firstSolution(model);
        int[] freed = new RandomDestroy(model).choose(around, 8, new Random(seed));
        Subproblem subproblem = Subproblem.noWorse(model, around, freed);
        Model part = subproblem.model();

        for (int point = 0; point < 1 << freed.length; point++) {
            int corner = point;
            double[] values = IntStream.range(0, freed.length)
                    .mapToDouble(j -> (corner >> j & 1) == 0 ? part.lower(j) : part.upper(j))
                    .toArray();
            Solution lifted = Solution.of(model, subproblem.lift(values));
            assertThat(Checker.check(part, Solution.of(part, values)).feasible())
                    .isEqualTo(Checker.check(model, lifted).feasible() && !LnsEngine.improves(model, around, lifted));
        }
        assertThat(Checker.check(part, Solution.of(part, subproblem.start())).feasible())
                .isTrue();
    }

    @Test
    void theSeedDecidesTheNeighbourhoodsWhichHoldATenthByDefault() {
        LongFunction<int[]> first = seed -> steps(new Job(Models.chain(120), 600, seed, 1), RandomDestroy::new, 1, 600)
                .get(0)
                .freed();

        assertThat(first.apply(1)).hasSize(12).isEqualTo(first.apply(1)).isNotEqualTo(first.apply(2));
    }

    @Test
    void aNeighbourhoodOfAllVariablesProvesTheOptimum() throws IOException {
        Model model = Models.chain(16);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Job(model, 600, 0, 1, OptionalInt.of(1000), Optional.empty(), Optional.empty())
                .writeTo(new DataOutputStream(bytes));
        Job received = Job.readFrom(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        // A policy that samples may leave variables out, which would void the proof.
        LnsEngine engine = new LnsEngine(loaded, unused -> (incumbent, size, random) -> new int[] {0});
        ByteArrayOutputStream sent = new ByteArrayOutputStream();

        Outcome outcome = engine.solve(
                received, new ParentChannel(new PrintStream(sent, true, UTF_8)), new LnsEngine.Times(0, 0));

        assertThat(outcome).isEqualTo(Outcome.OPTIMAL);

        assertThat(sent.toString(UTF_8)
                        .lines()
                        .flatMap(line -> Message.parse(line).stream())
                        .filter(message -> message.kind() == Message.Kind.FOUND)
                        .map(message -> Solution.of(model, message.values(16)).objective()))
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith(Models.optimum(model).orElseThrow());
    }

    @Test
    void aSubproblemThatGetsNoTimeChangesNothing() {
        List<Step> steps = steps(new Job(Models.chain(120), 600, 1, 1), RandomDestroy::new, 3, 0);

        assertThat(steps).extracting(Step::incumbent).containsOnly(steps.get(0).incumbent());
        assertThat(steps).map(step -> step.variables().size()).containsExactly(12, 13, 14);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aSubproblemHasTheOptimumOfTheModelWithFixedVariables(int seed) {
        Model model = Models.small(seed);
        Solution around = firstSolution(model);
        int[] freed = new RandomDestroy(model).choose(around, 8, new Random(seed));

        Subproblem subproblem = new Subproblem(model, around, freed);

        double gain = Models.optimum(subproblem.model()).orElseThrow()
                - Solution.of(subproblem.model(), subproblem.start()).objective();
        assertThat(around.objective() + gain)
                .isCloseTo(Models.optimum(fixed(model, around, freed)).orElseThrow(), within(1e-7));
        assertThat(subproblem.lift(subproblem.start())).isEqualTo(around.values());
    }

    @Test
    void aSubproblemKeepsContinuousVariablesAndDropsRowsThatCannotBind() {
        ModelBuilder builder = Model.builder();
        int a = builder.addBinary("a", 1);
        int y = builder.addContinuous("y", 1, 0, Models.INFINITY);
        int b = builder.addBinary("b", 1);
        builder.addRow("", 3, Models.INFINITY, new int[] {a, y, b}, new double[] {2, 1, 1});
        builder.addRow("", 1, Models.INFINITY, new int[] {a, b}, new double[] {1, 1});
        Model model = builder.build();

        Subproblem subproblem = new Subproblem(model, Solution.of(model, 1, 1.5, 0), new int[] {b});

        assertThat(subproblem.model().rowCount()).isOne();
        assertThat(subproblem.model().rowLower(0)).isEqualTo(1);
        assertThat(subproblem.lift(new double[] {0, 1})).containsExactly(1, 0, 1);
    }

    /** With no rows, the LP spends its radius on the moves that gain most: x4 down, x1 up, x2 down. */
    @Test
    void lbRelaxFreesWhatTheRelaxationMoves() {
        ModelBuilder builder = Model.builder();
        double[] costs = {1, -7, 5, -3, 9, 2, 2, 2};
        IntStream.range(0, costs.length).forEach(j -> builder.addBinary("x" + j, costs[j]));
        Model model = builder.build();
        Solution incumbent = Solution.of(model, 0, 0, 1, 1, 1, 0, 0, 0);
        DestroyPolicy policy = new LbRelaxDestroy(model);
        Random random = new Random(0);

        assertThat(policy.choose(incumbent, 1, random)).containsExactly(4);
        assertThat(policy.choose(incumbent, 2, random)).containsExactlyInAnyOrder(4, 1);
        assertThat(policy.choose(incumbent, 4, random))
                .contains(4, 1, 2)
                .hasSize(4)
                .doesNotHaveDuplicates();
        assertThat(policy.choose(Solution.of(model, 1, 1, 0, 0, 0, 0, 0, 0), 2, random))
                .containsExactlyInAnyOrder(0, 3);
    }

    /** Within distance 2 of zero the LP gives (0.3, 0.9, 0, 0.8), so it moves more variables than are freed. */
    @Test
    void lbRelaxPrefersTheLargestMoves() {
        ModelBuilder builder = Model.builder();
        double[] limits = {0.3, 0.9, 0, 0.8};
        for (int j = 0; j < limits.length; j++) {
            builder.addBinary("x" + j, j - 9);
            builder.addTerm(builder.addRow("", -Models.INFINITY, limits[j]), j, 1);
        }
        Model model = builder.build();
        DestroyPolicy policy = new LbRelaxDestroy(model);

        for (int seed = 0; seed < 8; seed++) {
            assertThat(policy.choose(Solution.of(model, new double[4]), 2, new Random(seed)))
                    .containsExactly(1, 3);
        }
    }

    @Test
    void randomNeighbourhoodsAreUniform() {
        Model model = Models.small(0);
        DestroyPolicy policy = new RandomDestroy(model);
        Solution any = Solution.of(model, new double[11]);
        Random random = new Random(0);
        double[] share = new double[11];
        for (int draw = 0; draw < 20_000; draw++) {
            IntStream.of(policy.choose(any, 3, random)).forEach(j -> share[j] += 1 / 20_000.0);
        }

        assertThat(DoubleStream.of(share)).allSatisfy(each -> assertThat(each).isCloseTo(3 / 11.0, within(0.015)));
    }

    @ParameterizedTest
    @CsvSource({"100, 1000, 102", "10, 1000, 11", "495, 1000, 500", "750, 1000, 750", "1, 1, 1"})
    void theSizeGrowsByTwoPercentUpToHalf(int size, int integers, int next) {
        assertThat(LnsEngine.grown(size, integers)).isEqualTo(next);
    }

    @Test
    void theProtocolsTimesShrinkWithAShortLimit() {
        assertThat(LnsEngine.Times.forLimit(1000)).isEqualTo(new LnsEngine.Times(10, 120));
        assertThat(LnsEngine.Times.forLimit(50)).isEqualTo(new LnsEngine.Times(2.5, 30));
    }
}
