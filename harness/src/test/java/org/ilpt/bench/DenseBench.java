package org.ilpt.bench;

import java.util.Arrays;
import org.ilpt.Model;
import org.ilpt.Proposal;
import org.ilpt.internal.tempering.energy.Energy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * The paper's way to price every flip: one pass over the dense matrix. Its step makes two such passes, and then draws. So
 * this one pass, in a loop that the JIT vectorises, is a lower bound on the cost of a dense step.
 */
public class DenseBench extends Family {
    /** The rows as {@code a·x <= side}. The families have no two-sided row. */
    private float[][] matrix;

    private float[] excess;
    private float[] direction;
    private float[] violation;

    @Setup
    public void densify() {
        Workload workload = Workload.of(set);
        Model model = workload.model();
        Energy energy = workload.typicalState(Proposal.MLBP);
        direction = energy.directions();
        violation = new float[model.variableCount()];
        matrix = new float[model.rowCount()][model.variableCount()];
        excess = new float[model.rowCount()];
        for (int i = 0; i < matrix.length; i++) {
            boolean atMost = Double.isFinite(model.rowUpper(i));
            excess[i] = (float) (atMost ? -model.rowUpper(i) : model.rowLower(i));
            for (int p = model.rowStart(i); p < model.rowEnd(i); p++) {
                int j = model.entryVariable(p);
                matrix[i][j] = (float) (atMost ? model.entryCoefficient(p) : -model.entryCoefficient(p));
                excess[i] += matrix[i][j] * energy.bit(j);
            }
        }
        priceAllFlips();
        for (int j = 0; j < violation.length; j++) {
            if (violation[j] != energy.violation() + direction[j] * energy.violationDelta(j)) {
                throw new IllegalStateException("the dense and the incremental price of flip " + j + " differ");
            }
        }
    }

    @Benchmark
    public float[] priceAllFlips() {
        Arrays.fill(violation, 0);
        for (int i = 0; i < matrix.length; i++) {
            addRow(matrix[i], excess[i], direction, violation);
        }
        return violation;
    }

    private static void addRow(float[] row, float excess, float[] direction, float[] violation) {
        for (int j = 0; j < row.length; j++) {
            float after = excess + row[j] * direction[j];
            violation[j] += 0.5f * (after + Math.abs(after));
        }
    }
}
