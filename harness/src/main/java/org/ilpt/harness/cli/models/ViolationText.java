package org.ilpt.harness.cli.models;

import java.util.List;
import java.util.function.Consumer;
import org.ilpt.Violation;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Decimals;

/** Violations as lines of text. */
public final class ViolationText {
    private static final int SHOWN = 10;

    private ViolationText() {}

    /** Gives a line for each of the first few, and one that counts the rest. */
    public static void list(List<Violation> violations, Consumer<String> lines) {
        violations.stream().limit(SHOWN).map(ViolationText::describe).forEach(lines);
        if (violations.size() > SHOWN) {
            lines.accept("and " + (violations.size() - SHOWN) + " more");
        }
    }

    private static String describe(Violation violation) {
        String subject = Words.oneLine(violation.name()) + " is " + Decimals.exact(violation.value());
        String side = violation.value() < violation.lower()
                ? ", below " + Decimals.exact(violation.lower())
                : ", above " + Decimals.exact(violation.upper());
        return switch (violation.kind()) {
            case ROW -> "row " + subject + side;
            case BOUND -> "variable " + subject + side;
            case INTEGRALITY -> "variable " + subject + ", not an integer";
        };
    }
}
