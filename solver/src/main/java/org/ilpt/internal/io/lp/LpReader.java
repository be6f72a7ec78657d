package org.ilpt.internal.io.lp;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.Sense;
import org.ilpt.internal.io.AlgebraScanner;
import org.ilpt.internal.io.Columns;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.Relation;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.NameTable;
import org.ilpt.internal.io.text.Numbers;

/** Reads the CPLEX LP format, with the extensions that other solvers and modelling tools write. */
public final class LpReader {
    private static final Pattern PROBLEM_NAME = Pattern.compile("(?i)Problem name\\s*:(.*)");

    private final Lines lines;
    private final ParsedModel draft;
    private final Columns columns;
    private final AlgebraScanner in;
    private final LpKeywords keywords;
    private final LpTraps traps;
    private final LpSos sets;
    private LpSection section = LpSection.MINIMIZE;

    /** The name of the coming row, if it has been read already. */
    private String label = "";

    /** How many variable terms the current row has. */
    private int terms;

    public LpReader(Lines lines, ParsedModel draft) {
        this.lines = lines;
        this.draft = draft;
        columns = draft.columns;
        traps = new LpTraps(lines);
        in = new AlgebraScanner(lines, AlgebraScanner.Dialect.LP, naming(draft).andThen(traps::hearComment));
        keywords = new LpKeywords(lines, in, columns);
        sets = new LpSos(lines, in, draft);
    }

    private static Consumer<String> naming(ParsedModel draft) {
        return comment -> {
            Matcher name = PROBLEM_NAME.matcher(comment);
            if (name.matches()) {
                draft.name(name.group(1).trim());
            }
        };
    }

    public void read() {
        readObjective();
        while (section != LpSection.END) {
            readStatement();
        }
        if (in.peek() != AlgebraScanner.END) {
            throw lines.error("there is more text after End; remove it, or move End to the last line");
        }
        traps.finish();
    }

    private void readObjective() {
        LpSection first = keywords.peek(null);
        if (first == LpSection.MINIMIZE || first == LpSection.MAXIMIZE) {
            draft.sense(first == LpSection.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE);
            keywords.skip();
        } else if (in.peek() == '/') {
            throw traps.lpSolve(lines.number());
        } else if (first != LpSection.ROWS) {
            throw in.expected("Minimize or Maximize, which begins an LP file,");
        }
        if (in.atWord("multi") && in.byteAt(in.nameEnd()) == '-' && !in.startsLine()) {
            throw lines.unsupported("multiple objectives");
        }
        in.label();
        draft.offset(atSectionLine() ? 0 : sum(ParsedModel.OBJECTIVE, false));
        if (!enterSection()) {
            throw traps.explain(in.expected("+, - or Subject To"));
        }
    }

    private void readStatement() {
        boolean inRows = section == LpSection.ROWS || section == LpSection.MORE_ROWS;
        if (inRows && label.isEmpty()) {
            label = in.label();
            if (in.startsLine() && !label.isEmpty() && LpSection.of(label.toLowerCase(Locale.ROOT)) != null) {
                throw lines.consumedError(Messages.quote(label + ":")
                        + " may be a section or a row's name; drop the colon for a section, or rename the row");
            }
        }
        if (label.isEmpty() && enterSection()) {
            return;
        } else if (in.peek() == AlgebraScanner.END) {
            throw traps.explain(
                    lines.error("the file ends before End; it may be cut short, so copy it again or add End"));
        }
        switch (section) {
            case ROWS, MORE_ROWS -> readRow();
            case BOUNDS -> readBound();
            case BINARIES, GENERALS -> readInteger();
            case SEMI_CONTINUOUS -> readSemiContinuous();
            case SOS -> sets.readPart();
            case SCENARIO -> throw lines.unsupported("scenarios");
            default -> throw lines.unsupported("general constraints and piecewise-linear objectives");
        }
    }

    private boolean enterSection() {
        LpSection next = keywords.peek(section);
        if (next == null) {
            return false;
        }
        keywords.skip();
        section = next;
        // Gurobi may give a level of laziness after the keyword.
        if (next == LpSection.MORE_ROWS && !in.startsLine() && in.skipBlanks(in.position() + 1) == lines.end) {
            in.number();
        }
        return true;
    }

    /** Reads {@code sum <= number} or {@code number <= sum <= number}, with any relation. */
    private void readRow() {
        String name = label;
        label = "";
        terms = 0;
        if (name.isEmpty() && in.atRelation()) {
            throw in.expected("a new row, as a range is written '1 <= x + y <= 3',");
        }
        if (in.atCondition()) {
            readCondition();
        }
        double left = sum(draft.nextRow(), false);
        Relation relation = in.relation();
        if (terms > 0) {
            double side = signedLimit() - finite(left);
            endRow(name, relation.lower(side), relation.upper(side));
            return;
        }
        double middle = sum(draft.nextRow(), true);
        if (terms == 0 && !in.atRelation()) {
            double side = Numbers.asLimit(middle) - finite(left);
            endRow(name, relation.lower(side), relation.upper(side));
            return;
        }
        if (!in.atRelation() || in.relation() != relation || relation == Relation.EQUAL) {
            throw lines.consumedError("a row that starts with a number must be a range, as in '1 <= x + y <= 3'; "
                    + "otherwise put the variables on the left");
        }
        double first = Numbers.asLimit(left) - finite(middle);
        double last = signedLimit() - middle;
        endRow(name, relation == Relation.AT_MOST ? first : last, relation == Relation.AT_MOST ? last : first);
    }

    /** Reads the {@code b = 1 ->} of an indicator constraint. */
    private void readCondition() {
        int end = nameEnd();
        int j = columns.use(in.position(), end);
        in.moveTo(end);
        in.relation();
        draft.defineIndicator(draft.nextRow(), j, in.number());
        in.moveTo(in.position() + "->".length());
    }

    /** Anything but a named row or a section after the right side would silently become a row of its own. */
    private void endRow(String name, double lower, double upper) {
        draft.addRow(name, lower, upper);
        if (in.startsLine()) {
            return;
        }
        label = in.label();
        if (label.isEmpty() && keywords.peek(section) == null) {
            in.signs();
            if (in.peek() == ';') {
                throw traps.lpSolve(lines.number());
            }
            throw in.expected("the row to end after one number on the right, with all variables on the left,");
        }
    }

    /**
     * Reads terms into a row, and returns the sum of the constants among them.
     *
     * @param rightSide whether a constant that ends its line, with no variable before it, ends the sum
     */
    private double sum(int row, boolean rightSide) {
        double constant = 0;
        if (in.atRelation()) {
            return constant;
        }
        do {
            double value = in.signs();
            if (in.atNumber()) {
                value *= in.number();
                if (rightSide && terms == 0 && in.startsLine()) {
                    return constant + value;
                } else if (!in.atName() || (row == ParsedModel.OBJECTIVE && atSectionLine())) {
                    constant += value;
                    continue;
                }
            }
            int end = nameEnd();
            int known = columns.count();
            int j = columns.use(in.position(), end);
            if (j == known) {
                traps.vetName(in.position(), end);
            }
            draft.addTerm(row, j, value);
            in.moveTo(end);
            terms++;
        } while (in.atSign());
        return constant;
    }

    private boolean atSectionLine() {
        return in.startsLine() && keywords.peek(section) != null;
    }

    /** Reads {@code x free}, {@code x <= number}, {@code number <= x} or {@code number <= x <= number}. */
    private void readBound() {
        if (in.atName()) {
            int j = declared();
            if (in.atWord("free")) {
                if (Double.isFinite(columns.get(j).upper)) {
                    lines.warnOnce(
                            "free after bound",
                            "'free' also removes the upper bound of " + columns.quotedName(j) + ", as in most solvers; "
                                    + "to keep it, write the lower bound as -inf instead");
                }
                columns.setLower(j, Double.NEGATIVE_INFINITY);
                columns.setUpper(j, Double.POSITIVE_INFINITY);
                in.moveTo(in.nameEnd());
            } else if (in.atRelation()) {
                bound(j, in.relation(), signedLimit());
            } else {
                throw in.expected("<=, >=, = or 'free' after " + columns.quotedName(j));
            }
            return;
        }
        double first = signedLimit();
        if (!in.atRelation()) {
            throw in.expected("<=, >= or =, as a bound has no coefficient,");
        }
        Relation relation = in.relation();
        int j = declared();
        bound(j, relation.reversed(), first);
        if (in.atRelation()) {
            if (in.relation() != relation || relation == Relation.EQUAL) {
                throw lines.consumedError("the bounds of " + columns.quotedName(j) + " do not form a range; "
                        + "write them as in '0 <= x <= 5'");
            }
            bound(j, relation, signedLimit());
        }
    }

    private void bound(int j, Relation relation, double value) {
        if (relation != Relation.AT_MOST) {
            columns.setLower(j, value);
        }
        if (relation != Relation.AT_LEAST) {
            columns.setUpper(j, value);
        }
    }

    private void readInteger() {
        keywords.noteListEntry();
        Columns.Column column = columns.get(declared());
        column.integer = true;
        column.binary |= section == LpSection.BINARIES;
    }

    private void readSemiContinuous() {
        keywords.noteListEntry();
        long line = lines.number();
        draft.defineSemiContinuous(declared(), line);
    }

    private int declared() {
        int end = nameEnd();
        if (in.byteAt(end) == '-') {
            throw lines.error("the '-' after " + Messages.quote(lines.text(in.position(), end))
                    + " is a minus sign, and cannot be part of a name; rename the variable, or write MPS");
        } else if (columns.find(in.position(), end) == NameTable.ABSENT) {
            traps.vetName(in.position(), end);
        }
        int j = columns.declare(in.position(), end);
        in.moveTo(end);
        return j;
    }

    private int nameEnd() {
        if (!in.atName()) {
            throw in.expected("a variable");
        }
        return in.nameEnd();
    }

    private double signedLimit() {
        double sign = in.signs();
        if (in.atName()) {
            throw in.expected("a number, with all variables on the left,");
        }
        return Numbers.asLimit(sign * in.number()) + 0.0;
    }

    private double finite(double constant) {
        if (!Double.isFinite(constant)) {
            throw lines.consumedError("a row has an infinite constant among its terms; use a finite number");
        }
        return constant;
    }
}
