package org.ilpt.baselines.hybrid;

import java.util.List;
import org.ilpt.baselines.Hybrid;
import org.ilpt.baselines.cpsat.CpSatEngine;
import org.ilpt.baselines.process.ChildLoop;

/** The main class of CP-SAT as the {@link Hybrid} runs it, to find a first solution. */
public final class CpSatPortfolio {
    /** These of CP-SAT's tree searches take turns with its local searches. On one core, its whole list would starve each of them. */
    private static final List<String> SEARCHES = List.of("quick_restart_no_lp", "no_lp", "default_lp");

    private CpSatPortfolio() {}

    public static void main(String[] args) {
        ChildLoop.run(folder -> new CpSatEngine(folder, SEARCHES));
    }
}
