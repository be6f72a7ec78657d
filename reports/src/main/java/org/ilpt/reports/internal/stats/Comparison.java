package org.ilpt.reports.internal.stats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ilpt.reports.Objectives;
import org.ilpt.reports.format.Published;
import org.ilpt.reports.format.Results;

/** A measured cell beside the published one of its set and label. At least one of the two exists. */
public record Comparison(String set, String label, Optional<ResultCell> measured, Optional<Published> published) {
    /** The fewest measured instances that give a sampling error. */
    public static final int FEWEST_INSTANCES = 3;

    public static final String HETEROGENEOUS = "a mean over models that differ in scale";

    /** How the two relate. */
    public enum Result {
        WITHIN("within"),
        OUTSIDE("outside"),
        SAME_MODEL("same model"),
        NO_ERROR("error unknown"),
        NO_SPREAD("no spread"),
        BOTH_INFEASIBLE("both infeasible"),
        FEASIBLE_HERE("feasible here"),
        INFEASIBLE_HERE("infeasible here"),
        NOT_COMPARABLE("not comparable"),
        UNFINISHED("unfinished"),
        PUBLISHED_ONLY("published only"),
        MEASURED_ONLY("measured only");

        private final String words;

        Result(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** Returns a set's measured labels in the plan's order, and then those that were only published. */
    public static List<Comparison> of(Results folder, SetResults set) {
        Stream<Comparison> publishedOnly = folder.published().stream()
                .filter(row -> row.set().equals(set.name())
                        && !row.printed().isEmpty()
                        && set.cell(row.label()).isEmpty())
                .map(row -> new Comparison(row.set(), row.label(), Optional.empty(), Optional.of(row)));
        return Stream.concat(set.cells().stream().map(cell -> of(folder, cell)), publishedOnly)
                .toList();
    }

    public static Comparison of(Results folder, ResultCell cell) {
        return new Comparison(
                cell.runs().get(0).set(),
                cell.label(),
                Optional.of(cell),
                folder.publishedFor(cell.runs(), row -> !row.printed().isEmpty()));
    }

    /** Says why no difference may be taken, if both exist and there is a reason. */
    public Optional<String> obstacle() {
        return measured.flatMap(cell -> published.flatMap(row ->
                row.obstacle(cell.runs()).or(() -> Optional.of(HETEROGENEOUS).filter(why -> cell.isHeterogeneous()))));
    }

    /** Returns the published mean, if it may be compared. */
    public OptionalDouble target() {
        return obstacle().isPresent()
                ? OptionalDouble.empty()
                : published.map(Published::objective).orElse(OptionalDouble.empty());
    }

    /** Returns the measured mean less the published one, so that a negative difference is better here. */
    public OptionalDouble difference() {
        OptionalDouble mean = measured.map(ResultCell::meanObjective).orElse(OptionalDouble.empty());
        return mean.isPresent() && target().isPresent()
                ? OptionalDouble.of(mean.orElseThrow() - target().orElseThrow())
                : OptionalDouble.empty();
    }

    public OptionalDouble percent() {
        return difference().stream()
                .map(difference -> Objectives.percent(difference, target().orElseThrow()))
                .findAny();
    }

    /**
     * Returns the largest difference that other instances and the printed value's rounding explain, at 95%. It takes
     * three measured instances with a solution, and a published mean over several. The deviation of two can be zero by
     * chance, or call a tenfold objective within the error.
     */
    public OptionalDouble error() {
        if (difference().isEmpty()) {
            return OptionalDouble.empty();
        }
        Sample sample = measured.orElseThrow().instanceObjectives();
        Published row = published.orElseThrow();
        double others = row.instances().orElse(0);
        return sample.size() < FEWEST_INSTANCES || others < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(sample.halfWidthAgainst(others) + row.rounding());
    }

    public Result result() {
        if (measured.isEmpty() || published.isEmpty()) {
            return measured.isEmpty() ? Result.PUBLISHED_ONLY : Result.MEASURED_ONLY;
        }
        ResultCell cell = measured.orElseThrow();
        Published row = published.orElseThrow();
        if (obstacle().isPresent()) {
            return Result.NOT_COMPARABLE;
        }
        if (row.infeasible() && cell.feasible() < cell.finished()) {
            return Result.BOTH_INFEASIBLE;
        }
        if (row.infeasible() || cell.finished() == 0) {
            return cell.complete() ? Result.FEASIBLE_HERE : Result.UNFINISHED;
        }
        if (cell.feasible() == 0) {
            return Result.INFEASIBLE_HERE;
        }
        OptionalDouble error = error();
        if (error.isEmpty()) {
            return row.instances().orElse(0) == 1 ? Result.SAME_MODEL : Result.NO_ERROR;
        }
        return Math.abs(difference().orElseThrow()) <= error.orElseThrow() ? Result.WITHIN : Result.OUTSIDE;
    }
}
