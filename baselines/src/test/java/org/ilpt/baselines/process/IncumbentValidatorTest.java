package org.ilpt.baselines.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.ilpt.Incumbent;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Sense;
import org.ilpt.Status;
import org.junit.jupiter.api.Test;

class IncumbentValidatorTest {
    private final IncumbentValidator validator =
            new IncumbentValidator(model(), 10, Options.builder().build());

    /** Maximise x + 2y with x + y at most 5. */
    private static Model model() {
        ModelBuilder model = Model.builder().sense(Sense.MAXIMIZE);
        int row = model.addRow("", 0, 5);
        model.addTerm(row, model.addInteger("x", 1, 0, 9), 1).addTerm(row, model.addContinuous("y", 2, 0, 9), 1);
        return model.build();
    }

    private void offer(double seconds, double... values) {
        validator.offer(seconds, values);
    }

    @Test
    void keepsOnlyImprovementsMadeInTime() {
        offer(1, 1, 0);
        offer(2, 0, 0.5);
        offer(3, 0, 0);
        offer(10, 0, 2);
        offer(10.001, 0, 5);

        Result result = validator.result(Outcome.OPTIMAL, 10.002);

        assertThat(result.incumbents()).containsExactly(new Incumbent(1, 0, 1), new Incumbent(10, 0, 4));
        assertThat(result.solution().orElseThrow().values()).containsExactly(0, 2);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void keepsTheTightestBoundMadeInTimeAndNonePastTheSolution() {
        validator.offerBound(1, 9);
        validator.offerBound(2, 12);
        validator.offerBound(11, 5);
        assertThat(validator.result(Outcome.OPEN, 11).bound()).hasValue(9);

        offer(3, 0, 2);
        validator.offerBound(4, 3.9999999);
        assertThat(validator.result(Outcome.OPEN, 11).bound()).hasValue(4);
    }

    @Test
    void aLateProofDoesNotCount() {
        assertThat(validator.result(Outcome.INFEASIBLE, 9).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(validator.result(Outcome.INFEASIBLE, 11).status()).isEqualTo(Status.UNKNOWN);
    }

    @Test
    void roundsIntegerVariablesAlone() {
        offer(1, 2.9999999, 1.0000001);

        assertThat(validator.result(Outcome.OPEN, 2).solution().orElseThrow().values())
                .containsExactly(3, 1.0000001);
    }

    @Test
    void keepsUnroundedValuesWhenRoundingBreaksARow() {
        offer(1, 2.999995, 2.000005);

        assertThat(validator.result(Outcome.OPEN, 2).solution().orElseThrow().values())
                .containsExactly(2.999995, 2.000005);
    }

    @Test
    void aSolutionThatFailsTheCheckerVoidsTheProof() {
        offer(1, 1, 1);
        offer(2, 0, 6);

        Result result = validator.result(Outcome.OPTIMAL, 3);

        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.solution().orElseThrow().objective()).isEqualTo(3);
    }

    @Test
    void aLineCutOffByAKillIsNoMessage() {
        String line = Message.found(1, new double[] {1, 2}).toLine();

        for (int length = 0; length < line.length(); length++) {
            assertThat(Message.parse(line.substring(0, length))).isEmpty();
        }
    }
}
