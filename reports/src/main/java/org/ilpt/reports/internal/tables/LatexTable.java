package org.ilpt.reports.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.reports.internal.text.Text;

/**
 * Writes tables as booktabs floats to {@code \input}. A long table continues in further floats, and a wide one shrinks
 * to the line.
 */
public final class LatexTable {
    /** The lines of small type that fit a page of the article class, with a caption of three. */
    private static final int PAGE_LINES = 50;

    /** The lines that a band takes beyond its rows: three headings, the rules and the space after it. */
    private static final int BAND_LINES = 5;

    /** A low estimate of the characters in a line of notes. */
    private static final int NOTE_WIDTH = 85;

    private LatexTable() {}

    public static String render(String heading, List<Table> tables) {
        return "% Needs \\usepackage{booktabs,graphicx}.\n"
                + tables.stream()
                        .flatMap(table -> floats(heading, table).stream())
                        .collect(Collectors.joining("\\clearpage\n"));
    }

    private static List<String> floats(String heading, Table table) {
        String notes = Stream.concat(
                        table.findings().stream().map(Table.Finding::plain),
                        table.notes("Bold", Mark.PARTIAL_SIGN).stream())
                .collect(Collectors.joining(" "));
        int noteLines = notes.length() / NOTE_WIDTH + 1;
        boolean inFloat = noteLines <= PAGE_LINES / 2;
        List<String> floats = new ArrayList<>();
        for (List<Band> page : pages(table.bands(), PAGE_LINES - (inFloat ? noteLines : 0))) {
            floats.add("\\begin{table}[!htbp]\n\\centering\n\\caption{"
                    + LatexText.escape(Text.sentence(heading) + " " + table.title())
                    + (floats.isEmpty() ? "" : " (continued)") + "}\n"
                    + "\\smallskip\\footnotesize\\setlength{\\tabcolsep}{4pt}\n"
                    + page.stream().map(LatexTable::tabular).collect(Collectors.joining())
                    + (inFloat ? "\\parbox{\\linewidth}{" + LatexText.escape(notes) + "}\n" : "")
                    + "\\end{table}\n");
        }
        if (!inFloat || floats.isEmpty()) {
            floats.add("{\\footnotesize\\sloppy\\noindent "
                    + LatexText.escape(Text.sentence(table.title()) + " " + notes) + "\\par}\n");
        }
        return floats;
    }

    /** Fills pages with bands, and cuts a band only if it is longer than a page. */
    private static List<List<Band>> pages(List<Band> bands, int room) {
        List<List<Band>> pages = new ArrayList<>();
        int free = 0;
        for (Band band : bands) {
            int from = 0;
            while (from < band.rows().size()) {
                List<Band.Row> rows = band.rows().subList(from, cut(band.rows(), from, room - BAND_LINES));
                if (rows.size() + BAND_LINES > free) {
                    pages.add(new ArrayList<>());
                    free = room;
                }
                pages.get(pages.size() - 1).add(new Band(band.stub(), band.groups(), rows));
                free -= rows.size() + BAND_LINES;
                from += rows.size();
            }
        }
        return pages;
    }

    /** Returns where the rows of a page end: before a heading, if one is near enough. */
    private static int cut(List<Band.Row> rows, int from, int room) {
        return from + room >= rows.size()
                ? rows.size()
                : IntStream.rangeClosed(from + 1, from + room)
                        .filter(i -> rows.get(i).isHeading())
                        .max()
                        .orElse(from + room);
    }

    private static String tabular(Band band) {
        StringBuilder text = new StringBuilder(
                "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}{l");
        band.columns().forEach(column -> text.append(column.words() ? 'l' : 'r'));
        text.append("}\n\\toprule\n");
        if (band.hasNamedGroups()) {
            text.append(spanning(band, group -> "\\textbf{" + LatexText.escape(group.name()) + "}"));
            text.append(spanning(band, group -> LatexText.escape(group.detail())));
            int last = 1;
            for (Band.Group group : band.groups()) {
                text.append("\\cmidrule(lr){").append(last + 1).append('-');
                last += group.columns().size();
                text.append(last).append("}\n");
            }
        }
        text.append(row(band.stub(), band.columns().stream().map(column -> LatexText.escape(column.name()))))
                .append("\\midrule\n");
        for (Band.Row row : band.rows()) {
            String label = LatexText.escape(row.label());
            text.append(row(
                    row.isHeading()
                            ? "\\multicolumn{" + (band.columns().size() + 1) + "}{l}{\\itshape " + label + "}"
                            : label,
                    row.entries().stream().map(LatexTable::entry)));
        }
        return text.append("\\bottomrule\n\\end{tabular}}\\par\\medskip\n").toString();
    }

    private static String spanning(Band band, Function<Band.Group, String> text) {
        return row(
                "",
                band.groups().stream()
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
