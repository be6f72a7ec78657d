package org.ilpt.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SolutionPoolTest {
    private static Candidate at(double cost, double... values) {
        return new Candidate(values, cost);
    }

    @Test
    void aFullPoolDropsTheMostSimilarWorseSolutionAndTakesNoCopy() {
        SolutionPool pool = SolutionPool.EMPTY;
        for (int k = 0; k < 8; k++) {
            pool = pool.with(at(k, k, k)).with(at(k, k, k));
        }
        assertThat(pool.with(at(9, 9, 9)).solutions())
                .map(Candidate::cost)
                .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0);
        assertThat(pool.with(at(1.5, 3, 0)).solutions())
                .map(Candidate::cost)
                .containsExactly(0.0, 1.0, 1.5, 2.0, 4.0, 5.0, 6.0, 7.0);
    }
}
