package org.ilpt.baselines.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.ModelFiles;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solver;
import org.ilpt.Status;
import org.ilpt.baselines.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds ilpt's simplex method against GLOP on the LP relaxations of public models. */
class RootLpTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "classic/air03", "classic/cap6000", "classic/d10200", "classic/egout", "classic/gen-ip054",
                        "classic/mitre",
                "classic/mod010", "classic/p0548", "mixed/danoint", "mixed/n3705", "mixed/rout", "mixed/50v-10"
            })
    void theOptimumIsThatOfGlop(String name) {
        Loader.loadNativeLibraries();
        Model model = ModelFiles.read(Models.publicFile(name + ".mps.gz"));
        MPSolver glop = Glop.solver();
        OrTools.copy(model, glop);
        assertThat(glop.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
        double optimum = glop.objective().value();
        glop.delete();

        Result result =
                Solver.solve(relaxed(model), Options.builder().steps(2_000_000).build());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.duals()).hasSize(model.rowCount());
        assertThat(result.solution().orElseThrow().objective()).isCloseTo(optimum, within(1e-7 * Math.abs(optimum)));
    }

    private static Model relaxed(Model model) {
        ModelBuilder lp = Model.builder().sense(model.sense()).offset(model.offset());
        IntStream.range(0, model.variableCount())
                .forEach(j -> lp.addContinuous("x" + j, model.cost(j), model.lower(j), model.upper(j)));
        for (int i = 0; i < model.rowCount(); i++) {
            lp.addRow("", model.rowLower(i), model.rowUpper(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                lp.addTerm(i, model.entryVariable(k), model.entryCoefficient(k));
            }
        }
        return lp.build();
    }
}
