package org.ilpt.internal.io.solution;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.Solution;

/** Reads the columns' primal values from HiGHS's raw, sparse and pretty styles, in which rows and duals look alike. */
final class HighsSolution {
    private static final Pattern FIRST = Pattern.compile(
            "(?i)model\\s+status(\\s*:.*)?|#\\s*primal\\s+solution\\s+values|objective\\s+\\S+|(#\\s*)?columns(\\s+-?\\d+)?");
    private static final Pattern OBJECTIVE = Pattern.compile("(?i)objective(?:\\s+value:)?\\s+(\\S+)");
    private static final Pattern COLUMNS = Pattern.compile("(?i)#\\s*columns\\s+(-?)(\\d{1,9})");
    private static final Pattern PART = Pattern.compile("(?i)#\\s*(rows\\s+\\d+|dual\\s+solution\\s+values|basis)");

    /** Index, status, lower bound, upper bound, value, dual value, type and name, of which three are optional. */
    private static final Pattern TABLE_LINE =
            Pattern.compile("(?i)\\d+\\s+(?:[a-z]{2}\\s+)?(?:\\S+\\s+){2}([-\\d]\\S*)\\s+"
                    + "(?:[-\\d]\\S*\\s+)?(?:(?:continuous|integer)\\s+)?(.+)");

    private HighsSolution() {}

    static boolean begins(String line) {
        return FIRST.matcher(line).matches();
    }

    static Solution read(SolutionParser file) {
        boolean listsAll = true;
        if (file.line().equalsIgnoreCase("columns")) {
            readTable(file);
        } else {
            listsAll = readList(file);
        }
        for (; !file.line().isEmpty(); file.next()) {
            file.pass();
            Matcher objective = OBJECTIVE.matcher(file.line());
            // A row may be named Objective, but not with a colon.
            if (objective.matches() && file.line().contains(":")) {
                file.stateObjective(objective.group(1), false);
            }
        }
        return file.solution(listsAll);
    }

    /** Returns whether the list has the zeros too. One that has not counts its lines with a minus, and adds indices. */
    private static boolean readList(SolutionParser file) {
        Matcher columns = COLUMNS.matcher(file.line());
        while (!columns.matches()) {
            file.lines.skip();
            Matcher objective = OBJECTIVE.matcher(file.line());
            if (file.line().equalsIgnoreCase("none")
                    || PART.matcher(file.line()).matches()) {
                throw file.noSolution();
            } else if (objective.matches()) {
                file.stateObjective(objective.group(1), false);
            }
            if (!file.next()) {
                throw file.cutShort("the line '# Columns' and the values");
            }
            columns.reset(file.line());
        }
        int count = Integer.parseInt(columns.group(2));
        boolean sparse = !columns.group(1).isEmpty() || count == 0;
        for (int k = 0; k < count; k++) {
            if (!file.next()) {
                throw file.cutShort("the last of its " + count + " values");
            }
            file.set(sparse ? SolutionParser.beforeLast(file.line()) : file.line());
        }
        if (file.next() && !PART.matcher(file.line()).matches()) {
            throw file.lines.error("more follows the " + count
                    + " values that '# Columns' counts; correct the count, and give a file with one solution");
        }
        return !sparse;
    }

    private static void readTable(SolutionParser file) {
        file.next();
        while (file.next() && !file.line().equalsIgnoreCase("rows")) {
            Matcher column = TABLE_LINE.matcher(file.line());
            if (!column.matches()) {
                throw file.lines.error("this column has no value; give the file of a run that found a solution");
            } else if (column.group(1).contains("+")) {
                file.lines.warnOnce(
                        "digits", "HiGHS's pretty style keeps only six digits of this value; write its default style");
            }
            file.set(column.group(2), column.group(1));
        }
        if (file.line().isEmpty()) {
            throw file.cutShort("the line 'Rows'");
        }
    }
}
