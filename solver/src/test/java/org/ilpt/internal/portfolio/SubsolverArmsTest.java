package org.ilpt.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solution;
import org.ilpt.Solver;
import org.ilpt.Status;
import org.ilpt.Subsolver;
import org.ilpt.internal.heuristic.Candidate;
import org.ilpt.internal.heuristic.Heuristic;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.SolutionPool;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.heuristic.WithoutPresolve;
import org.ilpt.internal.heuristic.subsolver.GapProgress;
import org.ilpt.internal.heuristic.subsolver.WholeProblemSearch;
import org.ilpt.internal.presolve.Presolve;
import org.ilpt.internal.presolve.Presolved;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Budget;
import org.ilpt.internal.search.Incumbents;
import org.ilpt.internal.search.Rng;
import org.ilpt.oracle.KnownOptima;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A subsolver's arms on lot sizing, which has continuous variables and an optimum by dynamic programming. */
class SubsolverArmsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final KnownOptima.Case known = KnownOptima.lotSizing(new Random(1), 8);
    private final Problem problem = Problem.of(known.model());
    private final Exact session = new Exact();

    @Test
    void aSearchOfTheModelAsReadGetsItsCutoffAndGivesItsBoundAcrossPresolvesOffset() {
        Presolved presolved = Presolve.thorough(problem, () -> false).orElseThrow();
        double[] projected = presolved.project(withoutStock());
        Candidate incumbent = new Candidate(projected, presolved.problem().costOf(projected));
        Turn turn = new Turn(
                new SharedState(SolutionPool.EMPTY.with(incumbent), Optional.empty(), Optional.empty(), -INFINITY),
                1000,
                0,
                true);
        Heuristic search = new WithoutPresolve(presolved, new WholeProblemSearch(problem, session, new GapProgress()));

        search.run(turn);

        assertThat(Math.abs(presolved.offset())).isGreaterThan(1);
        assertThat(session.cutoffs)
                .singleElement()
                .satisfies(cutoff ->
                        assertThat(cutoff).isCloseTo(feasibleCost(presolved.postsolve(projected)), within(1e-6)));
        assertThat(turn.solutions()).isEmpty();
        assertThat(turn.originalSolutions())
                .singleElement()
                .satisfies(values -> assertThat(feasibleCost(values)).isCloseTo(known.optimum(), within(1e-6)));
        assertThat(turn.bound() + presolved.offset()).isCloseTo(known.optimum(), within(1e-6));
        assertThat(turn.nodeLp().orElseThrow())
                .as("the values are neither rounded nor lost in presolve")
                .hasSize(presolved.problem().variableCount())
                .containsOnly(0.25);
        assertThat(turn.work.done()).isEqualTo(1000);
        assertThat(search.isFinished()).isTrue();
    }

    @Test
    void subMipsImproveASolutionToTheOptimum() {
        Options options = Options.builder().build();
        Incumbents incumbents = new Incumbents(known.model(), problem, options, new Budget(options, () -> false));
        Findings findings = new Findings(problem, Presolved.barely(problem), incumbents, Optional.empty());
        Heuristic subMips = new SubsolverArms(new Heuristics(problem, findings, Set.of(), Optional.empty()), findings)
                .subMips(session, new Rng(0, 0));
        SharedState shared =
                SharedState.NOTHING_KNOWN.with(new Candidate(withoutStock(), feasibleCost(withoutStock())));

        for (int k = 0; k < 300 && shared.bestCost() > known.optimum() + 1e-6; k++) {
            Turn turn = new Turn(shared, 1_000_000, 0, true);
            subMips.run(turn);
            for (double[] values : turn.solutions()) {
                shared = shared.with(new Candidate(values, feasibleCost(values)));
            }
            assertThat(turn.bound()).as("a neighbourhood proves nothing").isEqualTo(-INFINITY);
        }

        assertThat(shared.bestCost()).isCloseTo(known.optimum(), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "2, 0 3", "3, 0 2 1", "6, 0 1 1 0 1 0"})
    void fullSearchesSpreadOverTheWorkersThatHaveNoSubMips(int workers, String counts) {
        Options options = Options.builder().build();
        Incumbents incumbents = new Incumbents(known.model(), problem, options, new Budget(options, () -> false));
        Findings findings = new Findings(problem, Presolved.barely(problem), incumbents, Optional.empty());
        SubsolverArms arms = new SubsolverArms(new Heuristics(problem, findings, Set.of(), Optional.empty()), findings);

        assertThat(IntStream.range(0, workers)
                        .map(w -> arms.arms(List.of(session, session, session), w, workers, new Rng(0, w))
                                .size())
                        .mapToObj(String::valueOf))
                .containsExactly(counts.split(" "));
    }

    /** Returns the solution that makes each period's demand in that period. */
    private double[] withoutStock() {
        double[] values = new double[problem.variableCount()];
        for (int t = 0; 3 * t < values.length; t++) {
            values[3 * t] = known.model().rowLower(2 * t + 1);
            values[3 * t + 1] = 1;
        }
        return values;
    }

    private double feasibleCost(double[] values) {
        Solution solution = Solution.of(known.model(), values);
        assertThat(Checker.check(known.model(), solution).violations()).isEmpty();
        return solution.objective();
    }

    /** Solves each model in one turn. */
    private static final class Exact implements Subsolver, Subsolver.Session {
        final List<Double> cutoffs = new ArrayList<>();
        private Model model = Model.builder().build();

        @Override
        public String name() {
            return "exact";
        }

        @Override
        public Role role() {
            return Role.FULL_SEARCH;
        }

        @Override
        public Session open() {
            return this;
        }

        @Override
        public boolean begin(Model next, OptionalDouble seconds) {
            model = next;
            return true;
        }

        @Override
        public void setIncumbent(Solution guide, double cutoff) {
            cutoffs.add(cutoff);
        }

        @Override
        public Optional<Solution> relaxation() {
            double[] values = new double[model.variableCount()];
            Arrays.fill(values, 0.25);
            return Optional.of(Solution.of(model, values));
        }

        @Override
        public Subsolver.Report run(double seconds) {
            Result result = Solver.solve(
                    model, Options.builder().steps(10_000_000).threads(1).build());
            assertThat(result.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
            return new Subsolver.Report(result.solution().stream().toList(), INFINITY, true);
        }
    }
}
