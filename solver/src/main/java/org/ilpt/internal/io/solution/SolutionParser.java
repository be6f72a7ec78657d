package org.ilpt.internal.io.solution;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ilpt.Checker;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/** The lines of a solution file, and the values that they have given so far, whichever solver's layout they have. */
final class SolutionParser {
    private static final double OBJECTIVE_TOLERANCE = 1e-6;

    /** Gurobi marks an open value by 1e101. */
    private static final Pattern OPEN = Pattern.compile("(?i)[-+]?nan|none|unknown|1(\\.0*)?e\\+?101");

    /** SCIP gives each indicator constraint a slack variable, and lists it in a solution. */
    private static final String SCIP_SLACK = "indslack_";

    final Lines lines;

    private final Model model;
    private final VariableNames names;
    private final boolean isStart;
    private final double[] values;
    private final long[] lineOf;
    private String line = "";
    private int count;
    private long passed;
    private double statedObjective;
    private long objectiveLine;
    private boolean signInDoubt;

    /** A start may leave values open. */
    SolutionParser(Model model, VariableNames names, Lines lines, boolean isStart) {
        this.isStart = isStart;
        this.model = model;
        this.names = names;
        this.lines = lines;
        values = new double[model.variableCount()];
        lineOf = new long[model.variableCount()];
    }

    /** Moves to the next line that is not blank, and returns false if there is none. */
    boolean next() {
        while (lines.next()) {
            line = lines.content(lines.start);
            if (!line.isEmpty()) {
                return true;
            }
            lines.skip();
        }
        line = "";
        return false;
    }

    /** Returns the current line, trimmed. It is empty at the end of the file. */
    String line() {
        return line;
    }

    /** Passes over a line that gives no variable its value. Solvers write up to four for each row and variable. */
    void pass() {
        if (++passed > 4 * ((long) model.rowCount() + values.length)) {
            lines.skip();
        }
    }

    boolean hasVariable(String name) {
        return names.find(name) != VariableNames.ABSENT;
    }

    /** Returns what comes before the last word, which may be nothing. */
    static String beforeLast(String text) {
        return text.substring(0, text.length() - last(text).length()).trim();
    }

    static String last(String text) {
        return text.substring(Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1);
    }

    /** Takes a name, which may hold spaces, and a value. */
    void set(String entry) {
        String name = beforeLast(entry);
        if (name.isEmpty()) {
            throw lines.error(Messages.quote(line) + " is not a name and a value; write both, with a space between");
        }
        set(name, last(entry));
    }

    void set(String name, String value) {
        if (name.startsWith(SCIP_SLACK) && !hasVariable(name)) {
            pass();
            return;
        }
        int j = variable(name);
        if (lineOf[j] > 0) {
            throw lines.error("variable " + Messages.quote(model.variableName(j)) + " already has a value on line "
                    + lineOf[j] + "; keep one of the two");
        }
        values[j] = isStart && OPEN.matcher(value).matches() ? Double.NaN : lines.finiteValue(value);
        lineOf[j] = lines.number();
        count += j < model.statedVariableCount() ? 1 : 0;
    }

    /** Forgets the values so far. */
    void clear() {
        Arrays.fill(values, 0);
        Arrays.fill(lineOf, 0);
        count = 0;
    }

    private int variable(String name) {
        int j = names.find(name);
        if (j != VariableNames.ABSENT) {
            return j;
        }
        j = names.findSimilar(name);
        if (j == VariableNames.ABSENT) {
            throw lines.error("the model has no variable " + Messages.quote(name)
                    + "; check the spelling, and that the solution is for this model");
        }
        lines.warnOnce(
                "spelling",
                Messages.quote(name) + " is read as the model's " + Messages.quote(model.variableName(j))
                        + "; check that the solution is for this model");
        return j;
    }

    /** Takes the objective that the file claims, which serves only to find out if values are missing. */
    void stateObjective(String value, boolean eitherSign) {
        if (objectiveLine > 0) {
            throw lines.error("a second solution begins here; give a file with one");
        }
        statedObjective = lines.finiteValue(value);
        objectiveLine = lines.number();
        signInDoubt = eitherSign;
    }

    InputException noSolution() {
        return lines.error("the file says that there is no solution; give a file with values");
    }

    InputException cutShort(String missing) {
        return lines.error("the file ends before " + missing + "; it may be cut short, so copy it again");
    }

    /** Returns whether the file has given neither a value nor an objective. */
    boolean isEmpty() {
        return count == 0 && objectiveLine == 0;
    }

    /** Returns the solution, once. It warns of variables without a value if the file's writer lists them all. */
    Solution solution(boolean listsAll) {
        fillInConstant("Constant");
        fillInConstant("ONE_VAR_CONSTANT");
        Solution solution = Solution.of(model, model.withProducts(values));
        if (isStart
                && !Checker.check(model, solution).feasible()
                && (count < ownVariables() || Arrays.stream(values).anyMatch(Double::isNaN))) {
            return partial();
        }
        double stated = signInDoubt ? Math.copySign(statedObjective, solution.objective()) : statedObjective;
        if (objectiveLine > 0
                && Math.abs(solution.objective() - stated) > OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(stated))) {
            lines.warnOnce(
                    objectiveLine,
                    "objective",
                    "the stated objective is " + Numbers.format(statedObjective) + " but the values give "
                            + Numbers.format(solution.objective())
                            + "; check that the file is whole and for this model");
        } else if (listsAll && count < ownVariables()) {
            lines.warnOnce(
                    "missing",
                    "only " + count + " of the " + ownVariables() + " variables have a value, and the rest are 0; "
                            + "check that the file is whole and for this model");
        }
        return solution;
    }

    private long ownVariables() {
        return IntStream.range(0, model.statedVariableCount())
                .filter(j -> !model.isProduct(j))
                .count();
    }

    private Solution partial() {
        return Solution.of(
                model,
                IntStream.range(0, values.length)
                        .mapToDouble(j -> lineOf[j] > 0 ? values[j] : Double.NaN)
                        .toArray());
    }

    /** Gurobi, OR-Tools and Pyomo write a constant as the cost of a variable that their own solutions do not have. */
    private void fillInConstant(String name) {
        int j = names.find(name);
        if (j != VariableNames.ABSENT && lineOf[j] == 0 && !model.isInteger(j) && isFixedAtOne(j)) {
            values[j] = 1;
            count++;
        }
    }

    private boolean isFixedAtOne(int j) {
        boolean fixed = model.lower(j) == 1 && model.upper(j) == 1;
        for (int i = 0; i < model.rowCount() && !fixed; i++) {
            int k = model.rowStart(i);
            fixed = model.rowEnd(i) == k + 1
                    && model.entryVariable(k) == j
                    && model.rowLower(i) == model.entryCoefficient(k)
                    && model.rowUpper(i) == model.entryCoefficient(k);
        }
        return fixed;
    }
}
