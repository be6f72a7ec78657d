package org.ilpt.baselines.scip;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import org.ilpt.baselines.process.CutoffMessage;
import org.ilpt.baselines.process.ParentChannel;

/**
 * A SCIP primal heuristic that passes on the parent's {@link CutoffMessage}s, and now and then sends the parent the current LP's optimum. SCIP
 * calls it before all others, in presolve, before each node and after each round of cuts. The caller must keep this object reachable while SCIP runs.
 */
final class ScipExchange {
    private static final int PRIORITY = 10_000_000;
    private static final int TRUE = 1;
    private static final int FALSE = 0;

    /** The least time from one LP that is sent to the next, and the more for each variable. */
    private static final double LP_SECONDS = 0.05;

    private static final double LP_SECONDS_PER_VARIABLE = 1e-5;

    private final ScipLibrary library;
    private final Pointer scip;
    private final Pointer variables;
    private final ParentChannel source;
    private final ScipLibrary.HeuristicExec exec =
            (unusedScip, heuristic, timing, infeasible, result) -> run(heuristic, timing, result);
    private final double[] lpValues;
    private double nextLpSeconds;

    /** Takes the array that will hold SCIP's variables in the model's order, and their number, or 0 if no LP is to be sent. */
    ScipExchange(ScipLibrary library, Pointer scip, Pointer variables, int lpLength, ParentChannel source) {
        lpValues = new double[lpLength];
        this.library = library;
        this.scip = scip;
        this.variables = variables;
        this.source = source;
    }

    void install() {
        if (library.SCIPincludeHeurBasic(
                        scip,
                        new PointerByReference(),
                        "ilpt",
                        "takes the pool's best solution",
                        (byte) '@',
                        PRIORITY,
                        1,
                        0,
                        -1,
                        ScipLibrary.TIMING_BEFORE_PRESOLVE
                                | ScipLibrary.TIMING_IN_PRESOLVE
                                | ScipLibrary.TIMING_BEFORE_NODE
                                | ScipLibrary.TIMING_IN_LP_LOOP,
                        FALSE,
                        exec,
                        null)
                != ScipLibrary.OKAY) {
            throw new IllegalStateException("SCIP refused the heuristic");
        }
    }

    private int run(Pointer heuristic, int timing, Pointer result) {
        if (timing == ScipLibrary.TIMING_IN_LP_LOOP && lpValues.length > 0 && source.seconds() >= nextLpSeconds) {
            sendLp();
        }
        result.setInt(0, ScipLibrary.RESULT_DID_NOT_RUN);
        return source.takeCutoff()
                .map(cutoff -> pass(cutoff, heuristic, result))
                .orElse(ScipLibrary.OKAY);
    }

    private void sendLp() {
        if (library.SCIPgetLPSolstat(scip) == ScipLibrary.LP_OPTIMAL
                && library.SCIPgetSolVals(scip, null, lpValues.length, variables, lpValues) == ScipLibrary.OKAY) {
            source.relaxed(lpValues);
            nextLpSeconds = source.seconds() + LP_SECONDS + LP_SECONDS_PER_VARIABLE * lpValues.length;
        }
    }

    private int pass(CutoffMessage cutoff, Pointer heuristic, Pointer result) {
        PointerByReference solution = new PointerByReference();
        IntByReference stored = new IntByReference();
        int code = library.SCIPcreateOrigSol(scip, solution, heuristic);
        if (code == ScipLibrary.OKAY) {
            code = library.SCIPsetSolVals(scip, solution.getValue(), cutoff.guide().length, variables, cutoff.guide());
        }
        if (code == ScipLibrary.OKAY) {
            code = library.SCIPtrySolFree(scip, solution, FALSE, FALSE, TRUE, TRUE, TRUE, stored);
            result.setInt(0, stored.getValue() == FALSE ? ScipLibrary.RESULT_DID_NOT_FIND : ScipLibrary.RESULT_FOUND);
        }
        return code == ScipLibrary.OKAY && cutoff.objective() < library.SCIPgetPrimalbound(scip)
                ? library.SCIPsetObjlimit(scip, cutoff.objective())
                : code;
    }
}
