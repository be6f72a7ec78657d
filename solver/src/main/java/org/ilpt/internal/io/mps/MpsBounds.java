package org.ilpt.internal.io.mps;

import org.ilpt.internal.io.Columns;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.NameTable;
import org.ilpt.internal.io.text.Numbers;

/** Reads the BOUNDS section of an MPS file. */
final class MpsBounds {
    private static final double UNCHANGED = Double.NaN;

    private final Lines lines;
    private final MpsFields fields;
    private final ParsedModel draft;
    private final Columns columns;
    private final MpsSets sets;

    MpsBounds(Lines lines, MpsFields fields, ParsedModel draft) {
        this.lines = lines;
        this.fields = fields;
        this.draft = draft;
        columns = draft.columns;
        sets = new MpsSets(lines, "BOUNDS");
    }

    /** Reads {@code type [set] column [value]}, and changes nothing if that fails. */
    void readLine() {
        fields.dropComment(4);
        String type = fields.keyword(0);
        boolean needsValue = switch (type) {
            case "LO", "UP", "FX", "LI", "UI" -> true;
            case "FR", "MI", "PL", "BV", "SC", "SI" -> false;
            default ->
                throw lines.error(Messages.quote(fields.text(0))
                        + " is not a type of bound; use LO, UP, FX, FR, MI, PL, BV, LI, UI, SC or SI");
        };
        int count = fields.count();
        if (count < (needsValue ? 3 : 2) || count > 4) {
            throw lines.error("this is not a bound; write its type, the set's name, the column and the value");
        }
        // A type that needs no value may still be given one.
        boolean hasValue = needsValue || count == 4 || (count == 3 && isColumn(1) && !isColumn(2));
        double value = hasValue ? fields.value(count - 1) : Double.POSITIVE_INFINITY;
        int name = count - (hasValue ? 2 : 1);
        if (fields.byColumns() && !isColumn(name)) {
            // Any short line of the free format fits into one field, so stray words would pass for a new name.
            throw lines.error("there is no column " + Messages.quote(fields.text(name)) + "; check its spelling");
        } else if (name == 1 || sets.isFirst(fields, 1)) {
            apply(type, columns.declare(fields.from(name), fields.to(name)), value);
        }
    }

    private boolean isColumn(int field) {
        return columns.find(fields.from(field), fields.to(field)) != NameTable.ABSENT;
    }

    private void apply(String type, int j, double value) {
        switch (type) {
            case "LO", "LI" -> set(j, value, UNCHANGED);
            case "UP", "UI" -> set(j, UNCHANGED, value);
            case "FX" -> set(j, value, value);
            case "FR" -> set(j, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case "MI" -> set(j, Double.NEGATIVE_INFINITY, UNCHANGED);
            case "PL" -> set(j, UNCHANGED, Double.POSITIVE_INFINITY);
            case "SC", "SI" -> makeSemiContinuous(j, value);
            default -> makeBinary(j);
        }
        columns.get(j).integer |= type.equals("BV") || type.equals("LI") || type.equals("UI") || type.equals("SI");
    }

    private void makeSemiContinuous(int j, double upper) {
        if (upper == 0) {
            lines.warnOnce(
                    "semi-continuous at 0",
                    "the 0 is read as the upper bound of " + columns.quotedName(j)
                            + ", though some solvers take it for none; state the greatest value");
        }
        set(j, UNCHANGED, upper);
        draft.defineSemiContinuous(j, lines.number());
    }

    /** Keeps an earlier bound within [0, 1], which may fix the variable. */
    private void makeBinary(int j) {
        Columns.Column column = columns.get(j);
        set(j, isBinaryBound(column.lower) ? column.lower : 0, isBinaryBound(column.upper) ? column.upper : 1);
    }

    private static boolean isBinaryBound(double bound) {
        return bound >= 0 && bound <= 1;
    }

    private void set(int j, double lower, double upper) {
        Columns.Column column = columns.get(j);
        if (differ(column.lower, lower) || differ(column.upper, upper)) {
            lines.warnOnce(
                    "repeated bound",
                    "this replaces an earlier bound of " + columns.quotedName(j) + "; state each bound once");
        }
        if (!Double.isNaN(lower)) {
            columns.setLower(j, lower);
        }
        if (!Double.isNaN(upper)) {
            columns.setUpper(j, upper);
        }
    }

    /** Returns whether both are stated and are not the same. */
    private static boolean differ(double old, double value) {
        return Math.abs(old - Numbers.asLimit(value)) > 0;
    }
}
