package org.ilpt.baselines.scip;

import java.util.ArrayList;
import java.util.List;

/** The settings that turn one of SCIP's neighbourhood searches into a baseline. */
public final class ScipHeuristics {
    /** ALNS and the scheduler are listed because they run DINS, RINS and RENS themselves. */
    private static final List<String> RIVALS = List.of("dins", "gins", "rins", "rens", "alns", "scheduler");

    private ScipHeuristics() {}

    /** Returns lines for SCIP's settings that offer every node to the named heuristic, and turn its rivals off. */
    public static String favouring(String name) {
        List<String> settings = new ArrayList<>();
        for (String rival : RIVALS) {
            settings.add(rival + "/freq = " + (rival.equals(name) ? 1 : -1));
        }
        settings.add(name + "/freqofs = 0");
        // A call costs 100 of these nodes beside those that it searches, so the usual 500 last for five calls at most.
        settings.add(name + "/nodesofs = 5000");
        settings.add(name + "/nodesquot = 1");
        // RENS needs no incumbent, so it has no wait for one to grow old.
        if (!name.equals("rens")) {
            settings.add(name + "/nwaitingnodes = 0");
        }
        // At its default DINS often finds too few variables to fix. Its limit on the distance keeps the subproblem
        // small.
        if (name.equals("dins")) {
            settings.add("dins/minfixingrate = 0");
        }
        // At its defaults GINS often finds no neighbourhood that is both small and promising, and then rests for 400
        // nodes.
        if (name.equals("gins")) {
            settings.add("gins/maxdistance = -1");
            settings.add("gins/potential = l");
        }
        return "heuristics/" + String.join("\nheuristics/", settings);
    }
}
