package org.ilpt.reports.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Builds a section with one plain row of column headings. */
public final class Listing {
    private final String stub;
    private final List<TableSection.Column> columns = new ArrayList<>();
    private final List<TableSection.Row> rows = new ArrayList<>();

    public Listing(String stub) {
        this.stub = stub;
    }

    /** Adds columns of numbers. */
    public Listing numbers(String... names) {
        columns.addAll(TableSection.Column.numbers(names));
        return this;
    }

    /** Adds a column of words. */
    public Listing words(String name) {
        columns.add(new TableSection.Column(name, true));
        return this;
    }

    /** Adds a heading over the rows that follow. */
    public void heading(String text) {
        rows.add(new TableSection.Row(text, List.of()));
    }

    /** Adds a row with an entry for each column. */
    public void row(String label, Entry... entries) {
        if (entries.length != columns.size()) {
            throw new IllegalArgumentException(entries.length + " entries for " + columns.size() + " columns");
        }
        rows.add(new TableSection.Row(label, List.of(entries)));
    }

    /** Returns the section, less the columns that are blank in every row, or none if there are no rows. */
    public List<TableSection> sections() {
        List<Integer> used = IntStream.range(0, columns.size())
                .filter(i -> rows.stream()
                        .anyMatch(row ->
                                !row.isHeading() && !row.entries().get(i).text().isEmpty()))
                .boxed()
                .toList();
        List<TableSection.Row> kept = rows.stream()
                .map(row -> row.isHeading()
                        ? row
                        : new TableSection.Row(
                                row.label(),
                                used.stream().map(row.entries()::get).toList()))
                .toList();
        TableSection.Group group =
                new TableSection.Group("", "", used.stream().map(columns::get).toList());
        return used.isEmpty() ? List.of() : List.of(new TableSection(stub, List.of(group), kept));
    }
}
