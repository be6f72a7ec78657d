package org.ilpt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.ilpt.internal.problem.Product;
import org.jspecify.annotations.Nullable;

/**
 * An immutable linear model: optimise {@code offset + cost·x} subject to {@code rowLower <= Ax <= rowUpper} and bounds
 * on x. A missing side or bound is infinite.
 *
 * <p>The matrix is stored by rows. The entries of row i are numbered from {@code rowStart(i)} up to {@code rowEnd(i)},
 * in rising order of variable, with no variable twice and no zero.
 */
public final class Model {
    private final String name;
    private final Sense sense;
    private final double offset;
    private final String[] variableNames;
    private final double[] cost;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] integer;
    private final String[] rowNames;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final SparseRows matrix;
    private final Map<Integer, Product> products;
    private volatile @Nullable Map<String, Integer> numberOfName;

    Model(ModelBuilder from, SparseRows matrix) {
        name = from.name;
        sense = from.sense;
        offset = from.offset;
        variableNames = Arrays.copyOf(from.variableNames, from.variables);
        cost = Arrays.copyOf(from.cost, from.variables);
        lower = Arrays.copyOf(from.lower, from.variables);
        upper = Arrays.copyOf(from.upper, from.variables);
        integer = Arrays.copyOf(from.integer, from.variables);
        rowNames = Arrays.copyOf(from.rowNames, from.rows);
        rowLower = Arrays.copyOf(from.rowLower, from.rows);
        rowUpper = Arrays.copyOf(from.rowUpper, from.rows);
        this.matrix = matrix;
        products = Map.copyOf(from.products);
    }

    private Model(Model from, Sense sense) {
        name = from.name;
        this.sense = sense;
        offset = from.offset;
        variableNames = from.variableNames;
        cost = from.cost;
        lower = from.lower;
        upper = from.upper;
        integer = from.integer;
        rowNames = from.rowNames;
        rowLower = from.rowLower;
        rowUpper = from.rowUpper;
        matrix = from.matrix;
        products = from.products;
    }

    /** Starts an empty model that minimises. */
    public static ModelBuilder builder() {
        return new ModelBuilder();
    }

    /** Returns the model's label, which may be empty. No solver reads it. */
    public String name() {
        return name;
    }

    public Sense sense() {
        return sense;
    }

    /** Returns the model that optimises the same objective in the given sense. It shares this one's data. */
    public Model withSense(Sense sense) {
        return sense == this.sense ? this : new Model(this, Objects.requireNonNull(sense, "sense"));
    }

    /** Returns the objective's constant term. */
    public double offset() {
        return offset;
    }

    public int variableCount() {
        return cost.length;
    }

    public int rowCount() {
        return rowLower.length;
    }

    public int nonzeroCount() {
        return matrix.start[rowCount()];
    }

    public String variableName(int variable) {
        return variableNames[variable];
    }

    /**
     * Returns the number of the first variable with this name. The first call builds an index.
     *
     * @throws InputException if there is none
     */
    public int variable(String name) {
        Map<String, Integer> index = numberOfName;
        if (index == null) {
            index = new HashMap<>();
            for (int j = variableNames.length - 1; j >= 0; j--) {
                index.put(variableNames[j], j);
            }
            numberOfName = index;
        }
        Integer number = index.get(name);
        if (number == null) {
            throw new InputException("the model has no variable '" + name + "'; check its spelling and letter case");
        }
        return number;
    }

    /** Returns the variable's objective coefficient, in the model's own sense. */
    public double cost(int variable) {
        return cost[variable];
    }

    public double lower(int variable) {
        return lower[variable];
    }

    public double upper(int variable) {
        return upper[variable];
    }

    public boolean isInteger(int variable) {
        return integer[variable];
    }

    /** Tells whether the variable stands for {@link ModelBuilder#defineProduct a product} of others. */
    public boolean isProduct(int variable) {
        return products.containsKey(variable);
    }

    /** Returns the values with that of each {@link #isProduct product} computed from its factors. */
    public double[] withProducts(double[] values) {
        double[] all = values.clone();
        products.forEach((j, product) -> all[j] = product.valueAt(values));
        return all;
    }

    /** Returns the row's name. A row that was given none is {@code R} and its number, counted from 1. */
    public String rowName(int row) {
        return rowNames[row].isEmpty() ? "R" + (row + 1) : rowNames[row];
    }

    public double rowLower(int row) {
        return rowLower[row];
    }

    public double rowUpper(int row) {
        return rowUpper[row];
    }

    /** Returns the number of the row's first entry. */
    public int rowStart(int row) {
        return matrix.start[row];
    }

    /** Returns the number after the row's last entry. */
    public int rowEnd(int row) {
        return matrix.start[row + 1];
    }

    public int entryVariable(int entry) {
        return matrix.variable[entry];
    }

    public double entryCoefficient(int entry) {
        return matrix.coefficient[entry];
    }
}
