package org.ilpt.internal.io.combinatorial;

import java.util.Arrays;
import org.ilpt.ReadAs;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Numbers;

/** The set cover that a list of numbers gives in one layout of {@link ReadAs}: minimise c·x, with Σ x_j ≥ 1 over each row. */
final class Cover {
    /** Why the numbers do not fit a layout. The message gives the cause, a semicolon and a remedy. */
    static final class Misfit extends Exception {
        private static final long serialVersionUID = 1;

        /** The index of the first number that does not fit, or the size of the list if it ends too soon. */
        final int index;

        Misfit(int index, String message) {
            super(message);
            this.index = index;
        }
    }

    private final NumberList numbers;
    private final int rows;
    private final double[] cost;
    private final Pairs entries;
    private int next;

    Cover(NumberList numbers, ReadAs layout, Lines lines) throws Misfit {
        this.numbers = numbers;
        entries = new Pairs(lines, "nonzeros");
        boolean triples = layout == ReadAs.STEINER_TRIPLES;
        int first = whole(triples ? "the number of columns" : "the number of rows", 1, lines.limits.names());
        int second = whole(triples ? "the number of rows" : "the number of columns", 1, lines.limits.names());
        rows = triples ? second : first;
        if (!triples && second > numbers.size()) {
            throw cutShort();
        }
        cost = new double[triples ? first : second];
        if (triples) {
            readTriples();
        } else if (layout == ReadAs.COVER_BY_ROWS) {
            readRows();
        } else {
            readColumns();
        }
        if (next < numbers.size()) {
            throw new Misfit(next, "more numbers follow all that the first line counts; correct the counts");
        }
    }

    /** Writes the model. A column that a row lists twice counts once. */
    void formulate(ParsedModel model) {
        for (int j = 0; j < cost.length; j++) {
            model.addBinary("x" + (j + 1), cost[j]);
        }
        for (int i = 0; i < rows; i++) {
            model.addRow("", 1, Double.POSITIVE_INFINITY);
        }
        entries.sortDistinct();
        for (int k = 0; k < entries.size(); k++) {
            model.addTerm(entries.first(k), entries.second(k), 1);
        }
    }

    private void readRows() throws Misfit {
        for (int j = 0; j < cost.length; j++) {
            cost[j] = number();
        }
        for (int i = 0; i < rows; i++) {
            for (int left = whole("a row's length", 0, cost.length); left > 0; left--) {
                entries.add(i, column());
            }
        }
    }

    private void readColumns() throws Misfit {
        for (int j = 0; j < cost.length; j++) {
            cost[j] = number();
            for (int left = whole("a column's length", 0, rows); left > 0; left--) {
                entries.add(whole("a row", 1, rows) - 1, j);
            }
        }
    }

    private void readTriples() throws Misfit {
        Arrays.fill(cost, 1);
        for (int i = 0; i < rows; i++) {
            int a = column();
            int b = column();
            int c = column();
            if (a == b || b == c || a == c) {
                throw new Misfit(next - 1, "a triple has a column twice; write three different ones");
            }
            entries.add(i, a);
            entries.add(i, b);
            entries.add(i, c);
        }
    }

    private int column() throws Misfit {
        return whole("a column", 1, cost.length) - 1;
    }

    private int whole(String what, int least, int most) throws Misfit {
        double value = number();
        if (!Fields.isWhole(value, least, most)) {
            throw new Misfit(next - 1, Fields.notWhole(Numbers.format(value), what, least, most));
        }
        return (int) value;
    }

    private double number() throws Misfit {
        if (next == numbers.size()) {
            throw cutShort();
        }
        return numbers.get(next++);
    }

    private Misfit cutShort() {
        return new Misfit(
                numbers.size(),
                "the file ends before all that its first line counts; it may be cut short, so copy it again");
    }
}
