package org.ilpt.internal.heuristic.lns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.Solution;
import org.ilpt.internal.heuristic.InfeasiblePoint;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.SolutionPool;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;
import org.ilpt.oracle.KnownOptima;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ElasticRepairTest {
    static List<KnownOptima.Case> models() {
        return List.of(KnownOptima.lotSizing(new Random(1), 30), KnownOptima.latinSquare(new Random(2), 7));
    }

    @ParameterizedTest
    @MethodSource("models")
    void turnsThePointNearestToZeroIntoASolution(KnownOptima.Case known) {
        Problem problem = Problem.of(known.model());
        InfeasiblePoint zero = InfeasiblePoint.of(problem, problem.nearestToZero());
        SharedState shared = new SharedState(SolutionPool.EMPTY, Optional.empty(), Optional.of(zero), 0);
        Rng rng = new Rng(0, 0);
        ElasticRepair repair = new ElasticRepair(problem, new TreeSubproblems(true, rng), rng);

        Optional<double[]> solution = IntStream.range(0, 500)
                .boxed()
                .flatMap(k -> {
                    Turn turn = new Turn(shared, 1_000_000, 0, true);
                    repair.run(turn);
                    return turn.solutions().stream();
                })
                .findFirst();

        assertThat(zero.violatedRows()).isGreaterThan(20);
        assertThat(Checker.check(known.model(), Solution.of(known.model(), solution.orElseThrow()))
                        .violations())
                .isEmpty();
    }
}
