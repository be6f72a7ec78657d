package org.ilpt.harness.run;

import java.util.List;
import java.util.Optional;
import org.ilpt.harness.experiment.Experiment;
import org.ilpt.harness.experiment.Run;
import org.ilpt.harness.results.Manifest.Omission;

/** The reasons why something that an experiment asks for is not in its plan. None names a local path, as reports repeat them. */
public final class Omissions {
    private Omissions() {}

    /** Returns one omission for all the experiment's missing models, or none. */
    public static List<Omission> ofAbsentModels(Experiment experiment) {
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

    static Optional<Omission> ofUnavailable(Run run) {
        return run.algorithm().unavailable().map(why -> new Omission(run.row().entry(), why));
    }

    static Omission ofNoWinner(Run run) {
        return new Omission(
                place(run),
                "no point of " + grid(run) + " found a solution in every run; widen that grid, or give it more time");
    }

    static Omission ofWaiting(Run run) {
        return new Omission(
                place(run), "it needs the winner of " + grid(run) + ", which is unfinished; repeat the command");
    }

    private static String place(Run run) {
        return run.row().entry() + " on " + run.instance().set().name();
    }

    private static String grid(Run run) {
        return "the grid " + run.row().after().orElseThrow();
    }
}
