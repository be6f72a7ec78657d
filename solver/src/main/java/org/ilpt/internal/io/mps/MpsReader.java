package org.ilpt.internal.io.mps;

import java.util.regex.Pattern;
import org.ilpt.InputException;
import org.ilpt.Sense;
import org.ilpt.internal.io.Columns;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.mps.MpsRows.Row;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.NameTable;
import org.jspecify.annotations.Nullable;

/**
 * Reads fixed and free MPS in one pass. A line is split at blanks unless it makes sense only by columns, which shows
 * that the file has names with spaces. So that a line can be tried both ways, reading it checks first and stores last.
 */
public final class MpsReader {
    private enum Section {
        NAME,
        OBJSENSE,
        OBJNAME,
        ROWS,
        COLUMNS,
        RHS,
        RANGES,
        BOUNDS,
        INDICATORS,
        SOS,
        UNSUPPORTED,
        ENDATA
    }

    private static final Pattern MAXIMIZE_COMMENT = Pattern.compile("(?i)\\*\\s*SENSE\\s*:\\s*MAX");

    /** The mark of a file by GLPK, which alone takes the objective's right side for the constant itself. */
    private static final Pattern GLPK_COMMENT = Pattern.compile("\\* Format:\\s+(Fixed|Free) MPS");

    private final Lines lines;
    private final ParsedModel draft;
    private final MpsFields fields;
    private final MpsRows rows;
    private final MpsBounds bounds;
    private final MpsSos sets;
    private final MpsSets sides;
    private final MpsSets ranges;
    private Section section = Section.NAME;
    private String heading = "";
    private boolean namesHaveSpaces;
    private boolean inIntegers;
    private boolean senseStated;
    private long maximizeCommentLine;
    private boolean byGlpk;

    public MpsReader(Lines lines, ParsedModel draft) {
        this.lines = lines;
        this.draft = draft;
        fields = new MpsFields(lines);
        rows = new MpsRows(lines, fields);
        bounds = new MpsBounds(lines, fields, draft);
        sets = new MpsSos(lines, fields, draft);
        sides = new MpsSets(lines, "RHS");
        ranges = new MpsSets(lines, "RANGES");
    }

    public void read() {
        while (section != Section.ENDATA) {
            if (!lines.next()) {
                throw lines.error("the file ends before ENDATA; it may be cut short, so copy it again or add ENDATA");
            }
            readLine();
        }
        sets.requireClosed();
        rows.addTo(draft);
        if (maximizeCommentLine > 0 && !senseStated) {
            lines.warnOnce(
                    maximizeCommentLine,
                    "sense comment",
                    "*SENSE:Maximize is only a comment, so the model is minimised, as most solvers do; "
                            + "to maximise, add the line 'OBJSENSE MAX' before ROWS or give the command --maximize");
        }
        readTail();
    }

    private void readLine() {
        fields.split();
        if (fields.count() == 0) {
            lines.skip();
            return;
        }
        boolean inFirstColumn = fields.from(0) == lines.start;
        if (inFirstColumn && fields.firstByte(0) == '*') {
            lines.skip();
            if (section == Section.NAME) {
                hearComment(lines.content(lines.start));
            }
        } else if (!inFirstColumn || !readHeading()) {
            readEitherWay();
        }
    }

    private void hearComment(String comment) {
        byGlpk |= GLPK_COMMENT.matcher(comment).matches();
        if (MAXIMIZE_COMMENT.matcher(comment).lookingAt()) {
            maximizeCommentLine = lines.number();
        }
    }

    /** Some writers put the quadratic part after ENDATA, as if it were a second file. */
    private void readTail() {
        while (lines.next()) {
            lines.skip();
            fields.split();
            if (fields.count() > 0 && fields.firstByte(0) != '*') {
                Section late = fields.from(0) == lines.start ? sectionOf(fields.keyword(0)) : null;
                if (late == Section.UNSUPPORTED || late == Section.INDICATORS || late == Section.SOS) {
                    throw lines.unsupported(
                            fields.keyword(0) + (late == Section.UNSUPPORTED ? " sections" : " sections after ENDATA"));
                }
                lines.warnOnce("tail", "the text after ENDATA is ignored; move ENDATA if it belongs to the model");
            }
        }
    }

    /** Returns false for a data line that is not indented, as free MPS allows. */
    private boolean readHeading() {
        Section next = sectionOf(fields.keyword(0));
        // Gurobi may give a level of laziness after LAZYCONS.
        boolean takesArgument = section.compareTo(Section.ROWS) < 0
                || (fields.count() == 2 && next == Section.ROWS && section == Section.ROWS)
                || (fields.count() == 2 && (next == Section.UNSUPPORTED || next == Section.OBJSENSE));
        if (next == null || (fields.count() > 1 && !takesArgument)) {
            return false;
        }
        lines.skip();
        section = next;
        heading = fields.keyword(0);
        String argument = lines.content(fields.to(0));
        if (section == Section.NAME) {
            draft.name(argument);
        } else if (!argument.isEmpty() && (section == Section.OBJSENSE || section == Section.OBJNAME)) {
            readSetting(argument);
        }
        return true;
    }

    private static @Nullable Section sectionOf(String keyword) {
        return switch (keyword) {
            case "NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "INDICATORS", "ENDATA" ->
                Section.valueOf(keyword);
            case "SOS", "SETS" -> Section.SOS;
            case "OBJSENS" -> Section.OBJSENSE;
            case "LAZYCONS", "USERCUTS" -> Section.ROWS;
            case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION", "GENCONS", "PWLOBJ" -> Section.UNSUPPORTED;
            default -> null;
        };
    }

    private void readEitherWay() {
        boolean fixed = namesHaveSpaces && fields.splitFixed();
        try {
            readData();
        } catch (InputException first) {
            if (fixed) {
                fields.split();
            } else if (!fields.splitFixed()) {
                throw first;
            }
            try {
                readData();
            } catch (InputException second) {
                throw first;
            }
            namesHaveSpaces = true;
        }
    }

    private void readData() {
        if (section == Section.OBJSENSE || section == Section.OBJNAME) {
            readSetting(lines.content(lines.start));
        } else if (section == Section.UNSUPPORTED) {
            throw lines.unsupported(heading + " sections");
        } else if (section == Section.SOS) {
            sets.readLine();
        } else if (section == Section.NAME || fields.count() == 1) {
            throw lines.error(Messages.quote(lines.content(lines.start)) + " does not open a section of an MPS file; "
                    + "start NAME, ROWS, COLUMNS, RHS, RANGES, BOUNDS and ENDATA in column 1");
        } else if (section == Section.COLUMNS) {
            readColumn();
        } else if (section == Section.ROWS) {
            rows.declare();
        } else if (section == Section.BOUNDS) {
            bounds.readLine();
        } else if (section == Section.INDICATORS) {
            readIndicator();
        } else {
            readSides();
        }
    }

    /** Reads {@code IF row variable value}. */
    private void readIndicator() {
        if (fields.count() != 4 || !fields.keyword(0).equals("IF")) {
            throw lines.error("this is not a line of INDICATORS; write IF, a row, a binary variable, and 0 or 1");
        }
        Row row = rows.get(1);
        int j = draft.columns.find(fields.from(2), fields.to(2));
        if (row.number < 0 || j == NameTable.ABSENT) {
            throw lines.error("an indicator needs a constraint and a variable of the model; check the two names");
        }
        draft.defineIndicator(row.number, j, fields.value(3));
    }

    private void readSetting(String value) {
        if (section == Section.OBJNAME) {
            rows.nameObjective(value);
        } else if (value.matches("(?i)(MAX|MIN)(IMI[SZ]E|IMUM)?")) {
            draft.sense(value.regionMatches(true, 0, "MAX", 0, 3) ? Sense.MAXIMIZE : Sense.MINIMIZE);
            senseStated = true;
        } else {
            throw lines.error(Messages.quote(value) + " is not a sense; write MAX or MIN");
        }
    }

    /** Reads {@code column row value [row value]}, or a marker. */
    private void readColumn() {
        int last = fields.count() - 1;
        if (fields.firstByte(last) > '9' || fields.firstByte(last) == '\'') {
            if (fields.keyword(last - 1).replace("'", "").equals("MARKER")) {
                readMarker(fields.keyword(last).replace("'", ""));
                return;
            }
        }
        if (last >= 3 && fields.firstByte(3) == '$' && !rows.has(3)) {
            fields.dropComment(3);
        }
        if (fields.count() != 3 && fields.count() != 5) {
            throw lines.error("this is not a line of COLUMNS; write a column, then one or two pairs of row and value");
        }
        Row row = rows.get(1);
        double value = fields.value(2);
        if (fields.count() == 5) {
            Row secondRow = rows.get(3);
            double secondValue = fields.value(4);
            int j = column();
            addTerm(row, j, value);
            addTerm(secondRow, j, secondValue);
        } else {
            addTerm(row, column(), value);
        }
    }

    private void readMarker(String kind) {
        switch (kind) {
            case "INTORG", "INTEND" -> inIntegers = kind.equals("INTORG");
            case "SOSORG" -> sets.openMarker();
            case "SOSEND" -> sets.closeMarker();
            default -> throw lines.unsupported("markers other than INTORG, INTEND, SOSORG and SOSEND");
        }
    }

    private int column() {
        int known = draft.columns.count();
        int j = draft.columns.use(fields.from(0), fields.to(0));
        if (j == known) {
            sets.hearColumn(j);
        } else if (j < draft.columns.count() - 1) {
            lines.warnOnce(
                    "split column",
                    "column " + draft.columns.quotedName(j) + " comes again after others, and its entries add up; "
                            + "rename it if it is another variable");
        }
        if (inIntegers) {
            Columns.Column column = draft.columns.get(j);
            column.integer = true;
            column.binaryByDefault = true;
        }
        return j;
    }

    private void addTerm(Row row, int j, double value) {
        if (row.lastColumn == j) {
            lines.warnOnce(
                    "repeated entry",
                    "column " + draft.columns.quotedName(j) + " has two entries in one row, which add up; state one");
        }
        row.lastColumn = j;
        if (row.number != MpsRows.DROPPED) {
            draft.addTerm(row.number, j, value);
        }
    }

    /** Reads {@code [set] row value [row value]} in RHS or RANGES. */
    private void readSides() {
        if (fields.count() > 3 && !fields.isNumber(3) && !rows.has(3)) {
            fields.dropComment(3);
        }
        if (fields.count() > 5) {
            throw lines.error(
                    "this line has too many fields; write a set's name, then one or two pairs of row and value");
        }
        int first = fields.count() % 2;
        int last = fields.count() - 2;
        Row row = rows.get(first);
        double value = fields.value(first + 1);
        Row lastRow = rows.get(last);
        double lastValue = fields.value(last + 1);
        if (first == 0 || (section == Section.RHS ? sides : ranges).isFirst(fields, 0)) {
            setSide(row, first, value);
            setSide(lastRow, last, lastValue);
        }
    }

    private void setSide(Row row, int field, double value) {
        double old = section == Section.RHS ? row.side : row.range;
        if (!Double.isNaN(old) && old != value) {
            throw lines.error("row " + Messages.quote(fields.text(field)) + " already has another value in " + heading
                    + "; keep one of the two");
        } else if (section == Section.RHS) {
            row.side = value;
            row.sideLine = lines.number();
            if (byGlpk && row.number == ParsedModel.OBJECTIVE && value != 0) {
                lines.warnOnce(
                        "constant's sign",
                        "the objective's right side is read as minus its constant, as in most solvers, but GLPK "
                                + "wrote this file and means plus; change its sign to get GLPK's objective values");
            }
        } else {
            row.range = value;
        }
    }
}
