package org.ilpt.reports.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A strip of a table, as unescaped text: labelled rows under one or more groups of columns.
 *
 * @param stub the heading over the rows' labels
 */
public record TableSection(String stub, List<Group> groups, List<Row> rows) {
    /** Columns under a name and a line of detail. A section's only group may have neither. */
    public record Group(String name, String detail, List<Column> columns) {}

    /** A heading, over words that stand to the left or numbers that stand to the right. */
    public record Column(String name, boolean words) {
        public static List<Column> numbers(String... names) {
            return Stream.of(names).map(name -> new Column(name, false)).toList();
        }
    }

    /** A label and an entry for each column. With no entries, it is a heading over the rows that follow. */
    public record Row(String label, List<Entry> entries) {
        boolean isHeading() {
            return entries.isEmpty();
        }
    }

    /** Returns the columns of every group, from left to right. */
    List<Column> columns() {
        return groups.stream().flatMap(group -> group.columns().stream()).toList();
    }

    boolean hasNamedGroups() {
        return !groups.get(0).name().isEmpty() || groups.size() > 1;
    }

    /** Cuts it into sections of at most {@code most} groups. */
    List<TableSection> split(int most) {
        List<TableSection> sections = new ArrayList<>();
        int next = 0;
        for (int first = 0; first < groups.size(); first += most) {
            List<Group> kept = groups.subList(first, Math.min(groups.size(), first + most));
            int from = next;
            int to = from
                    + kept.stream().mapToInt(group -> group.columns().size()).sum();
            sections.add(new TableSection(
                    stub,
                    kept,
                    rows.stream()
                            .map(row -> row.isHeading()
                                    ? row
                                    : new Row(row.label(), row.entries().subList(from, to)))
                            .toList()));
            next = to;
        }
        return sections;
    }
}
