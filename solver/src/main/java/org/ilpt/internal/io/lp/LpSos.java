package org.ilpt.internal.io.lp;

import org.ilpt.internal.io.AlgebraScanner;
import org.ilpt.internal.io.ParsedModel;
import org.ilpt.internal.io.SosMembers;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.Messages;
import org.ilpt.internal.io.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Reads the SOS section of an LP file. A set is {@code [name:] S1:: variable:weight ...}, or the same with {@code S2}, over any number of lines. */
final class LpSos {
    private static final String FORM = "write a set as in 'pick: S1:: x:1 y:2'";

    private final Lines lines;
    private final AlgebraScanner in;
    private final ParsedModel draft;
    private @Nullable SosMembers members;

    LpSos(Lines lines, AlgebraScanner in, ParsedModel draft) {
        this.lines = lines;
        this.in = in;
        this.draft = draft;
    }

    /** Reads a set's heading or one member. Both begin with a word and a colon, and only a member has a number next. */
    void readPart() {
        long line = lines.number();
        int variable = draft.columns.find(in.position(), in.nameEnd());
        String word = in.label();
        if (word.isEmpty()) {
            throw in.expected("a set, as in 'pick: S1:: x:1 y:2', or a variable, a colon and a weight,");
        } else if (in.accept(':')) {
            begin("", word, line);
        } else if (!in.atSign() && !in.atNumber()) {
            String type = in.label();
            if (!in.accept(':')) {
                throw lines.error(
                        line, Messages.quote(word + ":") + " has neither a weight nor S1:: or S2:: after it; " + FORM);
            }
            begin(word, type, line);
        } else if (members == null) {
            throw lines.error(line, "a member comes before S1:: or S2::; " + FORM);
        } else if (variable == NameTable.ABSENT || !draft.columns.name(variable).equals(word)) {
            throw lines.error(
                    line,
                    "the SOS member " + Messages.quote(word)
                            + " is no variable so far; check its spelling, or give it bounds before the SOS section");
        } else {
            members.add(variable, in.signs() * in.number());
        }
    }

    private void begin(String name, String type, long line) {
        if (!type.matches("[Ss][12]")) {
            throw lines.error(line, Messages.quote(type) + " is not a type of SOS; write S1 or S2");
        }
        members = draft.addSos(name, type.charAt(1) - '0', line);
    }
}
