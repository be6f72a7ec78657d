package org.ilpt.reports.internal.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ilpt.reports.internal.parts.Experiment;
import org.ilpt.reports.internal.parts.Part;
import org.ilpt.reports.internal.tables.Html;
import org.ilpt.reports.internal.tables.HtmlTable;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.text.Text;

/** Writes a page that needs no network and runs no script. Its pictures are files beside it. */
final class HtmlPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self' file:; style-src 'unsafe-inline'">
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; color: #1b1b1b; background: #fff;
                   max-width: 76rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
            h2, h3 { margin: 2rem 0 .6rem; }
            article { border-top: 3px solid; margin-top: 3rem; }
            a { color: #005a8d; }
            dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: .1rem 1.5rem; }
            dt, small, .notes, .files { color: #555; }
            dd { margin: 0; }
            .notes, .files { font-size: .9rem; }
            .notes { padding-left: 1.2rem; }
            .gaps { background: #fff4d6; border-left: 4px solid #e69f00; padding: .5rem .8rem .5rem 1.8rem; }
            .claim { border-left: 4px solid #bbb; padding-left: .8rem; margin: 1rem 0; }
            .claim p { margin: .2rem 0; }
            summary { cursor: pointer; color: #005a8d; }
            .scroll { margin: .6rem 0 1.2rem; }
            @media (max-width: 78rem) { .scroll { overflow-x: auto; } }
            table { border-collapse: collapse; min-width: 50%; border-block: 2px solid; font-variant-numeric: tabular-nums; }
            thead { position: sticky; top: 0; background: #fff; box-shadow: 0 1px #1b1b1b; }
            th, td { padding: .15rem .8rem; text-align: right; white-space: nowrap; }
            tbody th { text-align: left; font-weight: normal; }
            tbody tr:hover { background: #f7f7f7; }
            .words { text-align: left; }
            .group { text-align: center; }
            .group small { display: block; font-weight: normal; border-bottom: 1px solid #888; }
            .heading { background: #ececec; font-weight: 600; white-space: normal; }
            .best { font-weight: bold; }
            .partial { font-style: italic; }
            .good { color: #00609a; }
            .bad { color: #b34700; font-weight: bold; }
            img { max-width: 100%; }
            </style>
            """;

    private HtmlPage() {}

    static String of(Experiment experiment) {
        return page(experiment.heading(), new HtmlSection("", "h2").render(experiment));
    }

    /** Returns the page of several experiments: what they come to and what they lack, and then each of them. */
    static String of(List<Member> members) {
        StringBuilder html = new StringBuilder(Html.element("h2", "Claims"));
        html.append(summary(
                members,
                member -> member.experiment().map(Experiment::claims).orElse(List.of()),
                "These experiments make no claims."));
        html.append(Html.element("h2", Part.Kind.COMPARISON.title()));
        html.append(summary(members, HtmlPage::comparisons, "These experiments name no published objectives."));
        html.append(Html.element("h2", "What is missing"));
        html.append(
                Member.gaps(members).isEmpty()
                        ? Html.element("p", "Nothing: every planned run has finished.")
                        : Html.list("gaps", Member.gaps(members)));
        html.append(Html.element("h2", "Experiments")).append("<dl>\n");
        for (Member member : members) {
            html.append("<dt>")
                    .append(link(members, member))
                    .append("</dt>")
                    .append(Html.element(
                            "dd",
                            member.experiment()
                                    .map(found -> found.heading() + ": " + found.progress())
                                    .orElse("no report")));
        }
        html.append("</dl>\n");
        for (Member member : members) {
            String files = "../"
                    + URLEncoder.encode(member.name(), StandardCharsets.UTF_8).replace("+", "%20") + "/"
                    + ReportFolder.NAME + "/";
            html.append("<article id=\"e")
                    .append(members.indexOf(member))
                    .append("\">\n")
                    .append(Html.element(
                            "h2",
                            member.name()
                                    + member.experiment()
                                            .map(found -> ": " + found.heading())
                                            .orElse("")))
                    .append(member.experiment()
                            .map(new HtmlSection(files, "h3")::render)
                            .orElse(Html.list("gaps", member.gaps())))
                    .append("</article>\n");
        }
        String scales = members.stream()
                .flatMap(member -> member.experiment().stream())
                .map(Experiment::scale)
                .filter(scale -> !scale.isEmpty())
                .distinct()
                .collect(Collectors.joining(" and "));
        return page(
                "Report of " + Text.count(members.size(), "experiment")
                        + (scales.isEmpty() ? "" : " (" + scales + " scale)"),
                html.toString());
    }

    private static List<Table> comparisons(Member member) {
        return member.experiment().stream()
                .flatMap(experiment -> experiment.parts().stream())
                .filter(part -> part.kind() == Part.Kind.COMPARISON)
                .flatMap(part -> part.tables().stream())
                .toList();
    }

    private static String summary(List<Member> members, Function<Member, List<Table>> tables, String otherwise) {
        StringBuilder html = new StringBuilder();
        for (Member member : members) {
            for (Table table : tables.apply(member)) {
                String title = table.title().equals(Part.Kind.COMPARISON.title())
                        ? ""
                        : ": " + Html.element("strong", table.title());
                html.append("<div class=\"claim\"><p>")
                        .append(link(members, member))
                        .append(title)
                        .append("</p>")
                        .append(HtmlTable.findings(table))
                        .append("</div>\n");
            }
        }
        return html.isEmpty() ? Html.element("p", otherwise) : html.toString();
    }

    private static String link(List<Member> members, Member member) {
        return Html.element("a", "href=\"#e" + members.indexOf(member) + "\"", member.name())
                .strip();
    }

    private static String page(String title, String body) {
        return HEAD + Html.element("title", title) + "</head>\n<body>\n" + Html.element("h1", title) + body
                + "</body>\n</html>\n";
    }
}
