package org.ilpt.internal.io.nl;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.ilpt.internal.io.text.Limits;
import org.ilpt.internal.io.text.Lines;

/** The ten lines of counts that begin an .nl file. No memory is set aside on their word. */
public final class NlHeader {
    private static final Pattern START =
            Pattern.compile("(?i)\\s*+[gb][-+.e\\d\\h]*+(#.*+)?\\R\\s*+\\d++\\h++\\d++\\h++\\d");
    private static final int MOST_COUNTS = 6;
    private static final int BIG_ENDIAN = 2;

    final int variables;
    final int rows;
    final int objectives;
    final int rowTerms;
    final int objectiveTerms;

    /** What follows the header. */
    final NlTokens body;

    /** The variables that the writer took for nonlinear come first: in rows and objectives, then in rows, then in objectives. These are the ends of the groups. */
    private final int[] groupEnds;

    /** The integer variables come last in each of those groups, and in the whole. */
    private final int[] integers;

    NlHeader(Lines lines) {
        NlTokens.Text text = new NlTokens.Text(lines);
        int form = text.key();
        if (form != 'g' && form != 'b') {
            throw lines.error(
                    "this does not begin with g or b, as an .nl file does; give the file as the modelling tool wrote it");
        }
        text.skipRest();
        int[] sizes = counts(text, 3);
        variables = within(lines, sizes[0], lines.limits.names(), "variables");
        rows = within(lines, sizes[1], lines.limits.names(), "rows");
        objectives = sizes[2];
        if (objectives > 1 || sizes[5] > 0) {
            throw lines.unsupported(objectives > 1 ? "multiple objectives" : "logical constraints");
        }
        // The counts of nonlinear rows and objectives prove nothing, as JuMP counts every objective.
        counts(text, 2);
        counts(text, 2);
        int[] nonlinear = counts(text, 2);
        boolean bigEndian = counts(text, 2)[2] == BIG_ENDIAN;
        int[] discrete = counts(text, 2);
        groupEnds = new int[] {nonlinear[2], nonlinear[0], Math.max(nonlinear[0], nonlinear[1]), variables};
        integers = new int[] {
            discrete[2], discrete[3], discrete[4], (int) Math.min(Integer.MAX_VALUE, (long) discrete[0] + discrete[1])
        };
        if (integers[3] > variables) {
            throw lines.error("the header counts more integer variables than variables; write the file again");
        }
        int[] terms = counts(text, 2);
        rowTerms = within(lines, terms[0], lines.limits.terms(), "nonzeros");
        objectiveTerms = terms[1];
        counts(text, 2);
        counts(text, 3);
        body = form == 'g' ? text : new NlTokens.Binary(lines, bigEndian);
    }

    /** Tells whether a text begins as an .nl file does. */
    public static boolean begins(String text) {
        return START.matcher(text).lookingAt();
    }

    boolean isInteger(int j) {
        for (int group = 0; group < groupEnds.length; group++) {
            if (j < groupEnds[group] && j >= groupEnds[group] - integers[group]) {
                return true;
            }
        }
        return false;
    }

    /** Reads a line of at least {@code least} counts. Those that it leaves out are 0. */
    private static int[] counts(NlTokens.Text text, int least) {
        text.record();
        int[] counts = new int[MOST_COUNTS];
        for (int k = 0; k < least || (k < MOST_COUNTS && text.hasMore()); k++) {
            counts[k] = text.whole();
        }
        if (Arrays.stream(counts).anyMatch(count -> count < 0)) {
            throw text.lines.error("the header has a negative count; write the file again");
        }
        text.skipRest();
        return counts;
    }

    private static int within(Lines lines, int count, int most, String things) {
        if (count > most) {
            throw lines.error("by its header, " + Limits.tooMany(most, things));
        }
        return count;
    }
}
