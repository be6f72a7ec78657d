package org.ilpt.baselines.cpsat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.Model;
import org.ilpt.baselines.process.Outcome;

/** A model in CP-SAT's integers, and what a proof about that form says of the model as it was read. */
final class CpSatModel {
    private final CpModelProto.Builder proto = CpModelProto.newBuilder();
    private final Model model;
    private final Domains domains;
    private final IntegerSum objective;

    /** What the offset and the fixed variables add to the objective. */
    private final double constant;

    private boolean keepsSolutions;

    CpSatModel(Model model) {
        this.model = model;
        domains = new Domains(model);
        keepsSolutions = !domains.isClipped();
        IntStream.range(0, model.variableCount()).forEach(this::addVariable);
        IntStream.range(0, model.rowCount()).forEach(this::addRow);
        objective = addObjective();
        constant = model.offset()
                + IntStream.range(0, model.variableCount())
                        .filter(j -> domains.lower(j) == domains.upper(j))
                        .mapToDouble(j -> model.cost(j) * (double) domains.lower(j))
                        .sum();
    }

    CpModelProto toProto() {
        return proto.build();
    }

    /** Returns what CP-SAT's claim about the integer form proves of the model. */
    Outcome proved(Outcome claim) {
        return keepsSolutions && (objective.isFaithful() || claim != Outcome.OPTIMAL) ? claim : Outcome.OPEN;
    }

    /** Returns what CP-SAT's bound on the integer form's objective proves of the model's. */
    OptionalDouble bound(double scaled) {
        if (!keepsSolutions || !objective.isFaithful()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(constant + model.sense().sign() * objective.leastAt(scaled));
    }

    /** Has the search begin at the point nearest to these values. */
    void hint(double[] values) {
        for (int j = 0; j < values.length; j++) {
            if (!Double.isNaN(values[j])) {
                proto.getSolutionHintBuilder()
                        .addVars(j)
                        .addValues(Math.max(domains.lower(j), Math.min(domains.upper(j), Math.round(values[j]))));
            }
        }
    }

    private void addVariable(int j) {
        if (domains.lower(j) > domains.upper(j)) {
            addContradiction();
        }
        proto.addVariables(IntegerVariableProto.newBuilder()
                .addDomain(domains.lower(j))
                .addDomain(Math.max(domains.lower(j), domains.upper(j))));
    }

    private void addRow(int i) {
        int start = model.rowStart(i);
        double[] coefficients = new double[model.rowEnd(i) - start];
        double[] magnitudes = new double[coefficients.length];
        LinearConstraintProto.Builder row = LinearConstraintProto.newBuilder();
        for (int k = 0; k < coefficients.length; k++) {
            row.addVars(model.entryVariable(start + k));
            coefficients[k] = model.entryCoefficient(start + k);
            magnitudes[k] = domains.magnitude(model.entryVariable(start + k));
        }
        IntegerSum sum = new IntegerSum(coefficients, magnitudes, Checker.rowTolerance(model, i));
        keepsSolutions &= sum.isFaithful();
        Arrays.stream(sum.coefficients()).forEach(row::addCoeffs);
        long lower = sum.atLeast(model.rowLower(i));
        long upper = sum.atMost(model.rowUpper(i));
        if (lower > upper) {
            addContradiction();
        } else {
            proto.addConstraints(
                    ConstraintProto.newBuilder().setLinear(row.addDomain(lower).addDomain(upper)));
        }
    }

    /** CP-SAT minimises. The offset is left out, since the parent computes each objective itself. */
    private IntegerSum addObjective() {
        int[] variables = IntStream.range(0, model.variableCount())
                .filter(j -> model.cost(j) != 0 && domains.lower(j) < domains.upper(j))
                .toArray();
        IntegerSum sum = new IntegerSum(
                Arrays.stream(variables)
                        .mapToDouble(j -> model.sense().sign() * model.cost(j))
                        .toArray(),
                Arrays.stream(variables).mapToDouble(domains::magnitude).toArray());
        if (variables.length > 0) {
            CpObjectiveProto.Builder terms = proto.getObjectiveBuilder();
            Arrays.stream(variables).forEach(terms::addVars);
            Arrays.stream(sum.coefficients()).forEach(terms::addCoeffs);
        }
        return sum;
    }

    /** CP-SAT takes an empty range for a caller's mistake, and an empty clause for what it is. */
    private void addContradiction() {
        proto.addConstraints(ConstraintProto.newBuilder().setBoolOr(BoolArgumentProto.getDefaultInstance()));
    }
}
