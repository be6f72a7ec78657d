package org.ilpt.internal.io.opb;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Lines;

/** What the first comments of an OPB file say. No memory is set aside on their word. */
final class OpbHeader {
    private static final Pattern COUNT = Pattern.compile("(?i)#(variable|constraint)\\s*=\\s*(\\d{1,99})");

    /** SCIP writes any objective as a minimum of integers, and records in comments how to get the true one back. */
    private static final Pattern RESCALED =
            Pattern.compile("Obj\\. (scale\\s*+:\\s*+(?!1$)|offset\\s*+:\\s*+(?!-?0$)).*");

    private final Lines lines;
    private int rows = -1;

    OpbHeader(Lines lines) {
        this.lines = lines;
    }

    void hearComment(String comment) {
        if (RESCALED.matcher(comment).matches()) {
            lines.warnOnce(
                    "scale comment",
                    "SCIP's scale and offset are only comments, so objective values are those of the objective as "
                            + "written; write LP or MPS to keep the original values");
        }
        Matcher count = COUNT.matcher(comment);
        while (rows < 0 && count.find()) {
            boolean ofRows = count.group(1).equalsIgnoreCase("constraint");
            BigInteger stated = new BigInteger(count.group(2));
            if (stated.compareTo(BigInteger.valueOf(lines.limits.names())) > 0) {
                throw lines.error(
                        "by its header, " + Limits.tooMany(lines.limits.names(), ofRows ? "rows" : "variables"));
            } else if (ofRows) {
                rows = stated.intValue();
            }
        }
    }

    /** The format has no end mark, so only the count shows that a file is cut short. */
    void requireRows(int found) {
        if (found < rows) {
            throw lines.error("the file ends after " + found + " of the " + rows + " constraints that its header "
                    + "counts; it may be cut short, so copy it again or correct the header");
        }
    }
}
