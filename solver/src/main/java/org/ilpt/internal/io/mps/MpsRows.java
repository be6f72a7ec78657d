package org.ilpt.internal.io.mps;

import java.util.ArrayList;
import java.util.List;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.Relation;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.NameTable;
import org.ilpt.internal.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The rows of an MPS file: declared in ROWS, given their sides in RHS and RANGES, and finished at ENDATA. */
final class MpsRows {
    /** The number of a free row that is not the objective. */
    static final int DROPPED = -2;

    /** What the file has said of one row so far. A value is NaN until it is stated. */
    static final class Row {
        /** The row's number in the model, {@link ParsedModel#OBJECTIVE} or {@link #DROPPED}. */
        final int number;

        final Relation relation;
        double side = Double.NaN;
        double range = Double.NaN;
        long sideLine;
        int lastColumn = -1;

        private Row(int number, Relation relation) {
            this.number = number;
            this.relation = relation;
        }
    }

    private final Lines lines;
    private final MpsFields fields;
    private final NameTable names;
    private final List<Row> rows = new ArrayList<>();
    private int constraints;
    private String objectiveName = "";
    private @Nullable Row objective;

    MpsRows(Lines lines, MpsFields fields) {
        this.lines = lines;
        this.fields = fields;
        names = new NameTable(lines, "rows");
    }

    /** Chooses the objective among the free rows to come, in place of the first. */
    void nameObjective(String name) {
        if (!rows.isEmpty()) {
            throw lines.error("OBJNAME comes after ROWS; move it before");
        }
        objectiveName = name;
    }

    /** Reads a line of ROWS. */
    void declare() {
        fields.dropComment(2);
        int type = fields.to(0) - fields.from(0) == 1 ? fields.firstByte(0) & ~0x20 : 0;
        if (type == 'N' && fields.count() == 6) {
            throw lines.unsupported("multiple objectives");
        } else if (fields.count() != 2 || "NLGE".indexOf(type) < 0) {
            throw lines.error(Messages.quote(lines.content(lines.start))
                    + " is not a row; write N, L, G or E and then a name, and start a section in column 1");
        } else if (names.add(fields.from(1), fields.to(1)) < rows.size()) {
            throw lines.error("row " + Messages.quote(fields.text(1)) + " is declared twice; rename one of the two");
        }
        if (type != 'N') {
            rows.add(new Row(
                    constraints++, type == 'L' ? Relation.AT_MOST : type == 'G' ? Relation.AT_LEAST : Relation.EQUAL));
        } else if (objective == null && (objectiveName.isEmpty() || objectiveName.equals(fields.text(1)))) {
            objective = new Row(ParsedModel.OBJECTIVE, Relation.EQUAL);
            rows.add(objective);
        } else {
            rows.add(new Row(DROPPED, Relation.EQUAL));
            lines.warnOnce(
                    "free row",
                    "free row " + Messages.quote(fields.text(1))
                            + " is not the objective and is ignored; choose it with OBJNAME if it should be");
        }
    }

    boolean has(int field) {
        return names.find(fields.from(field), fields.to(field)) != NameTable.ABSENT;
    }

    /** Returns the row that a field names. */
    Row get(int field) {
        int k = names.find(fields.from(field), fields.to(field));
        if (k == NameTable.ABSENT) {
            throw lines.error("there is no row " + Messages.quote(fields.text(field))
                    + "; check its spelling and letter case, or declare it in ROWS");
        }
        return rows.get(k);
    }

    void addTo(ParsedModel draft) {
        if (objective == null && !objectiveName.isEmpty()) {
            throw lines.error("OBJNAME gives " + Messages.quote(objectiveName) + ", which is no N row; declare it so");
        }
        for (int k = 0; k < rows.size(); k++) {
            addTo(draft, k);
        }
    }

    private void addTo(ParsedModel draft, int k) {
        Row row = rows.get(k);
        lines.setConsumed(row.sideLine);
        double stated = Double.isNaN(row.side) ? 0 : row.side;
        if (row.number == ParsedModel.OBJECTIVE) {
            draft.offset(-stated);
        } else if (row.number != DROPPED) {
            double side = Numbers.asLimit(stated);
            double width = Math.abs(Numbers.asLimit(row.range));
            if (Double.isNaN(width)) {
                draft.addRow(names.name(k), row.relation.lower(side), row.relation.upper(side));
            } else if (row.relation == Relation.AT_MOST || (row.relation == Relation.EQUAL && row.range < 0)) {
                draft.addRow(names.name(k), side - width, side);
            } else {
                draft.addRow(names.name(k), side, side + width);
            }
        }
    }
}
