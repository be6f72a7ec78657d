package org.ilpt.internal.io.mps;

import java.util.List;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.SosMembers;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.NameTable;
import org.jspecify.annotations.Nullable;

/**
 * Reads the special ordered sets of an MPS file. In the section SOS or SETS, a set begins with {@code S1 [SOS] [name] [priority]}, or the same with
 * {@code S2}, and a member is {@code [name] column [weight]}. In COLUMNS, the markers SOSORG and SOSEND enclose a set.
 */
final class MpsSos {
    /** In the fixed format a type stands before this place, and a name does not. */
    private static final int FIRST_NAME_PLACE = 4;

    private final Lines lines;
    private final MpsFields fields;
    private final ParsedModel draft;
    private @Nullable SosMembers listed;

    /** The words of the listed set's heading, any of which its members may repeat as its name. */
    private List<String> heading = List.of();

    private @Nullable SosMembers marked;
    private long markerLine;

    MpsSos(Lines lines, MpsFields fields, ParsedModel draft) {
        this.lines = lines;
        this.fields = fields;
        this.draft = draft;
    }

    /** Reads a line of the section, and changes nothing if that fails. */
    void readLine() {
        int count = fields.count();
        // A set may be named s1, and a column too. Two fields that are a column and a number are always that.
        boolean plain = count == 2 && isColumn(0) && fields.isNumber(1);
        int place = !plain && count > 1 && heading.contains(fields.text(0)) && isColumn(1) ? 1 : 0;
        boolean typeAlone = count == 1 && fields.from(0) - lines.start < FIRST_NAME_PLACE && type() > 0;
        if (listed != null && isColumn(place) && isMember(place) && !typeAlone) {
            listed.add(column(place), count > place + 1 ? fields.value(place + 1) : SosMembers.NO_WEIGHT);
        } else if (type() > 0 && count <= 4) {
            int name = count > 2 && fields.keyword(1).equals("SOS") ? 2 : 1;
            heading = count > 1 ? List.of(fields.text(1), fields.text(name)) : List.of();
            listed = draft.addSos(count > 1 ? fields.text(name) : "", type(), lines.number());
        } else {
            throw lines.error(
                    Messages.quote(lines.content(lines.start)) + " is neither the start of an SOS nor a member; "
                            + "write S1 or S2 and the set's name, and then lines with a column of the model and its weight");
        }
    }

    /** Tells whether the line ends after this field or after a number that follows it. */
    private boolean isMember(int field) {
        return fields.count() == field + 1 || (fields.count() == field + 2 && fields.isNumber(field + 1));
    }

    private boolean isColumn(int field) {
        return column(field) != NameTable.ABSENT;
    }

    private int column(int field) {
        return draft.columns.find(fields.from(field), fields.to(field));
    }

    /** Returns the type that the first field names, or 0. */
    private int type() {
        return List.of("S1", "S2").indexOf(fields.keyword(0)) + 1;
    }

    /** Reads {@code [type] name 'MARKER' 'SOSORG'}. The default type is 1. */
    void openMarker() {
        requireClosed();
        int count = fields.count();
        if (count > 4 || (count == 4 && type() == 0)) {
            throw lines.error(Messages.quote(fields.text(0)) + " is not a type of SOS; write S1 or S2");
        }
        boolean typed = count == 4 || (count == 3 && fields.from(0) - lines.start < FIRST_NAME_PLACE);
        marked = draft.addSos(count > 2 ? fields.text(count - 3) : "", typed ? Math.max(1, type()) : 1, lines.number());
        markerLine = lines.number();
    }

    /** Takes a column where it first appears. */
    void hearColumn(int j) {
        if (marked != null) {
            marked.add(j, SosMembers.NO_WEIGHT);
        }
    }

    void closeMarker() {
        if (marked == null) {
            throw lines.error("this SOSEND closes no set; put a marker SOSORG before the set's first column");
        }
        marked = null;
    }

    void requireClosed() {
        if (marked != null) {
            throw lines.error(markerLine, "this SOSORG is not closed; put a marker SOSEND after the set's last column");
        }
    }
}
