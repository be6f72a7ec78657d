package org.ilpt.baselines.scip;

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
public final class OrTools extends MPSolver {
    private final ScipLibrary library;
    private final Function underlyingSolver;
    private final Pointer scip;

    private OrTools(ScipLibrary library, Function underlyingSolver) {
        super("", OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        this.library = library;
        this.underlyingSolver = underlyingSolver;
        scip = underlyingSolver.invokePointer(new Object[] {new Pointer(getCPtr(this))});
    }

    /** Loads OR-Tools, which may unpack itself into the JVM's temporary folder, and returns an empty solver. */
    public static OrTools load(Path temporaryFolder) throws IOException {
        Path unpacked = NativeCache.load(temporaryFolder);
        return bind(find(unpacked, "libscip."), find(unpacked, Platform.isWindows() ? "ortools.dll" : "libortools."));
    }

    /** Returns an empty solver, given two of the native libraries that OR-Tools has loaded. */
    public static OrTools bind(String scipLibrary, String orToolsLibrary) {
        // MPSolver::underlying_solver() is public in C++, but has no Java wrapper.
        Function underlyingSolver = NativeLibrary.getInstance(orToolsLibrary)
                .getFunction(
                        Platform.isWindows()
                                ? "?underlying_solver@MPSolver@operations_research@@QEAAPEAXXZ"
                                : "_ZN19operations_research8MPSolver17underlying_solverEv");
        return new OrTools(Native.load(scipLibrary, ScipLibrary.class), underlyingSolver);
    }

    /** Returns a new, empty solver. It needs none of the unpacked files. {@link #delete} frees its memory. */
    public OrTools another() {
        return new OrTools(library, underlyingSolver);
    }

    public ScipLibrary library() {
        return library;
    }

    public Pointer scip() {
        return scip;
    }

    /** Copies the model into a solver, and returns its variables, which must have different names. */
    public static MPVariable[] copy(Model model, MPSolver solver) {
        MPVariable[] variables = new MPVariable[model.variableCount()];
        MPObjective objective = solver.objective();
        objective.setOptimizationDirection(model.sense() == Sense.MAXIMIZE);
        objective.setOffset(model.offset());
        for (int j = 0; j < variables.length; j++) {
            variables[j] = solver.makeVar(model.lower(j), model.upper(j), model.isInteger(j), model.variableName(j));
            objective.setCoefficient(variables[j], model.cost(j));
        }
        for (int i = 0; i < model.rowCount(); i++) {
            MPConstraint row = solver.makeConstraint(model.rowLower(i), model.rowUpper(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                row.setCoefficient(variables[model.entryVariable(k)], model.entryCoefficient(k));
            }
        }
        return variables;
    }

    public static String find(Path folder, String prefix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .findFirst()
                    .orElseThrow(() -> new FileNotFoundException("OR-Tools unpacked no " + prefix + "*"))
                    .toString();
        }
    }
}
