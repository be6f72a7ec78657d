package org.ilpt.baselines.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ilpt.baselines.Models.INFINITY;

import java.util.Random;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Sense;
import org.ilpt.Status;
import org.ilpt.baselines.Baseline;
import org.ilpt.baselines.Models;
import org.ilpt.baselines.process.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What follows from CP-SAT's holding bounded integers alone. */
class CpSatTest {
    private static Result solve(ModelBuilder model) {
        return Baseline.CP_SAT.solve(
                model.build(), Options.builder().timeLimit(600).threads(1).build());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e5})
    void realRowsAndCostsOfAnySizeAgreeWithEnumeration(double size) {
        Random random = new Random(2);
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        for (int j = 0; j < 12; j++) {
            model.addBinary("x" + j, size * random.nextDouble());
        }
        for (int i = 0; i < 3; i++) {
            model.addRow("", 1 + random.nextDouble(), Math.PI);
            for (int j = 0; j < 12; j++) {
                model.addTerm(i, j, random.nextDouble());
            }
        }

        Result result = solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().objective())
                .isCloseTo(Models.optimum(model.build()).orElseThrow(), within(1e-9 * size));
    }

    @Test
    void anEquationInThirdsKeepsItsSolution() {
        ModelBuilder model = Model.builder();
        model.addTerm(model.addRow("", 100, 100), model.addInteger("x", 1, 0, 1000), 1.0 / 3);

        Result result = solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().values()).containsExactly(300);
    }

    @Test
    void aClippedModelHasNoProof() {
        ModelBuilder unbounded = Model.builder();
        unbounded.addInteger("x", -1, 0, INFINITY);
        ModelBuilder farAway = Model.builder();
        farAway.addTerm(farAway.addRow("", -INFINITY, -1e9), farAway.addInteger("x", -1, -INFINITY, 5), 1);

        assertThat(solve(unbounded).status()).isEqualTo(Status.FEASIBLE);
        assertThat(solve(farAway).solution().orElseThrow().objective()).isEqualTo(1e9);
        assertThat(solve(farAway).status()).isEqualTo(Status.FEASIBLE);
        assertThat(new Domains(unbounded.build()).warning(unbounded.build()).orElseThrow())
                .contains("'x'", "between 0 and 10000000");
    }

    @Test
    void rowsGiveTheMissingBoundsThroughOneAnother() {
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        int total = model.addInteger("total", 1, -INFINITY, INFINITY);
        int part = model.addInteger("part", 0, -INFINITY, INFINITY);
        int b = model.addBinary("b", 0);
        model.addRow("", 0, 0, new int[] {total, part}, new double[] {1, -30});
        model.addRow("", 5, 5, new int[] {part, b}, new double[] {1, -9e6});

        Result result = solve(model);

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.solution().orElseThrow().objective()).isEqualTo(270_000_150);
    }

    @Test
    void aRowGivesWayAsFarAsTheCheckerLetsIt() {
        ModelBuilder near = Model.builder().sense(Sense.MAXIMIZE);
        near.addTerm(near.addRow("", -INFINITY, 1), near.addInteger("x", 1, 0, 10), 0.33333365);
        ModelBuilder tiny = Model.builder().sense(Sense.MAXIMIZE);
        tiny.addTerm(tiny.addRow("", -INFINITY, 1e-7), tiny.addInteger("x", 1, 0, 1000), 1e-8);

        assertThat(solve(near).solution().orElseThrow().objective()).isEqualTo(3);
        assertThat(solve(tiny).solution().orElseThrow().objective()).isEqualTo(10);
    }

    @Test
    void aModelThatRoundingChangesHasNoProof() {
        ModelBuilder costs = Model.builder();
        costs.addBinary("x", 1e30);
        costs.addBinary("y", -1);
        ModelBuilder row = Model.builder();
        row.addTerm(row.addRow("", 1, 1), row.addBinary("x", 1), 1e30).addTerm(0, row.addBinary("y", 1), 1);

        assertThat(solve(costs).status()).isEqualTo(Status.FEASIBLE);
        assertThat(solve(row).status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
    }

    @Test
    void namesAVariableThatItCannotHold() {
        ModelBuilder continuous = Model.builder();
        continuous.addContinuous("flow", 1, 0, 1);
        ModelBuilder huge = Model.builder();
        huge.addInteger("debt", 1, 1e19, 1e20);

        assertThatThrownBy(() -> solve(continuous))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'flow'", "continuous", "scip");
        assertThatThrownBy(() -> solve(huge))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'debt'", "1e12", "scip");
    }

    @Test
    void hasAWorkerForEachThreadAndInterleavesALoneOne() {
        for (int threads : new int[] {1, 2, 24}) {
            var parameters = CpSatEngine.parameters(new Job(Models.small(0), 1, 0, threads));

            assertThat(parameters.getNumWorkers()).isEqualTo(threads);
            assertThat(parameters.getInterleaveSearch()).isEqualTo(threads == 1);
        }
    }

    @Test
    void aBoundInTheLogIsNeverRoundedUp() {
        assertThat(CpSatEngine.boundIn("#Bound   0.05s best:inf   next:[-17,250] initial_domain"))
                .hasValue(-17);
        assertThat(CpSatEngine.boundIn("#3 0.1s best:9e+12 next:[1.23456789e+12,9e+12] x")
                        .orElseThrow())
                .isBetween(1.2345678e12, 1.234567885e12);
        assertThat(CpSatEngine.boundIn("#Done 0.1s best:9 next:[] default_lp")).isEmpty();
    }
}
