package org.ilpt.reports.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds a band with one plain row of column headings. */
public final class Listing {
    private final String stub;
    private final List<Band.Column> columns = new ArrayList<>();
    private final List<Band.Row> rows = new ArrayList<>();

    public Listing(String stub) {
        this.stub = stub;
    }

    /** Adds columns of numbers. */
    public Listing numbers(String... names) {
        columns.addAll(Band.Column.numbers(names));
        return this;
    }

    /** Adds a column of words. */
    public Listing words(String name) {
        columns.add(new Band.Column(name, true));
        return this;
    }

    /** Adds a heading over the rows that follow. */
    public void heading(String text) {
        rows.add(new Band.Row(text, List.of()));
    }

    /** Adds a row with an entry for each column. */
    public void row(String label, Entry... entries) {
        if (entries.length != columns.size()) {
            throw new IllegalArgumentException(entries.length + " entries for " + columns.size() + " columns");
        }
        rows.add(new Band.Row(label, List.of(entries)));
    }

    /** Returns the band, less the columns that are blank in every row, or none if there are no rows. */
    public List<Band> bands() {
        List<Integer> used = IntStream.range(0, columns.size())
                .filter(i -> rows.stream()
                        .anyMatch(row ->
                                !row.isHeading() && !row.entries().get(i).text().isEmpty()))
                .boxed()
                .toList();
        List<Band.Row> kept = rows.stream()
                .map(row -> row.isHeading()
                        ? row
                        : new Band.Row(
                                row.label(),
                                used.stream().map(row.entries()::get).toList()))
                .toList();
        Band.Group group =
                new Band.Group("", "", used.stream().map(columns::get).toList());
        return used.isEmpty() ? List.of() : List.of(new Band(stub, List.of(group), kept));
    }
}
