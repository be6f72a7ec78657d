package org.ilpt.baselines.scip;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** The part of SCIP's C interface that OR-Tools does not pass on to Java. The constants hold for SCIP 10.0 alone. */
public interface ScipLibrary extends Library {
    int OKAY = 1;
    double INFINITY = 1e20;
    long EVENT_BEST_SOLUTION_FOUND = 0x1000_0000L;
    long EVENT_DUAL_BOUND_IMPROVED = 0x100_0000L;
    int TIMING_BEFORE_NODE = 0x1;
    int TIMING_IN_LP_LOOP = 0x2;
    int TIMING_BEFORE_PRESOLVE = 0x100;
    int TIMING_IN_PRESOLVE = 0x200;
    int RESULT_DID_NOT_RUN = 1;
    int RESULT_DID_NOT_FIND = 3;
    int RESULT_FOUND = 15;
    int SETTING_FAST = 2;
    int EMPHASIS_DEFAULT = 0;
    int EMPHASIS_FEASIBILITY = 3;
    int EMPHASIS_HARD_LP = 4;
    int EMPHASIS_OPTIMALITY = 5;
    int LP_OPTIMAL = 1;
    int STATUS_OPTIMAL = 1;
    int STATUS_INFEASIBLE = 2;
    int STATUS_UNBOUNDED = 3;
    int STATUS_MEMORY_LIMIT = 24;

    interface EventInit extends Callback {
        int invoke(Pointer scip, Pointer handler);
    }

    interface EventExec extends Callback {
        int invoke(Pointer scip, Pointer handler, Pointer event, @Nullable Pointer eventData);
    }

    interface HeuristicExec extends Callback {
        int invoke(Pointer scip, Pointer heuristic, int timing, int nodeInfeasible, Pointer result);
    }

    int SCIPincludeHeurBasic(
            Pointer scip,
            PointerByReference heuristic,
            String name,
            String description,
            byte letter,
            int priority,
            int frequency,
            int frequencyOffset,
            int maxDepth,
            int timing,
            int usesSubScip,
            HeuristicExec exec,
            @Nullable Pointer data);

    int SCIPincludeEventhdlrBasic(
            Pointer scip,
            PointerByReference handler,
            String name,
            String description,
            EventExec exec,
            @Nullable Pointer handlerData);

    int SCIPsetEventhdlrInit(Pointer scip, Pointer handler, EventInit init);

    int SCIPcatchEvent(
            Pointer scip, long eventType, Pointer handler, @Nullable Pointer eventData, @Nullable Pointer position);

    int SCIPdropEvent(Pointer scip, long eventType, Pointer handler, @Nullable Pointer eventData, int position);

    Pointer SCIPeventGetSol(Pointer event);

    long SCIPeventGetType(Pointer event);

    int SCIPcreateOrigSol(Pointer scip, PointerByReference solution, Pointer heuristic);

    int SCIPsetSolVals(Pointer scip, Pointer solution, int count, Pointer variables, double[] values);

    int SCIPtrySolFree(
            Pointer scip,
            PointerByReference solution,
            int printReason,
            int completely,
            int checkBounds,
            int checkIntegrality,
            int checkLpRows,
            IntByReference stored);

    int SCIPsetObjlimit(Pointer scip, double limit);

    double SCIPgetPrimalbound(Pointer scip);

    double SCIPgetDualbound(Pointer scip);

    int SCIPsetPresolving(Pointer scip, int setting, int quiet);

    int SCIPsetSeparating(Pointer scip, int setting, int quiet);

    int SCIPsetEmphasis(Pointer scip, int emphasis, int quiet);

    int SCIPgetLPSolstat(Pointer scip);

    int SCIPgetNSols(Pointer scip);

    Pointer SCIPgetSols(Pointer scip);

    Pointer SCIPfindVar(Pointer scip, String name);

    /** A null solution stands for the current LP's optimum. */
    int SCIPgetSolVals(Pointer scip, @Nullable Pointer solution, int count, Pointer variables, double[] values);

    double SCIPgetSolvingTime(Pointer scip);

    int SCIPsetRealParam(Pointer scip, String name, double value);

    int SCIPgetStatus(Pointer scip);
}
