package org.ilpt.reports.internal.parts;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ilpt.reports.format.PathRow;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.format.Run;
import org.ilpt.reports.format.RungRow;
import org.ilpt.reports.format.Series;
import org.ilpt.reports.format.Show;
import org.ilpt.reports.internal.figures.Drawing;
import org.ilpt.reports.internal.stats.ResultCell;
import org.ilpt.reports.internal.stats.RungMeans;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Traces;
import org.ilpt.reports.internal.tables.Table;

/** Decides which parts a folder's report has, and makes them. */
final class Contents {
    static final String ALL_SETS = "All sets";

    private final Results folder;
    private final List<SetResults> sets;
    private final Traces traces;
    private final List<Show> shown;

    /** The distinct instances of all sets, unless there is no run. */
    private final Optional<SetResults> all;

    private final Optional<LineChoice> lines;
    private final Function<Run, List<RungRow>> rungs;
    private final Function<Run, List<PathRow>> paths;
    private final Map<ResultCell, List<RungMeans>> ladders = new HashMap<>();
    private final Optional<String> cannotDraw;

    Contents(Results folder, List<SetResults> sets, Traces traces, List<String> lines) {
        this.folder = folder;
        this.sets = sets;
        this.traces = traces;
        all = sets.isEmpty() ? Optional.empty() : Optional.of(SetResults.union(ALL_SETS, sets));

        this.lines = all.map(set -> LineChoice.of(set, lines));
        rungs = Series.RUNGS.reader(folder.path());
        paths = Series.PATHS.reader(folder.path());
        shown = folder.show().stream().flatMap(this::withCompanions).distinct().toList();
        boolean drawn = all.isPresent()
                && !Collections.disjoint(
                        shown,
                        List.of(Show.PROFILE, Show.ANYTIME, Show.HEATMAP, Show.ACCEPTANCE, Show.RUNGS, Show.PATHS));
        cannotDraw = drawn ? Drawing.obstacle("ilpt report") : Optional.empty();
    }

    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (Show show : shown) {
            if (show == Show.SIZES || all.isPresent()) {
                parts.addAll(parts(show));
            }
        }
        if (!folder.manifest().claims().isEmpty()) {
            parts.add(Claims.part(folder, sets, traces));
        }
        return Caveats.ofTraining(sets)
                .map(note -> parts.stream().map(part -> part.withNote(note)).toList())
                .orElse(parts);
    }

    Optional<Table.Finding> winner() {
        // Each grid has a winner of its own, whether or not the grids can be ranked together.
        return all.filter(set -> shown.contains(Show.TABLE) || shown.contains(Show.SUMMARY))
                .filter(set -> !set.comparable().isEmpty() || !shown.contains(Show.HEATMAP))
                .flatMap(set -> Winner.of(set, sets, traces));
    }

    /** Returns the kinds whose first table belongs in the terminal, and stands open on the page. */
    Set<Part.Kind> leading(List<Part> parts) {
        Set<Part.Kind> present = parts.stream()
                .filter(part -> !part.tables().isEmpty())
                .map(Part::kind)
                .collect(toSet());
        Set<Part.Kind> leading = EnumSet.of(Part.Kind.HEATMAP, Part.Kind.STEPS, Part.Kind.SIZES, Part.Kind.MIPFEAS);
        if (present.contains(Part.Kind.TABLE) && !sets.stream().allMatch(SetResults::isHeterogeneous)) {
            leading.add(Part.Kind.TABLE);
        } else {
            leading.add(Part.Kind.PER_INSTANCE);
        }
        if (isHeterogeneous() || !leading.contains(Part.Kind.TABLE)) {
            leading.add(Part.Kind.SUMMARY);
        }
        return Collections.disjoint(leading, present) ? EnumSet.of(Part.Kind.SPEED, Part.Kind.DIAGNOSTICS) : leading;
    }

    /** Returns what is missing or in doubt. Call it after {@link #parts}, which finds the traces that are lost. */
    List<String> notices() {
        return Stream.of(
                        Caveats.ofTraining(sets).stream(),
                        MissingRuns.of(folder, traces).stream(),
                        all.stream().flatMap(set -> Caveats.of(set).stream()),
                        Stream.of(Show.RUNGS, Show.PATHS)
                                .filter(show -> folder.show().contains(show) && !isRecorded(show))
                                .map(show -> "No finished run recorded its " + show.word()
                                        + ". Give a tempering method the setting 'record: " + show.word()
                                        + "', and more steps than its burn-in."),
                        EdgeWarnings.of(folder).stream(),
                        cannotDraw.stream())
                .flatMap(lines -> lines)
                .toList();
    }

    private boolean isHeterogeneous() {
        return all.filter(SetResults::isHeterogeneous).isPresent();
    }

    private boolean isRecorded(Show show) {
        return folder.runs().stream()
                .filter(run -> run.outcome().isPresent())
                .anyMatch(run -> !(show == Show.RUNGS ? rungs.apply(run) : paths.apply(run)).isEmpty());
    }

    private List<RungMeans> ladder(ResultCell cell) {
        return ladders.computeIfAbsent(cell, unread -> RungMeans.of(cell, rungs));
    }

    /**
     * The diagnostics come with whatever the runs recorded. The table of model files comes with the scale-free parts, which go first if the
     * files differ in scale.
     */
    private Stream<Show> withCompanions(Show show) {
        if (show == Show.DIAGNOSTICS) {
            return Stream.concat(
                    Stream.of(show), Stream.of(Show.RUNGS, Show.PATHS).filter(this::isRecorded));
        }
        if (show != Show.TABLE || all.filter(SetResults::hasFiles).isEmpty()) {
            return Stream.of(show);
        }
        if (isHeterogeneous()) {
            return Stream.of(Show.SUMMARY, Show.PROFILE, Show.PER_INSTANCE, show);
        }
        boolean compares = all.filter(
                        set -> set.instances().size() > 1 && set.cells().size() > 1)
                .isPresent();
        return compares
                ? Stream.of(show, Show.SUMMARY, Show.PER_INSTANCE, Show.PROFILE)
                : Stream.of(show, Show.PER_INSTANCE);
    }

    private List<Part> parts(Show show) {
        boolean draw = cannotDraw.isEmpty();
        return switch (show) {
            case TABLE ->
                Stream.of(
                                Optional.of(MainTable.part(folder, sets)),
                                PairedComparisons.part(folder, sets),
                                Comparisons.part(folder, sets))
                        .flatMap(Optional::stream)
                        .toList();
            case SUMMARY ->
                Stream.concat(
                                Stream.of(SummaryTable.part(all.orElseThrow(), sets, traces)),
                                PairTests.part(all.orElseThrow()).stream())
                        .toList();
            case MIPFEAS -> List.of(MipfeasTable.part(folder, all.orElseThrow(), traces));
            case PER_INSTANCE -> List.of(PerInstance.part(all.orElseThrow()));
            case PROFILE -> draw ? List.of(Profiles.part(all.orElseThrow(), lines.orElseThrow(), traces)) : List.of();
            case SPEED -> List.of(Speeds.part(folder, sets, traces));
            case ANYTIME -> draw ? Anytime.parts(folder, sets, lines.orElseThrow(), traces) : List.of();
            case HEATMAP -> List.of(HeatMaps.part(folder, sets, draw));
            case ACCEPTANCE -> draw ? List.of(AcceptancePlot.part(folder, sets, lines.orElseThrow())) : List.of();
            case STEPS -> List.of(Steps.part(folder, sets));
            case SIZES -> List.of(Sizes.part(folder));
            case DIAGNOSTICS -> List.of(DiagnosticsTable.part(sets, this::ladder));
            case RUNGS ->
                Stream.concat(
                                Rungs.table(sets, this::ladder).stream(),
                                draw ? Rungs.figures(sets, lines.orElseThrow(), this::ladder).stream() : Stream.empty())
                        .toList();
            case PATHS ->
                draw
                        ? ReplicaPaths.part(sets, lines.orElseThrow(), paths).stream()
                                .toList()
                        : List.of();
        };
    }
}
