package org.ilpt.reports.internal.page;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ilpt.reports.internal.parts.ExperimentReport;
import org.ilpt.reports.internal.parts.Part;
import org.ilpt.reports.internal.tables.Html;
import org.ilpt.reports.internal.tables.HtmlTable;
import org.ilpt.reports.internal.tables.Mark;
import org.ilpt.reports.internal.tables.Table;

/**
 * Writes one experiment's share of a page.
 *
 * @param files the relative URL of the folder with its files, which is empty or ends in a slash
 * @param heading the tag of its headings
 * @param saidElsewhere the notes that the page gives in one place of its own
 */
record HtmlSection(ExperimentReport experiment, String files, String heading, Set<String> saidElsewhere) {
    /** Returns each note as often as it would stand on the experiment's page. */
    static Stream<String> notes(ExperimentReport experiment) {
        return experiment.parts().stream().flatMap(HtmlSection::notes);
    }

    static String answers(List<Table.Finding> answers) {
        return answers.isEmpty()
                ? ""
                : answers.stream()
                        .map(HtmlTable::finding)
                        .collect(joining("", "<div class=\"answers\">\n", "</div>\n"));
    }

    /** Returns a part's figure, in its narrow form on a narrow screen. */
    String figure(Part part) {
        String stem = files + part.kind().stem();
        return part.figure()
                .map(figure -> "<figure><picture><source media=\"(max-width: 40rem)\" srcset=\"" + stem
                        + "-column.svg\"><img alt=\"" + Html.escape(figure.title()) + "\" src=\"" + stem
                        + ".svg\"></picture>" + Html.element("figcaption", figure.title()) + "</figure>\n")
                .orElse("");
    }

    /** Returns the parts and how the runs were made. The part whose figure heads the page comes without it. */
    String body(Optional<Part> shownAbove) {
        StringBuilder html = new StringBuilder();
        List<Part> parts = experiment.parts().stream()
                .sorted(Comparator.comparing(part -> !isOpen(part, shownAbove)))
                .toList();
        for (Part part : parts) {
            boolean open = isOpen(part, shownAbove);
            String content = (shownAbove.equals(Optional.of(part)) ? "" : figure(part)) + tables(part);
            String notes = Html.list(
                            "notes",
                            notes(part)
                                    .filter(note -> !saidElsewhere.contains(note))
                                    .toList())
                    + links(part);
            html.append("<section class=\"")
                    .append(part.kind().stem())
                    .append("\">\n")
                    .append(
                            open
                                    ? Html.element(heading, title(part))
                                            + content
                                            + Html.folded("Notes and files", notes)
                                    : Html.folded(title(part), content + notes))
                    .append("</section>\n");
        }
        StringBuilder facts = new StringBuilder("<dl>\n");
        experiment
                .facts()
                .forEach((name, value) -> facts.append(Html.element("dt", name)).append(Html.element("dd", value)));
        return html + Html.folded("How the runs were made", facts + "</dl>\n");
    }

    private boolean isOpen(Part part, Optional<Part> shownAbove) {
        return experiment.leading().contains(part.kind())
                || (part.figure().isPresent() && !shownAbove.equals(Optional.of(part)));
    }

    /** Returns a part's title, behind the number of the paper's table or figure if the part is that one. */
    private String title(Part part) {
        String paper = experiment.manifest().reproduces();
        boolean isIt = paper.startsWith("Fig")
                ? part.figure().isPresent()
                : experiment.leading().contains(part.kind()) || part.kind() == Part.Kind.COMPARISON;
        return (isIt && !paper.isEmpty() ? paper + ": " : "") + part.kind().title();
    }

    private String tables(Part part) {
        StringBuilder html = new StringBuilder();
        for (Table table : part.tables()) {
            String findings = table.findings().stream().map(HtmlTable::finding).collect(joining());
            if (part.kind() == Part.Kind.CLAIMS) {
                html.append("<div class=\"claim\">")
                        .append(Html.element("p", table.title()))
                        .append(findings)
                        .append(Html.folded("Evidence for each pair and set", HtmlTable.body(table)))
                        .append("</div>\n");
            } else {
                html.append(
                        html.isEmpty()
                                ? findings + HtmlTable.body(table)
                                : Html.folded(table.title(), findings + HtmlTable.body(table)));
            }
        }
        return html.toString();
    }

    private static Stream<String> notes(Part part) {
        Stream<String> own =
                part.figure().isPresent() ? Stream.of(String.join(" ", part.notes())) : part.notes().stream();
        return Stream.concat(
                        own, part.tables().stream().flatMap(table -> table.notes("Bold", Mark.PARTIAL_SIGN).stream()))
                .distinct();
    }

    private String links(Part part) {
        List<String> names = ReportFolder.names(part);
        return names.isEmpty()
                ? ""
                : names.stream()
                        .map(name -> Html.element("a", "href=\"" + files + name + "\"", name))
                        .collect(joining("", "<p class=\"files\">Files:\n", "</p>\n"));
    }
}
