package org.ilpt.internal.presolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.oracle.SmallModels.INFINITY;
import static org.ilpt.oracle.SmallModels.binaries;
import static org.ilpt.oracle.SmallModels.row;

import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.internal.problem.Problem;
import org.ilpt.internal.problem.VariableType;
import org.junit.jupiter.api.Test;

/** That each reduction happens. That none loses an optimum is tested against enumeration, through the solver. */
class PresolveTest {
    private static Presolved presolve(ModelBuilder model) {
        return Presolve.thorough(Problem.of(model.build()), () -> false).orElseThrow();
    }

    @Test
    void singletonRowsAndPropagationBecomeBounds() {
        ModelBuilder model = Model.builder();
        model.addInteger("a", -1, -INFINITY, INFINITY);
        model.addInteger("b", -1, 0, INFINITY);
        row(model, -7, INFINITY, 2, 0);
        row(model, -INFINITY, 10, 2, 3);
        Problem problem = presolve(model).problem();
        assertThat(problem.rowCount()).isEqualTo(1);
        assertThat(problem.lower).containsExactly(-3, 0);
        assertThat(problem.upper).containsExactly(5, 5);
    }

    @Test
    void scaledAndNegatedCopiesMergeAndRedundantRowsGo() {
        ModelBuilder model = binaries(1, 2, -3, 4);
        row(model, 2000, INFINITY, 1000, 1000, 1000, 1000);
        row(model, -1.6, INFINITY, -0.5, -0.5, -0.5, -0.5);
        row(model, -INFINITY, 9, 1, 2, 3, 3);
        Problem problem = presolve(model).problem();
        assertThat(problem.rowLower).containsExactly(2);
        assertThat(problem.rowUpper).containsExactly(3);
    }

    @Test
    void aBigCoefficientIsCappedAtWhatTheRowNeeds() {
        ModelBuilder model = binaries(-1, -2, 1);
        row(model, -INFINITY, 0, 2, 3, -9999);
        Problem problem = presolve(model).problem();
        assertThat(problem.rows.value).containsExactly(2, 3, -5);
        assertThat(problem.rowUpper).containsExactly(0);
    }

    @Test
    void dominatedAndUnopposedColumnsAreFixedAndComeBack() {
        ModelBuilder model = binaries(2, 2, 2, 3, -1);
        row(model, 1, INFINITY, 1, 1, 0, 1, 0);
        row(model, 1, INFINITY, 0, 1, 1, 0, 0);
        row(model, 1, INFINITY, 1, 0, 1, 1, 0);
        Presolved reduction = presolve(model);
        assertThat(reduction.postsolve(new double[] {1, 0, 1})).containsExactly(1, 0, 1, 0, 1);
        assertThat(reduction.offset()).isEqualTo(-1);
    }

    @Test
    void aSlackAndAnObjectiveVariableAreSubstitutedAndComeBack() {
        ModelBuilder model = binaries(0, 0, 0);
        model.addContinuous("slack", 0, 0, INFINITY);
        model.addContinuous("objective", 1, -INFINITY, INFINITY);
        row(model, 4.5, 4.5, 2, 3, 2.5, 1, 0);
        row(model, -INFINITY, 7, -3.3, -4, -3.1, 0, -1);
        Presolved presolved = Presolve.ofContinuous(Problem.of(model.build())).orElseThrow();
        assertThat(presolved.problem().cost).containsExactly(-3.3, -4, -3.1);
        assertThat(presolved.offset()).isEqualTo(-7);
        assertThat(presolved.postsolve(new double[] {0, 1, 0})).containsExactly(0, 1, 0, 1.5, -11);
    }

    @Test
    void aContinuousMaximumOfWholeSumsIsAnInteger() {
        ModelBuilder model = binaries(-2, -3, -4);
        model.addContinuous("largest", 2, 0, INFINITY);
        row(model, -INFINITY, 0, 1, 2, 3, -1);
        row(model, -INFINITY, 0, 3, 2, 1, -1);
        assertThat(presolve(model).problem().type)
                .contains(VariableType.IMPLIED_INTEGER)
                .doesNotContain(VariableType.CONTINUOUS);
    }

    @Test
    void theConflictsOfATriangleBecomeOneRow() {
        ModelBuilder model = binaries(-1, -2, -3);
        row(model, -INFINITY, 1, 1, 1, 0);
        row(model, -INFINITY, 1, 0, 1, 1);
        row(model, -INFINITY, 1, 1, 0, 1);
        Problem merged = CliqueMerging.apply(Problem.of(model.build()));
        assertThat(merged.rows.value).containsExactly(1, 1, 1);
        assertThat(merged.rowUpper).containsExactly(1);
    }

    @Test
    void probingFindsAValueThatFailsAndACycleOfImplications() {
        ModelBuilder model = binaries(0, 0, 0, 0);
        row(model, -INFINITY, 0, 1, -1, 0, 0);
        row(model, -INFINITY, 0, 0, 1, -1, 0);
        row(model, -INFINITY, 0, -1, 0, 1, 0);
        row(model, -INFINITY, 0, -1, 0, 0, 1);
        row(model, -INFINITY, 1, 0, 1, 0, 1);
        Problem probed = Probing.apply(Problem.of(model.build()), () -> false).orElseThrow();
        assertThat(probed.upper).containsExactly(1, 1, 1, 0);
        assertThat(probed.rowLower).startsWith(0, 0, -INFINITY);
    }

    @Test
    void aRowThatNoWholeNumbersSatisfyIsAProof() {
        ModelBuilder model = Model.builder();
        model.addInteger("a", 0, -INFINITY, INFINITY);
        model.addInteger("b", 0, -INFINITY, INFINITY);
        row(model, 3, 3, 4, -6);
        assertThat(Presolve.thorough(Problem.of(model.build()), () -> false)).isEmpty();
    }
}
