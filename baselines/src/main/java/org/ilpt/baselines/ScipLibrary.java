package org.ilpt.baselines;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** The part of SCIP's C interface that OR-Tools does not pass on to Java. The constants hold for SCIP 10.0 alone. */
interface ScipLibrary extends Library {
    int OKAY = 1;
    double INFINITY = 1e20;
    long EVENT_BEST_SOLUTION_FOUND = 0x1000_0000L;
    int STATUS_OPTIMAL = 1;
    int STATUS_INFEASIBLE = 2;
    int STATUS_UNBOUNDED = 3;

    interface EventInit extends Callback {
        int invoke(Pointer scip, Pointer handler);
    }

    interface EventExec extends Callback {
        int invoke(Pointer scip, Pointer handler, Pointer event, @Nullable Pointer eventData);
    }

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

    Pointer SCIPeventGetSol(Pointer event);

    int SCIPgetNSols(Pointer scip);

    Pointer SCIPgetSols(Pointer scip);

    Pointer SCIPfindVar(Pointer scip, String name);

    int SCIPgetSolVals(Pointer scip, Pointer solution, int count, Pointer variables, double[] values);

    double SCIPgetSolvingTime(Pointer scip);

    int SCIPsetRealParam(Pointer scip, String name, double value);

    int SCIPgetStatus(Pointer scip);
}
