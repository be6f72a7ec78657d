package org.ilpt.harness.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.Conflict;
import org.ilpt.Model;
import org.ilpt.Result;
import org.ilpt.StopReason;
import org.ilpt.Violation;
import org.ilpt.harness.cli.models.ViolationText;
import org.ilpt.harness.text.NumberText;
import org.ilpt.harness.text.Words;
import org.ilpt.reports.format.Decimals;

/** The log's last lines: why a search ended, and what in the model lies behind a status other than solved. */
final class Explanation {
    private static final int SHOWN = 20;

    private Explanation() {}

    static String of(StopReason reason) {
        return switch (reason) {
            case PROOF -> "ended with a proof";
            case TIME_LIMIT -> "ended at the time limit";
            case STEP_LIMIT -> "ended at the step limit";
            case GAP -> "ended at the gap that was asked for";
            case TARGET -> "ended at the target";
            case FIRST_SOLUTION -> "ended at the first solution";
            case INTERRUPTED -> "interrupted; the result is that of the search so far";
            case OUT_OF_MEMORY ->
                "the memory ran out, and the result is that of the search so far; use fewer threads, or raise the limit as in ILPT_JAVA_OPTS=-Xmx16g";
            case NUMERICAL_TROUBLE ->
                "ended as rounding errors leave no way on; rescale the rows and variables whose numbers are very large or very small";
        };
    }

    /** Returns the lines that name a ray's variables, a conflict's members, or the rows that the nearest point violates. */
    static List<String> ofStatus(Model model, Result result) {
        List<String> lines = new ArrayList<>();
        List<Double> ray = result.ray();
        List<Violation> violated = result.diagnostics().stillViolated();
        if (!ray.isEmpty()) {
            lines.add(
                    "the model is unbounded: the objective improves without limit in this direction, so check its sense, or add a bound or a row:");
            list(
                    IntStream.range(0, ray.size())
                            .filter(j -> ray.get(j) != 0)
                            .mapToObj(j -> Words.oneLine(model.variableName(j))
                                    + (ray.get(j) > 0 ? " +" : " ")
                                    + NumberText.readable(ray.get(j))),
                    lines);
        } else if (result.conflict().isPresent()) {
            lines.add("the model is infeasible, as these cannot all hold:");
            list(members(model, result.conflict().get()), lines);
        } else if (!violated.isEmpty()) {
            lines.add("no solution was found; the nearest point still violates " + Words.count(violated.size(), "row")
                    + ":");
            ViolationText.list(violated, line -> lines.add("  " + line));
        }
        return lines;
    }

    private static Stream<String> members(Model model, Conflict conflict) {
        return Stream.of(
                        conflict.rows().stream().map(i -> "row " + Words.oneLine(model.rowName(i))),
                        conflict.lowerBounds().stream().map(j -> bound(model, j, " >= ", model.lower(j))),
                        conflict.upperBounds().stream().map(j -> bound(model, j, " <= ", model.upper(j))))
                .flatMap(some -> some);
    }

    private static String bound(Model model, int j, String relation, double value) {
        return (model.isInteger(j) ? "integer " : "")
                + Words.oneLine(model.variableName(j))
                + relation
                + Decimals.exact(value);
    }

    private static void list(Stream<String> items, List<String> lines) {
        List<String> all = items.toList();
        all.stream().limit(SHOWN).forEach(item -> lines.add("  " + item));
        if (all.size() > SHOWN) {
            lines.add("  and " + (all.size() - SHOWN) + " more, which --json lists");
        }
    }
}
