package org.ilpt.reports.internal.page;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ilpt.reports.internal.parts.Experiment;
import org.ilpt.reports.internal.parts.Part;
import org.ilpt.reports.internal.tables.Table;
import org.ilpt.reports.internal.tables.TerminalTable;
import org.ilpt.reports.internal.text.Text;

/** What a report prints: the tables, then the verdicts and what is missing, which thus stay in view. */
public final class TerminalText {
    /** Long tables that are printed only where there is no other. */
    private static final Set<Part.Kind> SECONDARY = Set.of(Part.Kind.SPEED, Part.Kind.DIAGNOSTICS);

    private TerminalText() {}

    public static String of(Experiment experiment) {
        return blocks(Stream.of(tables(experiment), verdicts(experiment.claims()), lines(experiment.gaps())));
    }

    public static String of(List<Member> members) {
        Stream<String> tables = members.stream()
                .flatMap(member -> member.experiment().stream()
                        .map(experiment -> "== " + Text.oneLine(member.name()) + " ==\n" + tables(experiment)));
        List<Table> claims = members.stream()
                .flatMap(member -> member.experiment().stream())
                .flatMap(experiment -> experiment.claims().stream())
                .toList();
        return blocks(Stream.concat(tables, Stream.of(verdicts(claims), lines(Member.gaps(members)))));
    }

    private static String tables(Experiment experiment) {
        List<Part> parts = experiment.parts().stream()
                .filter(part ->
                        part.kind() != Part.Kind.CLAIMS && !part.tables().isEmpty())
                .toList();
        List<Part> primary =
                parts.stream().filter(part -> !SECONDARY.contains(part.kind())).toList();
        return blocks(Stream.concat(
                Stream.of(TerminalTable.wrap(experiment.heading())),
                (primary.isEmpty() ? parts : primary)
                        .stream().flatMap(part -> part.tables().stream()).map(TerminalTable::render)));
    }

    private static String verdicts(List<Table> claims) {
        return claims.stream()
                .map(TerminalTable::summary)
                .map(text -> "Claim: " + text)
                .collect(Collectors.joining());
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(TerminalTable::wrap).collect(Collectors.joining());
    }

    private static String blocks(Stream<String> blocks) {
        return blocks.filter(block -> !block.isEmpty()).collect(Collectors.joining("\n"));
    }
}
