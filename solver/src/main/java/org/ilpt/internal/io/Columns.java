package org.ilpt.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.ilpt.ModelBuilder;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.NameTable;
import org.ilpt.internal.io.text.Numbers;

/** The variables of a file, in order of first appearance, and the rules for their bounds that the formats share. */
public final class Columns {
    /** What the file has said of one variable so far. A bound is NaN until it is stated. */
    public static final class Column {
        double cost;
        public boolean integer;

        /** Whether the bounds are cut to [0, 1], wherever in the file they are stated. */
        public boolean binary;

        /** Whether the bounds are [0, 1] if the file states none. */
        public boolean binaryByDefault;

        /** Whether it may also be 0. */
        public boolean semiContinuous;

        public double lower = Double.NaN;
        public double upper = Double.NaN;
        private long boundLine;
    }

    private final Lines lines;
    private final NameTable names;
    private final List<Column> columns = new ArrayList<>();

    Columns(Lines lines) {
        this.lines = lines;
        names = new NameTable(lines, "variables");
    }

    public int count() {
        return columns.size();
    }

    public Column get(int j) {
        return columns.get(j);
    }

    public String name(int j) {
        return names.name(j);
    }

    public String quotedName(int j) {
        return Messages.quote(name(j));
    }

    /** Returns the number of the variable named by part of the current line, or {@link NameTable#ABSENT}. */
    public int find(int from, int to) {
        return names.find(from, to);
    }

    /** Returns the number of the variable named by part of the current line, adding it if it is new. */
    public int use(int from, int to) {
        return known(names.add(from, to));
    }

    /** The same for a name that the reader has made. */
    public int use(String name) {
        return known(names.add(name));
    }

    private int known(int j) {
        if (j == columns.size()) {
            columns.add(new Column());
        }
        return j;
    }

    /** As {@link #use}, after the objective and the rows, where a new name is likely to be a slip. */
    public int declare(int from, int to) {
        int known = count();
        int j = use(from, to);
        if (j == known) {
            lines.warnOnce(
                    "unused",
                    quotedName(j) + " is in no row and not in the objective, and becomes a variable of its own; "
                            + "check its spelling");
        }
        return j;
    }

    public void setLower(int j, double value) {
        get(j).lower = limit(j, value, Double.POSITIVE_INFINITY);
    }

    public void setUpper(int j, double value) {
        get(j).upper = limit(j, value, Double.NEGATIVE_INFINITY);
    }

    private double limit(int j, double value, double impossible) {
        double limit = Numbers.asLimit(value);
        if (limit == impossible) {
            throw lines.consumedError("no value of " + quotedName(j) + " can meet this infinite bound; check its sign");
        }
        get(j).boundLine = lines.consumed();
        return limit;
    }

    void addTo(ModelBuilder builder) {
        for (int j = 0; j < count(); j++) {
            addTo(builder, j);
        }
    }

    private void addTo(ModelBuilder builder, int j) {
        Column column = get(j);
        double lower = Double.isNaN(column.lower) ? 0 : column.lower;
        double upper = Double.isNaN(column.upper) ? Double.POSITIVE_INFINITY : column.upper;
        if (column.semiContinuous && lower == 0) {
            lines.warnOnce(
                    column.boundLine > 0 ? column.boundLine : lines.number(),
                    "semi-continuous",
                    quotedName(j) + " is semi-continuous, but its lower bound is 0, which leaves no gap; "
                            + "state the least nonzero value as its lower bound");
        } else if (upper < 0 && Double.isNaN(column.lower)) {
            lines.warnOnce(
                    column.boundLine,
                    "negative upper bound",
                    quotedName(j) + " has a negative upper bound and keeps its default lower bound of 0, so the model "
                            + "is infeasible; state a lower bound, such as -inf in LP or MI in MPS");
        }
        if (column.binary || (column.binaryByDefault && column.boundLine == 0)) {
            if (lower > 1 || (lower < 0 && Double.isFinite(lower)) || (upper > 1 && Double.isFinite(upper))) {
                lines.warnOnce(
                        column.boundLine,
                        "wide binary",
                        quotedName(j) + " is binary, so its bounds are cut to [0, 1]; "
                                + "list it under Generals to keep them");
            }
            lower = Math.max(lower, 0);
            upper = Math.min(upper, 1);
        }
        if (column.integer) {
            builder.addInteger(names.name(j), column.cost, lower, upper);
        } else {
            builder.addContinuous(names.name(j), column.cost, lower, upper);
        }
    }
}
