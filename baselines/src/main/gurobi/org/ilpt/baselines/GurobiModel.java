package org.ilpt.baselines;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import org.ilpt.Model;
import org.ilpt.Sense;

/** Copies a model into Gurobi. */
final class GurobiModel {
    private GurobiModel() {}

    /** Fills the empty target, and returns its variables in the model's order. */
    static GRBVar[] copy(Model model, GRBModel target) throws GRBException {
        GRBVar[] variables = new GRBVar[model.variableCount()];
        for (int j = 0; j < variables.length; j++) {
            variables[j] = target.addVar(
                    Math.max(model.lower(j), -GRB.INFINITY),
                    Math.min(model.upper(j), GRB.INFINITY),
                    model.cost(j),
                    model.isInteger(j) ? GRB.INTEGER : GRB.CONTINUOUS,
                    model.variableName(j));
        }
        target.update();
        for (int i = 0; i < model.rowCount(); i++) {
            GRBLinExpr sum = new GRBLinExpr();
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                sum.addTerm(model.entryCoefficient(k), variables[model.entryVariable(k)]);
            }
            addRow(target, sum, model.rowLower(i), model.rowUpper(i));
        }
        target.set(GRB.IntAttr.ModelSense, model.sense() == Sense.MAXIMIZE ? GRB.MAXIMIZE : GRB.MINIMIZE);
        target.set(GRB.DoubleAttr.ObjCon, model.offset());
        target.update();
        return variables;
    }

    /** A range becomes two rows, because {@code addRange} would add a continuous variable. */
    private static void addRow(GRBModel target, GRBLinExpr sum, double lower, double upper) throws GRBException {
        if (lower == upper) {
            target.addConstr(sum, GRB.EQUAL, lower, "");
            return;
        }
        if (lower > Double.NEGATIVE_INFINITY) {
            target.addConstr(sum, GRB.GREATER_EQUAL, lower, "");
        }
        if (upper < Double.POSITIVE_INFINITY) {
            target.addConstr(sum, GRB.LESS_EQUAL, upper, "");
        }
    }
}
