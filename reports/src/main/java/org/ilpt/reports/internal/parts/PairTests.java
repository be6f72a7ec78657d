package org.ilpt.reports.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ilpt.reports.internal.stats.Cell;
import org.ilpt.reports.internal.stats.PairTest;
import org.ilpt.reports.internal.stats.Rivals;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.tables.Csv;
import org.ilpt.reports.internal.tables.Entry;
import org.ilpt.reports.internal.tables.Listing;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** The table of {@link PairTest}s. */
final class PairTests {
    private static final String NOTE =
            "Wilcoxon's two-sided signed-rank test of the primal gaps, paired by instance with seeds averaged first. Each distinct instance counts once, and ties are dropped. Ahead and behind count the first method's instances. Holm's p allows for all the pairs here, and names the better method if it is under 0.05.";

    private PairTests() {}

    static Optional<Part> part(SetResults all, List<PairTest> tests) {
        Listing listing = new Listing(MainTable.LABEL)
                .words("Against")
                .numbers("Instances", "Ahead", "Behind", "p", "Holm's p")
                .words("Better")
                .words("Conditions");
        for (PairTest test : tests) {
            listing.row(
                    test.left().title(),
                    Entry.plain(test.right().title()),
                    Entry.count(test.differences().size()),
                    Entry.count(test.ahead()),
                    Entry.count(test.behind()),
                    Entry.plain(Text.pValue(test.pValue())),
                    Entry.plain(Text.pValue(test.adjusted())),
                    Entry.plain(test.better().map(Cell::title).orElse("cannot tell")),
                    Entry.plain(isFair(test) ? "" : "unequal"));
        }
        List<String> notes = new ArrayList<>(List.of(NOTE, Summary.PRIMAL_GAP));
        if (all.cells().size() > PairTest.MOST_LABELS) {
            notes.add(
                    "With more than " + PairTest.MOST_LABELS + " methods, only the best is tested against the others.");
        }
        String csv = new Csv<>(tests)
                .text("left", test -> test.left().label())
                .text("right", test -> test.right().label())
                .count("instances", test -> test.differences().size())
                .count("ahead", PairTest::ahead)
                .count("behind", PairTest::behind)
                .number("p_value", test -> OptionalDouble.of(test.pValue()))
                .number("holm_p_value", test -> OptionalDouble.of(test.adjusted()))
                .text("better", test -> test.better().map(Cell::label).orElse(""))
                .flag("equal_conditions", PairTests::isFair)
                .render();
        return tests.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Part.of(Part.Kind.PAIRS, new Table(Part.Kind.PAIRS.title(), listing.sections(), notes), csv));
    }

    private static boolean isFair(PairTest test) {
        return Rivals.sameConditions(List.of(test.left(), test.right()));
    }
}
