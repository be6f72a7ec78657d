package org.ilpt.internal.io.solution;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.InputException;
import org.ilpt.Solution;
import org.jspecify.annotations.Nullable;

/** Reads CBC's layout: a status, then lines of index, name, value and reduced cost. The rows may come first. python-mip's starts have it too, and Pyomo's have index, name and value alone. */
final class CbcSolution {
    private static final Pattern STATUS =
            Pattern.compile("(?i)([a-z].{0,99}?)[-–—]\\s+objective\\s+(?:value\\s+)?(\\S+)");
    private static final Pattern NO_SOLUTION = Pattern.compile("(?i)infeasible|unbounded|no\\s+integer");
    private static final Pattern ENTRY = Pattern.compile("(?:\\*\\*\\s*)?(\\d{1,9})\\s+(\\S+)\\s+(\\S+)\\s+\\S+");

    private static final Pattern BARE_ENTRY = Pattern.compile("(\\d{1,9})\\s+(\\S+)\\s+(\\S+)");

    private CbcSolution() {}

    static boolean begins(String line) {
        return STATUS.matcher(line).matches()
                || (line.startsWith("0 ") && BARE_ENTRY.matcher(line).matches());
    }

    static Solution read(SolutionParser file) {
        return STATUS.matcher(file.line()).matches() ? readWithStatus(file) : readBare(file);
    }

    private static Solution readBare(SolutionParser file) {
        do {
            Matcher entry = BARE_ENTRY.matcher(file.line());
            if (!entry.matches()) {
                throw file.lines.error(
                        "this is not an index, a name and a value, as the first line is; correct the line");
            }
            file.set(entry.group(2), entry.group(3));
        } while (file.next());
        return file.solution(false);
    }

    private static Solution readWithStatus(SolutionParser file) {
        if (NO_SOLUTION.matcher(file.line()).find()) {
            throw file.noSolution();
        }
        // Some versions state a maximum negated.
        file.stateObjective(SolutionParser.last(file.line()), true);
        int lastIndex = -1;
        boolean afterRows = false;
        @Nullable InputException unlessRow = null;
        while (file.next()) {
            Matcher entry = ENTRY.matcher(file.line());
            if (!entry.matches()) {
                throw file.lines.error("this is not an index, a name and two numbers, as CBC writes; correct the line");
            }
            int index = Integer.parseInt(entry.group(1));
            if (index <= lastIndex) {
                if (afterRows || index > 0) {
                    throw file.lines.error("the index is out of order; give the file as CBC wrote it");
                }
                afterRows = true;
                unlessRow = null;
                file.clear();
            }
            lastIndex = index;
            try {
                file.set(entry.group(2), entry.group(3));
            } catch (InputException e) {
                unlessRow = unlessRow == null ? e : unlessRow;
                file.pass();
            }
        }
        if (unlessRow != null) {
            throw unlessRow;
        }
        return file.solution(afterRows);
    }
}
