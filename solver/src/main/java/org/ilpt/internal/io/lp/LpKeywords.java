package org.ilpt.internal.io.lp;

import java.util.Locale;
import java.util.function.Predicate;
import org.ilpt.internal.io.AlgebraScanner;
import org.ilpt.internal.io.Columns;
import org.ilpt.internal.io.text.Lines;
import org.ilpt.internal.io.text.NameTable;
import org.jspecify.annotations.Nullable;

/** Tells the keywords of an LP file from variables that are spelt like them, such as {@code end} or {@code bin}. */
final class LpKeywords {
    private final Lines lines;
    private final AlgebraScanner in;
    private final Columns columns;
    private int keywordEnd;

    /** Whether the file has listed a variable on an indented line. */
    private boolean listsAreIndented;

    private boolean keywordsAreIndented;

    LpKeywords(Lines lines, AlgebraScanner in, Columns columns) {
        this.lines = lines;
        this.in = in;
        this.columns = columns;
    }

    /** Returns the section that the next token opens, if it can open one after the current section. Reads nothing. */
    @Nullable
    LpSection peek(@Nullable LpSection current) {
        LpSection section = spelled();
        if (section == null || current == null) {
            return section;
        }
        boolean inObjective = current == LpSection.MINIMIZE || current == LpSection.MAXIMIZE;
        if (section == LpSection.MINIMIZE || section == LpSection.MAXIMIZE || section == LpSection.ROWS) {
            return section == LpSection.ROWS && inObjective ? section : null;
        }
        int variable = columns.find(in.position(), keywordEnd);
        if (variable != NameTable.ABSENT && !in.startsLine()) {
            return null;
        } else if (current == LpSection.BINARIES || current == LpSection.GENERALS) {
            return isListEntry(variable, column -> column.integer) ? null : section;
        } else if (current == LpSection.SEMI_CONTINUOUS) {
            // Writers leave this list empty, often just before End.
            boolean ends = section == LpSection.END && !isIndented();
            return !ends && isListEntry(variable, column -> column.semiContinuous) ? null : section;
        }
        int after = in.skipBlanks(keywordEnd);
        byte follower = in.byteAt(after);
        if (current == LpSection.SOS && follower == ':' && in.skipBlanks(after + 1) < lines.end) {
            return null;
        }
        boolean signedBound = section == LpSection.BOUNDS && variable == NameTable.ABSENT;
        boolean isVariable = AlgebraScanner.isRelation(follower)
                || ((follower == '+' || follower == '-') && !signedBound)
                || (current == LpSection.BOUNDS && word(after, wordEnd(after)).equals("free"));
        return isVariable ? null : section;
    }

    /** Reads the keyword that {@link #peek} has just found, and a colon after it. */
    void skip() {
        keywordsAreIndented |= isIndented();
        in.moveTo(in.byteAt(keywordEnd) == ':' ? keywordEnd + 1 : keywordEnd);
    }

    /** Notes the layout of the variable that comes next in a list of integer or semi-continuous ones. */
    void noteListEntry() {
        listsAreIndented |= isIndented();
    }

    private boolean isIndented() {
        return in.startsLine() && in.position() > lines.start;
    }

    /** Some writers list one variable a line with no indent, and then only the name's use elsewhere can tell. */
    private boolean isListEntry(int variable, Predicate<Columns.Column> isListed) {
        if (variable == NameTable.ABSENT) {
            return false;
        } else if (!keywordsAreIndented && (listsAreIndented || isIndented())) {
            return isIndented();
        } else if (isListed.test(columns.get(variable))) {
            return false;
        }
        lines.warnOnce(
                "keyword",
                columns.quotedName(variable) + " is read here as the variable, not as the keyword; "
                        + "rename the variable if a new section was meant");
        return true;
    }

    private @Nullable LpSection spelled() {
        keywordEnd = wordEnd(in.position());
        if (keywordEnd == in.position() || in.nameEnd() > keywordEnd) {
            return null;
        }
        String first = word(in.position(), keywordEnd);
        if (!LpSection.beginsKeyword(first)) {
            return null;
        }
        boolean hyphen = in.byteAt(keywordEnd) == '-';
        int second = hyphen ? keywordEnd + 1 : in.skipBlanks(keywordEnd);
        int secondEnd = wordEnd(second);
        LpSection pair = LpSection.of(first + (hyphen ? "-" : " ") + word(second, secondEnd));
        if (pair == null) {
            return LpSection.of(first);
        }
        keywordEnd = secondEnd;
        return pair;
    }

    private int wordEnd(int from) {
        int end = from;
        for (byte b = in.byteAt(end); b == '.' || ((b | 0x20) >= 'a' && (b | 0x20) <= 'z'); b = in.byteAt(end)) {
            end++;
        }
        return end;
    }

    private String word(int from, int to) {
        return lines.text(from, to).toLowerCase(Locale.ROOT);
    }
}
