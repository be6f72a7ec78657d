package org.ilpt.internal.io.solution;

import java.util.Locale;
import java.util.regex.Pattern;
import org.ilpt.Solution;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;

/** Reads the output of a pseudo-Boolean solver: lines of comments (c), objectives (o), status (s) and literals (v). */
final class PbSolution {
    private static final Pattern FIRST =
            Pattern.compile("(?i)c(\\s+[^-+.\\d\\s].*)?|o\\s+-?\\d+|s\\s+[a-z].*|v\\s+[-~]?[a-z].*");

    private PbSolution() {}

    static boolean begins(String line) {
        return FIRST.matcher(line).matches();
    }

    static Solution read(SolutionParser file) {
        String objective = "";
        for (; !file.line().isEmpty(); file.next()) {
            String line = file.line().toLowerCase(Locale.ROOT);
            char kind = line.length() == 1 || line.charAt(1) <= ' ' ? line.charAt(0) : '?';
            if (kind == 'v') {
                if (readLiterals(file)) {
                    continue;
                }
            } else if (kind == 'o') {
                objective = SolutionParser.last(line);
            } else if (kind == 's' && (line.contains("unsat") || line.contains("unknown"))) {
                throw file.noSolution();
            } else if (kind != 's' && kind != 'c') {
                throw file.lines.error("this is not a line of a pseudo-Boolean solver; begin it with c, o, s or v");
            }
            file.lines.skip();
        }
        if (file.isEmpty()) {
            throw file.cutShort("any 'v' line gives values");
        } else if (!objective.isEmpty()) {
            file.stateObjective(objective, false);
        }
        return file.solution(true);
    }

    /** Returns whether the line gives any value. One line may hold them all, so it is read in place. */
    private static boolean readLiterals(SolutionParser file) {
        Lines lines = file.lines;
        int words = 0;
        boolean any = false;
        for (int at = lines.start; at < lines.end; at++) {
            int from = at;
            while (at < lines.end && !Lines.isBlank(lines.bytes[at])) {
                at++;
            }
            if (at > from && words++ > 0) {
                boolean negated = lines.bytes[from] == '-' || lines.bytes[from] == '~';
                String name = lines.text(negated ? from + 1 : from, at);
                // Solvers list as many variables as the header counts, also those that no term has.
                if (!file.hasVariable(name) && name.matches("x\\d+")) {
                    lines.warnOnce(
                            "unused",
                            Messages.quote(name) + " is not in the model and is ignored; "
                                    + "check that the solution is for this model");
                } else {
                    file.set(name, negated ? "0" : "1");
                    any = true;
                }
            }
        }
        return any;
    }
}
