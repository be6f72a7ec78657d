package org.ilpt.reports.internal.tables;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes sections of a table as one booktabs {@code tabular}, in which their columns line up. */
final class LatexTabular {
    private LatexTabular() {}

    static String render(List<TableSection> sections) {
        List<TableSection.Column> widest = sections.stream()
                .map(TableSection::columns)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        return widest.stream()
                        .map(column -> column.words() ? "l" : "r")
                        .collect(joining("", "\\begin{tabular}{l", "}\n\\toprule\n"))
                + sections.stream().map(LatexTabular::section).collect(joining("\\midrule\\addlinespace\n"))
                + "\\bottomrule\n\\end{tabular}";
    }

    /** Estimates its width in characters, with two for the space between columns. */
    static int width(TableSection section) {
        List<TableSection.Row> rows =
                section.rows().stream().filter(row -> !row.isHeading()).toList();
        int width = rows.stream()
                .mapToInt(row -> row.label().length())
                .reduce(section.stub().length(), Math::max);
        for (int i = 0; i < section.columns().size(); i++) {
            int column = i;
            width += 2
                    + rows.stream()
                            .mapToInt(row -> row.entries().get(column).text().length())
                            .reduce(section.columns().get(i).name().length(), Math::max);
        }
        return section.rows().stream().mapToInt(row -> row.label().length()).reduce(width, Math::max);
    }

    private static String section(TableSection section) {
        StringBuilder text = new StringBuilder();
        if (section.hasNamedGroups()) {
            text.append(spanning(section, group -> "\\textbf{" + LatexText.escape(group.name()) + "}"));
            text.append(spanning(section, group -> LatexText.escape(group.detail())));
            int last = 1;
            for (TableSection.Group group : section.groups()) {
                text.append("\\cmidrule(lr){").append(last + 1).append('-');
                last += group.columns().size();
                text.append(last).append("}\n");
            }
        }
        text.append(row(section.stub(), section.columns().stream().map(column -> LatexText.escape(column.name()))))
                .append("\\midrule\n");
        for (TableSection.Row row : section.rows()) {
            String label = LatexText.escape(row.label());
            text.append(row(
                    row.isHeading()
                            ? "\\multicolumn{" + (section.columns().size() + 1) + "}{l}{\\itshape " + label + "}"
                            : label,
                    row.entries().stream().map(LatexTabular::entry)));
        }
        return text.toString();
    }

    private static String spanning(TableSection section, Function<TableSection.Group, String> text) {
        return row(
                "",
                section.groups().stream()
                        .map(group -> "\\multicolumn{" + group.columns().size() + "}{c}{" + text.apply(group) + "}"));
    }

    private static String row(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    private static String entry(Entry entry) {
        String text = LatexText.escape(entry.text()).replaceAll("(?<=^| )-", "\\$-\\$");
        return switch (entry.mark()) {
            case NONE, GOOD, BAD -> text;
            case BEST -> "{\\bfseries\\boldmath " + text + "}";
            case PARTIAL -> text + "\\rlap{$^\\dagger$}";
        };
    }
}
