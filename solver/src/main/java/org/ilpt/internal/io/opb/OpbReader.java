package org.ilpt.internal.io.opb;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ilpt.Sense;
import org.ilpt.internal.io.AlgebraScanner;
import org.ilpt.internal.io.Columns;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.Relation;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Numbers;

/** Reads the pseudo-Boolean competitions' OPB format. Every variable is binary. */
public final class OpbReader {
    /** A word, and any indices in brackets. No section lists the variables, so a stray sign would make a new one. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.#$@']*+([\\[({].*[^,])?");

    private final Lines lines;
    private final ParsedModel draft;
    private final OpbHeader header;
    private final AlgebraScanner in;

    /** Each variable's coefficient in the last row that had it, where repeated terms must add up exactly too. */
    private double[] sums = new double[1 << 8];

    private int[] rowOfSum = new int[sums.length];

    private boolean hadSemicolon;

    /** Whether the objective's end would be in doubt without one: it has several lines, or a star that may begin a remark. */
    private boolean needsSemicolon;

    public OpbReader(Lines lines, ParsedModel draft) {
        this.lines = lines;
        this.draft = draft;
        header = new OpbHeader(lines);
        in = new AlgebraScanner(lines, AlgebraScanner.Dialect.OPB, header::hearComment);
    }

    public void read() {
        if (in.atWord("min") || in.atWord("max")) {
            readObjective();
        } else if (in.peek() == AlgebraScanner.END) {
            throw in.expected("an objective or a constraint");
        }
        while (in.peek() != AlgebraScanner.END) {
            readConstraint();
        }
        header.requireRows(draft.nextRow());
    }

    private void readObjective() {
        draft.sense(in.atWord("max") ? Sense.MAXIMIZE : Sense.MINIMIZE);
        in.moveTo(in.nameEnd());
        require(':');
        draft.offset(sum(ParsedModel.OBJECTIVE));
        if (needsSemicolon && in.peek() != ';') {
            throw in.expected("';' after the objective");
        }
        endStatement();
    }

    private void readConstraint() {
        if (in.peek() == '[' || in.atWord("soft")) {
            throw lines.unsupported("soft constraints");
        }
        double constant = sum(draft.nextRow());
        Relation relation = relation();
        double side = exact(in.signs() * exact(in.number()) - constant);
        draft.addRow("", relation.lower(side), relation.upper(side));
        endStatement();
    }

    /** Some solvers read a bare {@code >} as strict and some as {@code >=}. */
    private Relation relation() {
        if (in.peek() == '!') {
            throw lines.error("'!=' is not a linear relation; use >=, <= or =");
        } else if (in.atRelation() && in.peek() != '=' && in.byteAt(in.position() + 1) != '=') {
            throw lines.error("solvers differ on whether '" + (char) in.peek()
                    + "' is strict; write >= or <=, and move the right side by 1 if it is to be strict");
        }
        return in.relation();
    }

    /** The end of a line will do for the semicolon. But a file that has had them and lacks its last is cut short, perhaps within a number. */
    private void endStatement() {
        if (in.peek() != ';' && in.startsLine() && !(hadSemicolon && in.peek() == AlgebraScanner.END)) {
            hadSemicolon = false;
            return;
        }
        require(';');
        hadSemicolon = draft.nextRow() > 0;
        if (in.peek() == '*') {
            in.moveTo(lines.end);
        }
    }

    /** Reads terms into a row, and returns the constant that they leave: {@code c ~x} is {@code c - c x}. */
    private double sum(int row) {
        double constant = 0;
        while (in.atSign() || in.atNumber()) {
            if (row == ParsedModel.OBJECTIVE && in.startsLine()) {
                if (!needsSemicolon && lineHasRelation()) {
                    return constant;
                }
                needsSemicolon = true;
            }
            double coefficient = in.signs() * exact(in.number());
            if (in.peek() == ';' || in.atRelation()) {
                return exact(constant + coefficient);
            }
            in.accept('*');
            int literal = literal();
            if (atFactor()) {
                addProduct(row, literal, coefficient);
            } else {
                addTerm(row, literal < 0 ? ~literal : literal, literal < 0 ? -coefficient : coefficient);
                constant = exact(literal < 0 ? constant + coefficient : constant);
            }
        }
        if (in.atName() || in.peek() == '~') {
            throw in.expected("a coefficient, as in '+1 x1',");
        }
        return constant;
    }

    /** Tells whether a constraint ends in the current line before any semicolon does. */
    private boolean lineHasRelation() {
        int at = in.position();
        while (at < lines.end && lines.bytes[at] != ';' && !AlgebraScanner.isRelation(lines.bytes[at])) {
            at++;
        }
        return AlgebraScanner.isRelation(in.byteAt(at));
    }

    /** Reads a literal, and returns its variable j, or ~j if it is negated. */
    private int literal() {
        boolean negated = in.accept('~');
        if (!in.atName()) {
            throw in.expected("a variable");
        }
        int end = in.nameEnd();
        int j = variable(end);
        in.moveTo(end);
        return negated ? ~j : j;
    }

    private boolean atFactor() {
        return !in.startsLine() && (in.atName() || in.peek() == '*' || in.peek() == '~');
    }

    /** Reads the further factors. Each distinct product gets one variable, with a name such as {@code x1*~x2}. */
    private void addProduct(int row, int first, double coefficient) {
        SortedSet<Integer> literals =
                new TreeSet<>(Comparator.comparingInt(literal -> literal < 0 ? 2 * ~literal + 1 : 2 * literal));
        literals.add(first);
        while (atFactor()) {
            needsSemicolon |= in.accept('*');
            literals.add(literal());
        }
        int j = binary(draft.columns.use(literals.stream()
                .map(literal -> literal < 0 ? "~" + draft.columns.name(~literal) : draft.columns.name(literal))
                .collect(Collectors.joining("*"))));
        if (j != first) {
            draft.defineProduct(
                    j,
                    literals.stream()
                            .filter(literal -> literal >= 0)
                            .mapToInt(literal -> literal)
                            .toArray(),
                    literals.stream()
                            .filter(literal -> literal < 0)
                            .mapToInt(literal -> ~literal)
                            .toArray());
        }
        addTerm(row, j, coefficient);
    }

    private int variable(int end) {
        int known = draft.columns.count();
        int j = draft.columns.use(in.position(), end);
        if (j == known && !NAME.matcher(lines.text(in.position(), end)).matches()) {
            throw lines.error(draft.columns.quotedName(j) + " is not a variable; write a letter and then letters or "
                    + "digits, with ~ before it to negate it, and only blanks between terms");
        }
        return binary(j);
    }

    private int binary(int j) {
        Columns.Column column = draft.columns.get(j);
        column.integer = true;
        column.binary = true;
        return j;
    }

    private void addTerm(int row, int j, double coefficient) {
        if (j >= sums.length) {
            sums = Arrays.copyOf(sums, 2 * j);
            rowOfSum = Arrays.copyOf(rowOfSum, 2 * j);
        }
        sums[j] = exact(rowOfSum[j] == row ? sums[j] + coefficient : coefficient);
        rowOfSum[j] = row;
        draft.addTerm(row, j, coefficient);
    }

    private void require(char symbol) {
        if (!in.accept(symbol)) {
            throw in.expected("'" + symbol + "'");
        }
    }

    /** The format's integers have any size, and rounding one would change which solutions are feasible. */
    private double exact(double number) {
        if (Math.abs(number) >= (double) Numbers.LARGEST_EXACT) {
            throw lines.consumedError("a number of 2^53 or more cannot be held exactly; scale the constraint down");
        }
        return number;
    }
}
