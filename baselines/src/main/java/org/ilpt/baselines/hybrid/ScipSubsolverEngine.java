package org.ilpt.baselines.hybrid;

import java.util.Optional;
import org.ilpt.baselines.Hybrid;
import org.ilpt.baselines.process.ChildLoop;
import org.ilpt.baselines.process.Engine;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.MemoryLimit;
import org.ilpt.baselines.process.Outcome;
import org.ilpt.baselines.process.ParentChannel;
import org.ilpt.baselines.scip.OrTools;
import org.ilpt.baselines.scip.ScipEngine;
import org.ilpt.baselines.scip.ScipEvents;
import org.ilpt.baselines.scip.ScipLibrary;

/** SCIP as the {@link Hybrid} runs it: on one model after another, with the parent's cutoffs, and on a clock that stands while the process is paused. */
public final class ScipSubsolverEngine implements Engine {
    /** Of all memory. Two of these run beside ilpt's own heap and CP-SAT. */
    private static final int MEMORY_PERCENT = 25;

    /** The process's own time is slow to read, so SCIP times no part of itself. */
    private static final String SETTINGS =
            "timing/clocktype = 1\ntiming/statistictiming = FALSE\n" + MemoryLimit.scipSetting(MEMORY_PERCENT) + "\n";

    /** The checker's tolerance is absolute and SCIP's relative. A proof needs the usual one, or it would miss solutions that pass. */
    private static final String SUB_MIP_SETTINGS = SETTINGS + "numerics/feastol = 1e-7";

    private static final int QUIET = 1;

    private final OrTools loaded;

    private ScipSubsolverEngine(OrTools loaded) {
        this.loaded = loaded;
    }

    public static void main(String[] args) {
        ChildLoop.run(folder -> new ScipSubsolverEngine(OrTools.load(folder)));
    }

    @Override
    public Outcome solve(Job job, ParentChannel progress) {
        OrTools solver = loaded.another();
        try {
            boolean subMip = job.timeLimit() < Double.MAX_VALUE;
            if (subMip) {
                // A sub-MIP has a fraction of a second.
                solver.library().SCIPsetPresolving(solver.scip(), ScipLibrary.SETTING_FAST, QUIET);
                solver.library().SCIPsetSeparating(solver.scip(), ScipLibrary.SETTING_FAST, QUIET);
            }
            return new ScipEngine(solver, subMip ? SUB_MIP_SETTINGS : SETTINGS)
                    .search(job.model(), Optional.empty(), job.smallSeed(), new ScipEvents.Reporter(progress) {
                        @Override
                        public double secondsLeft() {
                            return job.timeLimit() - solver.library().SCIPgetSolvingTime(solver.scip());
                        }

                        @Override
                        public Optional<ParentChannel> cutoffs() {
                            return Optional.of(progress);
                        }
                    });
        } finally {
            solver.delete();
        }
    }
}
