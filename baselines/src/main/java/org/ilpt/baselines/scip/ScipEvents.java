package org.ilpt.baselines.scip;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ilpt.Model;
import org.ilpt.baselines.process.ParentChannel;

/**
 * A SCIP event handler that reports the start of the search, every new best solution and every new bound. SCIP's log cannot do that job:
 * it leaves out some solutions found in presolve, rounds objectives to seven digits, and holds no values.
 *
 * <p>SCIP keeps no Java reference, so the caller must keep this object reachable while SCIP runs.
 */
public final class ScipEvents {
    private static final long EVENTS = ScipLibrary.EVENT_BEST_SOLUTION_FOUND | ScipLibrary.EVENT_DUAL_BOUND_IMPROVED;

    private final ScipLibrary library;
    private final Pointer scip;
    private final Model model;
    private final Observer observer;
    private final Memory variables;
    private final Optional<ScipExchange> cutoffs;
    private final ScipLibrary.EventInit init = (unusedScip, handler) -> onStart(handler);
    private final ScipLibrary.EventExec exec = (unusedScip, handler, event, data) -> onEvent(event);

    private Optional<Pointer> catching = Optional.empty();

    /** Follows a search, and decides how long it lasts. */
    public interface Observer {
        /** Hears that SCIP holds the model. */
        void start();

        void found(double[] values);

        /** Hears of an objective that no solution is better than. */
        default void bounded(double bound) {}

        /** Returns where cutoffs arrive during the search, if any do. */
        default Optional<ParentChannel> cutoffs() {
            return Optional.empty();
        }

        /** Tells whether the source of the cutoffs also wants the optima of LPs. */
        default boolean sharesLps() {
            return false;
        }

        /** Returns how long the search may go on. It is asked at the start and after each solution. */
        double secondsLeft();

        /** May read the solutions that SCIP has stored, of which it keeps the best 100, once the search has ended. */
        default void ended(Stream<double[]> stored) {}
    }

    /** Tells the parent all that it hears. */
    public abstract static class Reporter implements Observer {
        private final ParentChannel progress;

        public Reporter(ParentChannel progress) {
            this.progress = progress;
        }

        @Override
        public void start() {
            progress.start();
        }

        @Override
        public void found(double[] values) {
            progress.found(values);
        }

        @Override
        public void bounded(double bound) {
            progress.bounded(bound);
        }
    }

    ScipEvents(ScipLibrary library, Pointer scip, Model model, Observer observer) {
        this.library = library;
        this.scip = scip;
        this.model = model;
        this.observer = observer;
        variables = new Memory((model.variableCount() + 1L) * Native.POINTER_SIZE);
        cutoffs = observer.cutoffs()
                .map(source -> new ScipExchange(
                        library, scip, variables, observer.sharesLps() ? model.variableCount() : 0, source));
    }

    void install() {
        cutoffs.ifPresent(ScipExchange::install);
        PointerByReference handler = new PointerByReference();
        if (library.SCIPincludeEventhdlrBasic(scip, handler, "ilpt", "reports incumbents", exec, null)
                        != ScipLibrary.OKAY
                || library.SCIPsetEventhdlrInit(scip, handler.getValue(), init) != ScipLibrary.OKAY) {
            throw new IllegalStateException("SCIP refused the event handler");
        }
    }

    /** Stops listening. When SCIP frees an unfinished tree it cuts off the open nodes, and reports that as a better bound. */
    void uninstall() {
        catching.ifPresent(handler -> library.SCIPdropEvent(scip, EVENTS, handler, null, -1));
    }

    /** Tells the observer that the search has ended. */
    void end() {
        observer.ended(IntStream.range(0, library.SCIPgetNSols(scip)).mapToObj(k -> {
            double[] values = new double[model.variableCount()];
            Pointer solution = library.SCIPgetSols(scip).getPointer((long) k * Native.POINTER_SIZE);
            if (library.SCIPgetSolVals(scip, solution, values.length, variables, values) != ScipLibrary.OKAY) {
                throw new IllegalStateException("SCIP refused to give a solution's values");
            }
            return values;
        }));
    }

    /** Runs once, when SCIP holds the model and is about to presolve it. */
    private int onStart(Pointer handler) {
        // SCIP orders its variables by type, so only the names tell which is which.
        for (int j = 0; j < model.variableCount(); j++) {
            variables.setPointer((long) j * Native.POINTER_SIZE, library.SCIPfindVar(scip, model.variableName(j)));
        }
        int code = library.SCIPcatchEvent(scip, EVENTS, handler, null, null);
        catching = code == ScipLibrary.OKAY ? Optional.of(handler) : catching;
        observer.start();
        return code == ScipLibrary.OKAY ? setTimeLimit() : code;
    }

    /** SCIP's clock also ran while it copied the model, so the limit counts from its present reading. */
    private int setTimeLimit() {
        double limit = library.SCIPgetSolvingTime(scip) + Math.max(0, observer.secondsLeft());
        return library.SCIPsetRealParam(scip, "limits/time", Math.min(limit, ScipLibrary.INFINITY));
    }

    private int onEvent(Pointer event) {
        return library.SCIPeventGetType(event) == ScipLibrary.EVENT_BEST_SOLUTION_FOUND
                ? onBestSolution(event)
                : onBound();
    }

    private int onBound() {
        double bound = library.SCIPgetDualbound(scip);
        if (Math.abs(bound) < ScipLibrary.INFINITY) {
            observer.bounded(bound);
        }
        return ScipLibrary.OKAY;
    }

    private int onBestSolution(Pointer event) {
        double[] values = new double[model.variableCount()];
        int code = library.SCIPgetSolVals(scip, library.SCIPeventGetSol(event), values.length, variables, values);
        if (code == ScipLibrary.OKAY) {
            observer.found(values);
            code = setTimeLimit();
        }
        return code;
    }
}
