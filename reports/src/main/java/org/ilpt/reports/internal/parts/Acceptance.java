package org.ilpt.reports.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ilpt.reports.internal.plots.Panel;
import org.ilpt.reports.internal.plots.Picture;
import org.ilpt.reports.internal.read.ResultsFolder;
import org.ilpt.reports.internal.read.Series;
import org.ilpt.reports.internal.stats.Curve;
import org.ilpt.reports.internal.stats.SetResults;

/** Each label's mean rate of acceptance as its runs went, with a panel for each set. */
final class Acceptance {
    private Acceptance() {}

    static Part part(ResultsFolder folder, List<SetResults> sets) {
        Series rates = Series.acceptance(folder);
        List<Panel> panels = sets.stream().map(set -> panel(set, rates)).toList();
        String caption =
                Remarks.budget(sets) + "The share of proposals accepted, as a mean over the runs that last that long.";
        return Part.of(
                Part.Kind.ACCEPTANCE,
                Optional.of(Picture.ofLines("Acceptance rate", panels, caption)),
                List.of(Remarks.NO_PUBLISHED_CURVE));
    }

    static Panel panel(SetResults set, Series rates) {
        boolean bySteps =
                set.runs().stream().allMatch(run -> run.budget().steps().isPresent());
        List<Curve> curves = set.cells().stream()
                .map(cell -> Curve.ofAcceptance(cell, rates, bySteps ? Series.Point::step : Series.Point::seconds))
                .filter(curve -> !curve.points().isEmpty())
                .toList();
        List<String> remarks = new ArrayList<>();
        if (curves.size() > Panel.MOST_LINES) {
            remarks.add("Shows the first " + Panel.MOST_LINES + " of " + curves.size() + " labels.");
        }
        Remarks.add(
                remarks,
                "Runs without rates",
                set,
                cell -> cell.runs().stream()
                        .anyMatch(run ->
                                run.outcome().isPresent() && rates.of(run).isEmpty()));
        Remarks.add(remarks, "Runs missing", set, cell -> cell.missing() > 0);
        return new Panel(
                set.name(),
                bySteps ? Panel.Kind.ACCEPTANCE_BY_STEP : Panel.Kind.ACCEPTANCE_BY_TIME,
                curves.stream().limit(Panel.MOST_LINES).toList(),
                Map.of(),
                remarks);
    }
}
