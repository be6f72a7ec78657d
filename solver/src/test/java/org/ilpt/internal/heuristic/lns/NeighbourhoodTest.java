package org.ilpt.internal.heuristic.lns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.ilpt.internal.heuristic.Candidate;
import org.ilpt.internal.heuristic.SharedState;
import org.ilpt.internal.heuristic.Turn;
import org.ilpt.internal.lp.Relaxation;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.search.Rng;
import org.ilpt.internal.search.Work;
import org.ilpt.oracle.SmallModels;
import org.junit.jupiter.api.Test;

class NeighbourhoodTest {
    private final Problem problem =
            Problem.of(SmallModels.binaries(1, 1, 1, 1, 1, 1).build());
    private final double[] centre = new double[6];

    @Test
    void rinsFirstFreesWhereTheRootOrTheLatestNodeDiffersFromTheSolution() {
        Turn turn = new Turn(SharedState.NOTHING_KNOWN, 0, 0, false);
        turn.publish(new Relaxation(new double[] {0.5, 0.5, 0, 0, 0, 0}, new double[0], true, 1));
        turn.publishNodeLp(new double[] {0, 0, 0, 0.5, 0, 1});
        SharedState shared = turn.shared.after(turn).with(new Candidate(centre, 0));
        SharedState later = shared.after(new Turn(shared, 0, 0, false));

        assertThat(firstTwo(later)).containsExactlyInAnyOrder(0, 1);
        assertThat(firstTwo(later.atNodeLp())).containsExactlyInAnyOrder(3, 5);
    }

    private int[] firstTwo(SharedState shared) {
        Ranking ranking = new Ranking(problem, 2, new Rng(0, 0), new Work(Long.MAX_VALUE));
        Neighbourhood.RINS.choose(ranking, centre, shared);
        return Arrays.copyOf(ranking.order(), 2);
    }
}
