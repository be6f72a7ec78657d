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
    /** SCIP's own sets of parameters, each with its share of all memory in percent. Two default SCIPs run beside ilpt's heap and CP-SAT. */
    public enum Emphasis {
        DEFAULT("full search", ScipLibrary.EMPHASIS_DEFAULT, 25),
        FEASIBILITY("feasibility", ScipLibrary.EMPHASIS_FEASIBILITY, 10),
        OPTIMALITY("optimality", ScipLibrary.EMPHASIS_OPTIMALITY, 10),
        HARD_LP("hard LP", ScipLibrary.EMPHASIS_HARD_LP, 10);

        public final String label;
        private final int code;
        private final int memoryPercent;

        Emphasis(String label, int code, int memoryPercent) {
            this.label = label;
            this.code = code;
            this.memoryPercent = memoryPercent;
        }
    }

    /** The process's own time is slow to read, so SCIP times no part of itself. */
    private static final String CLOCKS = "timing/clocktype = 1\ntiming/statistictiming = FALSE\n";

    /** The checker's tolerance is absolute and SCIP's relative. A proof needs the usual one, or it would miss solutions that pass. */
    private static final String SUB_MIP_TOLERANCE = "numerics/feastol = 1e-7";

    private static final int QUIET = 1;

    private final OrTools loaded;
    private final Emphasis emphasis;

    private ScipSubsolverEngine(OrTools loaded, Emphasis emphasis) {
        this.loaded = loaded;
        this.emphasis = emphasis;
    }

    /** Takes the name of an {@link Emphasis}, or nothing for the default. */
    public static void main(String[] args) {
        Emphasis emphasis = args.length == 0 ? Emphasis.DEFAULT : Emphasis.valueOf(args[0]);
        ChildLoop.run(folder -> new ScipSubsolverEngine(OrTools.load(folder), emphasis));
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
            } else if (emphasis != Emphasis.DEFAULT) {
                solver.library().SCIPsetEmphasis(solver.scip(), emphasis.code, QUIET);
            }
            String settings =
                    CLOCKS + MemoryLimit.scipSetting(emphasis.memoryPercent) + "\n" + (subMip ? SUB_MIP_TOLERANCE : "");
            return new ScipEngine(solver, settings)
                    .search(job.model(), Optional.empty(), job.smallSeed(), new ScipEvents.Reporter(progress) {
                        @Override
                        public double secondsLeft() {
                            return job.timeLimit() - solver.library().SCIPgetSolvingTime(solver.scip());
                        }

                        @Override
                        public boolean sharesLps() {
                            return !subMip;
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
