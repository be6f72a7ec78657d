package org.ilpt.harness.run;

import java.util.List;
import java.util.Optional;
import org.ilpt.harness.experiment.ExperimentSpec;
import org.ilpt.harness.experiment.RunSpec;
import org.ilpt.harness.results.GridSearches;
import org.ilpt.reports.format.Manifest.Omission;

/** The reasons why something that an experiment asks for is not in its plan. None names a local path, as reports repeat them. */
public final class Omissions {
    private Omissions() {}

    /** Returns one omission for all the experiment's missing models, or none. */
    public static List<Omission> ofAbsentModels(ExperimentSpec experiment) {
        if (experiment.absent().isEmpty()) {
            return List.of();
        }
        boolean downloadable =
                experiment.absent().stream().anyMatch(model -> model.source().isPresent());
        return List.of(new Omission(
                String.join(
                        ", ",
                        experiment.absent().stream().map(model -> model.name()).toList()),
                "no model file was found; name its folder with --models"
                        + (downloadable ? ", or add --download" : "")));
    }

    static String describe(Omission omission) {
        return "skipping " + omission.describe();
    }

    static Optional<Omission> ofUnavailable(RunSpec run) {
        return run.algorithm().unavailable().map(why -> new Omission(run.row().entry(), why));
    }

    /** Returns why a run that comes after a grid does not have that grid's winner. */
    static Omission ofLackingWinner(RunSpec run, GridSearches grids) {
        String grid = "the grid " + run.row().after().orElseThrow();
        return new Omission(
                run.row().entry() + " on " + run.instance().set().name(),
                grids.strands(run)
                        ? "no point of " + grid + " found a solution; widen that grid, or give it more time"
                        : "it needs the winner of " + grid + ", which is unfinished; repeat the command");
    }
}
