package org.ilpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.problem.Product;
import org.ilpt.internal.reformulation.Disjunction;
import org.ilpt.internal.reformulation.Reformulation;

/**
 * Collects a {@link Model}. Variables and rows are numbered from 0 as they are added. Not thread-safe.
 *
 * <p>Give each variable a name of its own, as starts and solution files go by names. {@link Solver#solve} warns of one that is repeated or null.
 * A null name becomes {@code C} and the variable's number, counted from 1. For anything but a variable, null counts as the empty name.
 */
public final class ModelBuilder {
    private static final int FIRST_CAPACITY = 16;

    String name = "";
    Sense sense = Sense.MINIMIZE;
    double offset;

    int variables;
    String[] variableNames = new String[FIRST_CAPACITY];
    double[] cost = new double[FIRST_CAPACITY];
    double[] lower = new double[FIRST_CAPACITY];
    double[] upper = new double[FIRST_CAPACITY];
    boolean[] integer = new boolean[FIRST_CAPACITY];

    int rows;
    String[] rowNames = new String[FIRST_CAPACITY];
    double[] rowLower = new double[FIRST_CAPACITY];
    double[] rowUpper = new double[FIRST_CAPACITY];

    final Map<Integer, Product> products = new HashMap<>();

    private final List<Disjunction> disjunctions = new ArrayList<>();
    private final BitSet indicatorRows = new BitSet();
    private final BitSet semiContinuous = new BitSet();

    private int terms;
    private final BitSet factors = new BitSet();
    private int[] termRow = new int[FIRST_CAPACITY];
    private int[] termVariable = new int[FIRST_CAPACITY];
    private double[] termCoefficient = new double[FIRST_CAPACITY];

    ModelBuilder() {}

    ModelBuilder(Model stated, List<Disjunction> disjunctions) {
        name = stated.name();
        offset = stated.offset();
        for (int j = 0; j < stated.variableCount(); j++) {
            addVariable(stated.variableName(j), stated.cost(j), stated.lower(j), stated.upper(j), stated.isInteger(j));
        }
        for (int i = 0; i < stated.rowCount(); i++) {
            addRow(stated.rowName(i), stated.rowLower(i), stated.rowUpper(i));
            for (int k = stated.rowStart(i); k < stated.rowEnd(i); k++) {
                addTerm(i, stated.entryVariable(k), stated.entryCoefficient(k));
            }
        }
        products.putAll(stated.products);
        for (Product product : products.values()) {
            IntStream.concat(Arrays.stream(product.ones()), Arrays.stream(product.zeros()))
                    .forEach(factors::set);
        }
        disjunctions.forEach(this::add);
    }

    public ModelBuilder name(String name) {
        this.name = Objects.requireNonNullElse(name, "");
        return this;
    }

    public ModelBuilder sense(Sense sense) {
        this.sense = sense;
        return this;
    }

    /** Sets the objective's constant term. */
    public ModelBuilder offset(double offset) {
        if (!Double.isFinite(offset)) {
            throw new InputException("the objective's constant is " + offset + "; use a finite number");
        }
        this.offset = offset;
        return this;
    }

    /** Adds a 0-1 variable and returns its number. */
    public int addBinary(String name, double cost) {
        return addVariable(name, cost, 0, 1, true);
    }

    /** Adds an integer variable, whose bounds may be infinite, and returns its number. */
    public int addInteger(String name, double cost, double lower, double upper) {
        return addVariable(name, cost, lower, upper, true);
    }

    /** Adds a continuous variable and returns its number. The paper's schedules take only those that an equality defines. */
    public int addContinuous(String name, double cost, double lower, double upper) {
        return addVariable(name, cost, lower, upper, false);
    }

    /** Replaces a variable's objective coefficient. */
    public ModelBuilder setCost(int variable, double cost) {
        requireCost(variableNames[Objects.checkIndex(variable, variables)], cost);
        this.cost[variable] = cost;
        return this;
    }

    /** Replaces a variable's bounds, which may be infinite. For a semi-continuous one they are the range that it may take besides 0. */
    public ModelBuilder setBounds(int variable, double lower, double upper) {
        requireSides("variable", variableNames[Objects.checkIndex(variable, variables)], lower, upper);
        if ((lower < 0 || upper > 1) && (factors.get(variable) || products.containsKey(variable))) {
            throw new InputException("variable '" + variableNames[variable]
                    + "' is a product or a factor, and must stay binary; use bounds within [0, 1]");
        }
        this.lower[variable] = lower;
        this.upper[variable] = upper;
        return this;
    }

    /** Replaces a row's sides, which may be infinite. */
    public ModelBuilder setSides(int row, double lower, double upper) {
        requireSides("row", rowNames[Objects.checkIndex(row, rows)], lower, upper);
        rowLower[row] = lower;
        rowUpper[row] = upper;
        return this;
    }

    /** Adds the empty row {@code lower <= 0 <= upper} and returns its number. An empty name gets a numbered one. */
    public int addRow(String name, double lower, double upper) {
        requireSides("row", name, lower, upper);
        if (rows == rowNames.length) {
            rowNames = Arrays.copyOf(rowNames, 2 * rows);
            rowLower = Arrays.copyOf(rowLower, 2 * rows);
            rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
        }
        rowNames[rows] = Objects.requireNonNullElse(name, "");
        rowLower[rows] = lower;
        rowUpper[rows] = upper;
        return rows++;
    }

    /** Adds the row {@code lower <= sum of coefficients[k] * variables[k] <= upper} and returns its number. */
    public int addRow(String name, double lower, double upper, int[] variables, double[] coefficients) {
        if (variables.length != coefficients.length) {
            throw new InputException("row '" + name + "' has " + variables.length + " variables and "
                    + coefficients.length + " coefficients; give one coefficient per variable");
        }
        for (int k = 0; k < variables.length; k++) {
            requireTerm(variables[k], coefficients[k]);
        }
        int row = addRow(name, lower, upper);
        for (int k = 0; k < variables.length; k++) {
            addTerm(row, variables[k], coefficients[k]);
        }
        return row;
    }

    /** Adds {@code coefficient * variable} to a row. Terms may come in any order, and repeated ones add up. */
    public ModelBuilder addTerm(int row, int variable, double coefficient) {
        Objects.checkIndex(row, rows);
        requireTerm(variable, coefficient);
        if (terms == termRow.length) {
            termRow = Arrays.copyOf(termRow, 2 * terms);
            termVariable = Arrays.copyOf(termVariable, 2 * terms);
            termCoefficient = Arrays.copyOf(termCoefficient, 2 * terms);
        }
        termRow[terms] = row;
        termVariable[terms] = variable;
        termCoefficient[terms++] = coefficient;
        return this;
    }

    /**
     * Adds the rows that make a binary variable the product of others and of the complements of further ones (Glover and Woolsey, 1974).
     * Solution files then leave that variable out, as the others give its value.
     *
     * @param ones the variables x that are factors
     * @param zeros those whose 1 − x is a factor
     */
    public ModelBuilder defineProduct(int variable, int[] ones, int[] zeros) {
        int[] factors =
                IntStream.concat(Arrays.stream(ones), Arrays.stream(zeros)).toArray();
        IntStream.concat(IntStream.of(variable), Arrays.stream(factors)).forEach(j -> {
            if (!integer[Objects.checkIndex(j, variables)] || lower[j] < 0 || upper[j] > 1 || products.containsKey(j)) {
                throw new InputException("variable '" + variableNames[j]
                        + "' is not binary, or is a product already; use plain binary variables");
            }
        });
        if (Arrays.stream(factors).anyMatch(j -> j == variable) || this.factors.get(variable)) {
            throw new InputException(
                    "variable '" + variableNames[variable] + "' is a factor; use a new variable for the product");
        }
        int all = addRow("", Double.NEGATIVE_INFINITY, ones.length - 1.0);
        addTerm(all, variable, -1);
        for (int k = 0; k < factors.length; k++) {
            double sign = k < ones.length ? 1 : -1;
            addTerm(all, factors[k], sign);
            addRow("", Double.NEGATIVE_INFINITY, sign > 0 ? 0 : 1, new int[] {variable, factors[k]}, new double[] {
                1, -sign
            });
            this.factors.set(factors[k]);
        }
        products.put(variable, new Product(ones.clone(), zeros.clone()));
        return this;
    }

    /** Makes a row hold only where a binary variable is 1, for the value true, or 0, for false. */
    public ModelBuilder defineIndicator(int row, int variable, boolean value) {
        if (indicatorRows.get(Objects.checkIndex(row, rows))) {
            throw new InputException("the row has an indicator already; give each indicator a row of its own");
        }
        return add(new Disjunction.Indicator(row, Objects.checkIndex(variable, variables), value));
    }

    /** Lets a variable be 0 besides the values within its bounds. An integer variable is then semi-integer. */
    public ModelBuilder defineSemiContinuous(int variable) {
        return semiContinuous.get(Objects.checkIndex(variable, variables))
                ? this
                : add(new Disjunction.SemiContinuous(variable));
    }

    /**
     * Adds a special ordered set. Of type 1, at most one member is nonzero. Of type 2, at most two are, and they are neighbours.
     *
     * @param name may be empty
     * @param members distinct variables, in the set's order
     */
    public ModelBuilder addSos(String name, int type, int... members) {
        if (type != 1 && type != 2) {
            throw new InputException("an SOS has the type " + type + "; use 1 or 2");
        }
        Set<Integer> distinct = new LinkedHashSet<>();
        for (int j : members) {
            if (!distinct.add(Objects.checkIndex(j, variables))) {
                throw new InputException("variable " + Messages.quote(String.valueOf(variableNames[j]))
                        + " is twice in one SOS; list it once");
            }
        }
        return add(new Disjunction.Sos(Objects.requireNonNullElse(name, ""), type, List.copyOf(distinct)));
    }

    private ModelBuilder add(Disjunction disjunction) {
        if (disjunction instanceof Disjunction.Indicator indicator) {
            indicatorRows.set(indicator.row());
        } else if (disjunction instanceof Disjunction.SemiContinuous semi) {
            semiContinuous.set(semi.variable());
        }
        disjunctions.add(disjunction);
        return this;
    }

    /**
     * Returns the model as it stands. The builder stays usable, and later changes do not reach the model.
     *
     * @throws InputException if an indicator constraint, a special ordered set or a semi-continuous variable lacks a bound that its
     *     reformulation needs, stated or implied by the rows
     */
    public Model build() {
        Model stated = new Model(this, new SparseRows(rows, variables, terms, termRow, termVariable, termCoefficient));
        if (disjunctions.isEmpty()) {
            return stated;
        }
        Reformulation reformulation = new Reformulation(stated, disjunctions);
        return new Model(reformulation.linear, sense, reformulation);
    }

    private int addVariable(String name, double cost, double lower, double upper, boolean integer) {
        requireSides("variable", name, lower, upper);
        requireCost(name, cost);
        if (variables == variableNames.length) {
            variableNames = Arrays.copyOf(variableNames, 2 * variables);
            this.cost = Arrays.copyOf(this.cost, 2 * variables);
            this.lower = Arrays.copyOf(this.lower, 2 * variables);
            this.upper = Arrays.copyOf(this.upper, 2 * variables);
            this.integer = Arrays.copyOf(this.integer, 2 * variables);
        }
        variableNames[variables] = name;
        this.cost[variables] = cost;
        this.lower[variables] = lower;
        this.upper[variables] = upper;
        this.integer[variables] = integer;
        return variables++;
    }

    private static void requireCost(String name, double cost) {
        if (!Double.isFinite(cost)) {
            throw new InputException("variable '" + name + "' has the cost " + cost + "; use a finite number");
        }
    }

    private void requireTerm(int variable, double coefficient) {
        Objects.checkIndex(variable, variables);
        if (!Double.isFinite(coefficient)) {
            throw new InputException("variable '" + variableNames[variable] + "' has the coefficient " + coefficient
                    + "; use a finite number");
        }
    }

    /** Crossed sides are allowed: they make the model infeasible, not malformed. */
    private static void requireSides(String kind, String name, double lower, double upper) {
        if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw new InputException(kind + " '" + name + "' has the limits " + lower + " and " + upper
                    + "; use a number or -infinity below, and a number or +infinity above");
        }
    }
}
