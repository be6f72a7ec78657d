package org.ilpt.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import org.ilpt.ModelBuilder;
import org.ilpt.internal.problem.Problem;
import org.ilpt.oracle.SmallModels;
import org.junit.jupiter.api.Test;

class PartitionCrossoverTest {
    @Test
    void takesEachLinkedGroupWholeFromItsBetterParent() {
        ModelBuilder model = SmallModels.binaries(1, 5, 1, 9, 2, 0);
        SmallModels.row(model, 1, 1, 1, 1, 0, 0, 0, 0);
        SmallModels.row(model, 2, 2, 0, 1, 1, 0, 0, 1);
        SmallModels.row(model, 2, 2, 0, 0, 0, 1, 1, 1);
        double[] first = {1, 0, 1, 1, 0, 1};
        double[] second = {0, 1, 0, 0, 1, 1};
        assertThat(PartitionCrossover.of(Problem.of(model.build()), first, second))
                .containsExactly(1, 0, 1, 0, 1, 1);
    }

    @Test
    void takesOnlyTheFeasibleGroupsFromAnInfeasibleParent() {
        ModelBuilder model = SmallModels.binaries(5, 1, 5, 1);
        SmallModels.row(model, 1, 1, 1, 1, 0, 0);
        SmallModels.row(model, 1, 1, 0, 0, 1, 1);
        double[] solution = {1, 0, 1, 0};
        double[] infeasible = {0, 0, 0, 1};
        assertThat(PartitionCrossover.of(Problem.of(model.build()), solution, infeasible))
                .containsExactly(1, 0, 0, 1);
    }
}
