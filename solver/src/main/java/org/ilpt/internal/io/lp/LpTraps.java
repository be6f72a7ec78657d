package org.ilpt.internal.io.lp;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.InputException;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.Numbers;

/** Finds text in an LP file that the grammar takes for a name or a comment, though its author meant something else. */
final class LpTraps {
    private static final Pattern CONSTANT = Pattern.compile("\\* constant term = (\\S+) \\*\\\\");

    private final Lines lines;
    private long semicolonLine;
    private String semicolonName = "";

    LpTraps(Lines lines) {
        this.lines = lines;
    }

    /** GLPK writes the objective's constant as a comment. */
    void hearComment(String comment) {
        Matcher constant = CONSTANT.matcher(comment);
        if (constant.matches()) {
            lines.warnOnce(
                    "constant comment",
                    "the constant " + Messages.quote(constant.group(1)) + " is only a comment, so objective values "
                            + "leave it out, as in other solvers; add it to the objective as a term");
        }
    }

    /** Looks at a variable's name, given as part of the current line, where it first appears. */
    void vetName(int from, int to) {
        byte first = lines.bytes[from];
        byte last = lines.bytes[to - 1];
        if (first == ';') {
            throw lpSolve(lines.number());
        } else if (first == '/' && (to == from + 1 || Numbers.isDigit(lines.bytes[from + 1]))) {
            throw lines.error("there is no division in an LP file; write a fraction as a decimal number");
        } else if (first == '(' && lines.text(from, to).indexOf(')') < 0) {
            throw lines.error("parentheses cannot group terms; multiply them out");
        } else if (last == '!' && to < lines.end && lines.bytes[to] == '=') {
            throw lines.error("'!=' is not a linear relation; use <=, >= or =");
        } else if (last == ';' && semicolonLine == 0) {
            semicolonLine = lines.number();
            semicolonName = lines.text(from, to);
        }
    }

    /** Returns the fault, or the likelier cause of it if a line has ended as those of lp_solve do. */
    InputException explain(InputException fault) {
        return semicolonLine > 0 ? lpSolve(semicolonLine) : fault;
    }

    InputException lpSolve(long line) {
        return lines.error(
                line,
                "semicolons and // comments belong to lp_solve's LP format, which is not supported; "
                        + "write CPLEX's LP format, or have lp_solve write MPS with -wfmps");
    }

    /** Warns of what the whole file has left in doubt. */
    void finish() {
        if (semicolonLine > 0) {
            lines.warnOnce(
                    semicolonLine,
                    "semicolon",
                    "the semicolon is part of the name " + Messages.quote(semicolonName)
                            + "; remove it if it was to end the line");
        }
    }
}
