package org.ilpt.reports.internal.page;

import java.util.Locale;
import org.ilpt.reports.internal.parts.Experiment;
import org.ilpt.reports.internal.parts.Part;
import org.ilpt.reports.internal.tables.Html;
import org.ilpt.reports.internal.tables.HtmlTable;
import org.ilpt.reports.internal.tables.Table;

/**
 * Writes one experiment's share of a page.
 *
 * @param files the relative URL of the folder with its files, which is empty or ends in a slash
 * @param heading the tag of its headings
 */
record HtmlSection(String files, String heading) {
    String render(Experiment experiment) {
        StringBuilder html = new StringBuilder(Html.list("gaps", experiment.gaps()));
        experiment.parts().forEach(part -> html.append(part(part)));
        html.append(Html.element(heading, "How the runs were made")).append("<dl class=\"facts\">\n");
        experiment
                .facts()
                .forEach((name, value) -> html.append(Html.element("dt", name)).append(Html.element("dd", value)));
        return html + "</dl>\n";
    }

    private String part(Part part) {
        StringBuilder html =
                new StringBuilder("<section class=\"" + part.kind().name().toLowerCase(Locale.ROOT) + "\">\n");
        html.append(Html.element(heading, part.kind().title()));
        part.picture()
                .ifPresent(picture -> html.append("<img alt=\"")
                        .append(Html.escape(picture.title()))
                        .append("\" src=\"")
                        .append(files)
                        .append(part.kind().file("svg"))
                        .append("\">\n"));
        for (Table table : part.tables()) {
            html.append(
                    part.kind() == Part.Kind.CLAIMS ? claim(table) : HtmlTable.findings(table) + HtmlTable.body(table));
        }
        html.append(Html.list("notes", part.notes()));
        if (!ReportFolder.names(part).isEmpty()) {
            html.append("<p class=\"files\">Files:\n");
            ReportFolder.names(part)
                    .forEach(name -> html.append(Html.element("a", "href=\"" + files + name + "\"", name)));
            html.append("</p>\n");
        }
        return html + "</section>\n";
    }

    private static String claim(Table table) {
        return "<div class=\"claim\"><p>" + Html.element("strong", table.title()) + "</p>" + HtmlTable.findings(table)
                + "<details>" + Html.element("summary", "Evidence for each pair and set") + HtmlTable.body(table)
                + "</details></div>\n";
    }
}
