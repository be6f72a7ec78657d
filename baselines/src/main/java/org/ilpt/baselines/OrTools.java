package org.ilpt.baselines;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ilpt.Model;
import org.ilpt.Sense;

/** OR-Tools' SCIP solver, with access to the SCIP instance behind it. */
final class OrTools extends MPSolver {
    private final ScipLibrary library;
    private final Pointer scip;

    private OrTools(Path unpacked) throws IOException {
        super("", OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        library = Native.load(find(unpacked, "libscip."), ScipLibrary.class);
        // MPSolver::underlying_solver() is public in C++, but has no Java wrapper.
        Function underlyingSolver = Platform.isWindows()
                ? NativeLibrary.getInstance(find(unpacked, "ortools.dll"))
                        .getFunction("?underlying_solver@MPSolver@operations_research@@QEAAPEAXXZ")
                : NativeLibrary.getInstance(find(unpacked, "libortools."))
                        .getFunction("_ZN19operations_research8MPSolver17underlying_solverEv");
        scip = underlyingSolver.invokePointer(new Object[] {new Pointer(getCPtr(this))});
    }

    /** Loads OR-Tools, which may unpack itself into the JVM's temporary folder, and returns an empty solver. */
    static OrTools load(Path temporaryFolder) throws IOException {
        return new OrTools(NativeCache.load(temporaryFolder));
    }

    ScipLibrary library() {
        return library;
    }

    Pointer scip() {
        return scip;
    }

    /** Copies the model in. Its variables must have different names. */
    void add(Model model) {
        MPVariable[] variables = new MPVariable[model.variableCount()];
        MPObjective objective = objective();
        objective.setOptimizationDirection(model.sense() == Sense.MAXIMIZE);
        objective.setOffset(model.offset());
        for (int j = 0; j < variables.length; j++) {
            variables[j] = makeVar(model.lower(j), model.upper(j), model.isInteger(j), model.variableName(j));
            objective.setCoefficient(variables[j], model.cost(j));
        }
        for (int i = 0; i < model.rowCount(); i++) {
            MPConstraint row = makeConstraint(model.rowLower(i), model.rowUpper(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                row.setCoefficient(variables[model.entryVariable(k)], model.entryCoefficient(k));
            }
        }
    }

    static String find(Path folder, String prefix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .findFirst()
                    .orElseThrow(() -> new FileNotFoundException("OR-Tools unpacked no " + prefix + "*"))
                    .toString();
        }
    }
}
