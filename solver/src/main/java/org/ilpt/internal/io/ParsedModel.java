package org.ilpt.internal.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.ilpt.InputException;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;
import org.ilpt.internal.problem.Product;
import org.ilpt.internal.reformulation.Culprit;

/**
 * A model as a file gives it. A {@link ModelBuilder} wants a variable's bounds before its terms and files state them
 * last, so terms wait here. Errors name the line last taken in.
 */
public final class ParsedModel {
    /** The row number that stands for the objective. */
    public static final int OBJECTIVE = -1;

    private static final int BLOCK_SIZE = 1 << 12;

    /** No sum of numbers below this size, from a file that fits in memory, overflows. */
    private static final double LARGEST_COEFFICIENT = 1e290;

    /** A call that adds one disjunction, and the line to blame if it is refused. */
    private record Pending(long line, Consumer<ModelBuilder> call) {}

    public final Columns columns;

    private final Lines lines;
    private final ModelBuilder builder = Model.builder();
    private final Queue<Block> fullBlocks = new ArrayDeque<>();
    private final Map<Integer, Product> products = new LinkedHashMap<>();
    private final List<Pending> disjunctions = new ArrayList<>();
    private Block block = new Block();
    private int rows;
    private int terms;

    public ParsedModel(Lines lines) {
        this.lines = lines;
        columns = new Columns(lines);
    }

    public void name(String name) {
        builder.name(name);
    }

    public void sense(Sense sense) {
        builder.sense(sense);
    }

    public void offset(double offset) {
        builder.offset(usable(offset) + 0.0);
    }

    /** Makes the variable of this name binary, adds to its cost, and returns its number. */
    public int addBinary(String name, double cost) {
        int j = columns.use(name);
        columns.get(j).integer = true;
        columns.get(j).binary = true;
        addTerm(OBJECTIVE, j, cost);
        return j;
    }

    /** Returns the number that the next row will get. Its terms may be added before it. */
    public int nextRow() {
        return rows;
    }

    public void addRow(String name, double lower, double upper) {
        if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
            throw lines.consumedError("row " + Messages.quote(name.isEmpty() ? "R" + (rows + 1) : name)
                    + " has an infinite side that nothing can meet; check its sign, or use a number below 1e20");
        } else if (rows == lines.limits.names()) {
            throw lines.consumedError(Limits.tooMany(rows, "rows"));
        }
        builder.addRow(name, lower + 0.0, upper + 0.0);
        rows++;
    }

    /** Adds a term to a row or to the {@link #OBJECTIVE}. Repeated terms add up. */
    public void addTerm(int row, int variable, double coefficient) {
        countTerms(1);
        if (row == OBJECTIVE) {
            columns.get(variable).cost += usable(coefficient);
            return;
        }
        if (block.size == BLOCK_SIZE) {
            fullBlocks.add(block);
            block = new Block();
        }
        block.row[block.size] = row;
        block.variable[block.size] = variable;
        block.coefficient[block.size++] = usable(coefficient);
    }

    /** Makes a variable a product of literals, unless it is that already. Its rows come after the file's. */
    public void defineProduct(int variable, int[] ones, int[] zeros) {
        if (products.putIfAbsent(variable, new Product(ones, zeros)) == null) {
            countTerms(3 * (ones.length + zeros.length) + 1);
        }
    }

    /** Makes a row, which may come later, hold only where a variable has the value. */
    public void defineIndicator(int row, int variable, double value) {
        if (value != 0 && value != 1) {
            throw lines.consumedError("an indicator's value is " + Numbers.format(value) + "; write 0 or 1");
        }
        countTerms(1);
        disjunctions.add(new Pending(lines.consumed(), model -> model.defineIndicator(row, variable, value == 1)));
    }

    public void defineSemiContinuous(int variable, long line) {
        if (!columns.get(variable).semiContinuous) {
            columns.get(variable).semiContinuous = true;
            disjunctions.add(new Pending(line, model -> model.defineSemiContinuous(variable)));
        }
    }

    /** Starts a special ordered set, whose members are then added to the result. */
    public SosMembers addSos(String name, int type, long line) {
        countTerms(1);
        SosMembers members = new SosMembers(columns, type, () -> countTerms(1));
        disjunctions.add(new Pending(line, model -> model.addSos(name, type, members.inOrder())));
        return members;
    }

    private void countTerms(int more) {
        if (more > lines.limits.terms() - terms) {
            throw lines.consumedError(Limits.tooMany(lines.limits.terms(), "nonzeros"));
        }
        terms += more;
    }

    /** Returns the model. Call it once. */
    Model build() {
        columns.addTo(builder);
        while (!fullBlocks.isEmpty()) {
            fullBlocks.remove().addTo(builder);
        }
        block.addTo(builder);
        products.forEach((variable, product) -> builder.defineProduct(variable, product.ones(), product.zeros()));
        for (Pending each : disjunctions) {
            try {
                each.call().accept(builder);
            } catch (InputException e) {
                throw lines.error(each.line(), String.valueOf(e.getMessage()));
            }
        }
        try {
            return builder.build();
        } catch (InputException e) {
            throw e.getCause() instanceof Culprit culprit
                    ? lines.error(disjunctions.get(culprit.index).line(), String.valueOf(e.getMessage()))
                    : e;
        }
    }

    private double usable(double number) {
        if (!(Math.abs(number) < LARGEST_COEFFICIENT)) {
            throw lines.consumedError("a coefficient or constant is infinite or too large; use a number below 1e290");
        }
        return number;
    }

    /** Terms wait in blocks of a fixed size, so that none is copied as the file goes on. */
    private static final class Block {
        final int[] row = new int[BLOCK_SIZE];
        final int[] variable = new int[BLOCK_SIZE];
        final double[] coefficient = new double[BLOCK_SIZE];
        int size;

        void addTo(ModelBuilder builder) {
            for (int k = 0; k < size; k++) {
                builder.addTerm(row[k], variable[k], coefficient[k]);
            }
        }
    }
}
