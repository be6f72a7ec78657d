package org.ilpt.baselines;

import java.util.Optional;

/** SCIP as the {@link Hybrid} runs it: on one model after another, with the parent's cutoffs, and on a clock that stands while the process is paused. */
final class ScipSubsolverEngine implements Engine {
    /** The process's own time is slow to read, so SCIP times no part of itself. The checker's tolerance is absolute and SCIP's relative, so SCIP gets a tighter one. */
    private static final String SETTINGS = """
            timing/clocktype = 1
            timing/statistictiming = FALSE
            numerics/feastol = 1e-7""";

    private static final int QUIET = 1;

    private final OrTools loaded;

    private ScipSubsolverEngine(OrTools loaded) {
        this.loaded = loaded;
    }

    public static void main(String[] args) {
        Child.run(folder -> new ScipSubsolverEngine(OrTools.load(folder)));
    }

    @Override
    public Outcome solve(Job job, Progress progress) {
        OrTools solver = loaded.another();
        try {
            if (job.timeLimit() < Double.MAX_VALUE) {
                // A sub-MIP has a fraction of a second.
                solver.library().SCIPsetPresolving(solver.scip(), ScipLibrary.SETTING_FAST, QUIET);
                solver.library().SCIPsetSeparating(solver.scip(), ScipLibrary.SETTING_FAST, QUIET);
            }
            return new ScipEngine(solver, SETTINGS)
                    .search(job.model(), Optional.empty(), job.smallSeed(), new ScipEvents.Reporter(progress) {
                        @Override
                        public double secondsLeft() {
                            return job.timeLimit() - solver.library().SCIPgetSolvingTime(solver.scip());
                        }

                        @Override
                        public Optional<Progress> cutoffs() {
                            return Optional.of(progress);
                        }
                    });
        } finally {
            solver.delete();
        }
    }
}
