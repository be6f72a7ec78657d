package org.ilpt.baselines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.ilpt.AutoPart;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Options;
import org.ilpt.OptionsBuilder;
import org.ilpt.Result;
import org.ilpt.Solver;
import org.ilpt.Status;
import org.ilpt.baselines.scip.OrTools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** SCIP is the oracle for what {@code auto} proves. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "finds OR-Tools' libraries by their names on Linux")
public class AutoAgainstScipTest {
    private static final int MODELS = Integer.getInteger("ilpt.models", 2000);

    @Test
    void everyOptimumInfeasibilityAndBoundAgreesWithAndWithoutPresolve() {
        Loader.loadNativeLibraries();
        OrTools loaded = OrTools.bind("libscip.so.10.0", "libortools.so.9");
        int feasible = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Model model = RandomMixedModels.next(new Random(seed * 7919L));
            OptionalDouble optimum = optimum(loaded, model);
            feasible += optimum.isPresent() ? 1 : 0;
            for (Set<AutoPart> without : List.of(Set.<AutoPart>of(), Set.of(AutoPart.PRESOLVE))) {
                assertAgrees(
                        model,
                        optimum,
                        Options.builder().steps(200_000).without(without),
                        "seed " + seed + " without " + without);
            }
        }
        assertThat(feasible).isBetween(MODELS / 3, MODELS * 9 / 10);
    }

    /** SCIP gets the model as drawn, and {@code auto} each row multiplied by a power of ten. */
    @Test
    void rowsOfAnyScaleGiveTheSameAnswers() {
        Loader.loadNativeLibraries();
        OrTools loaded = OrTools.bind("libscip.so.10.0", "libortools.so.9");
        for (int seed = 0; seed < MODELS / 4; seed++) {
            Random random = new Random(seed * 15_485_863L);
            Model model = RandomMixedModels.next(random);
            assertAgrees(
                    scaled(model, random),
                    optimum(loaded, model),
                    Options.builder().steps(200_000),
                    "seed " + seed);
        }
    }

    private static Model scaled(Model model, Random random) {
        ModelBuilder copy = Model.builder().sense(model.sense()).offset(model.offset());
        for (int j = 0; j < model.variableCount(); j++) {
            if (model.isInteger(j)) {
                copy.addInteger("x" + j, model.cost(j), model.lower(j), model.upper(j));
            } else {
                copy.addContinuous("x" + j, model.cost(j), model.lower(j), model.upper(j));
            }
        }
        for (int i = 0; i < model.rowCount(); i++) {
            double factor = Math.pow(10, random.nextInt(-9, 13));
            copy.addRow("", factor * model.rowLower(i), factor * model.rowUpper(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                copy.addTerm(i, model.entryVariable(k), factor * model.entryCoefficient(k));
            }
        }
        return copy.build();
    }

    public static void assertAgrees(Model model, OptionalDouble optimum, OptionsBuilder options, String what) {
        List<Double> bounds = new ArrayList<>();
        Result result = Solver.solve(
                model,
                options.threads(1)
                        .progressListener(progress -> progress.bound().ifPresent(bounds::add))
                        .build());
        assertThat(result.status()).as(what).isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        if (optimum.isPresent()) {
            double best = optimum.getAsDouble();
            double largestCost = IntStream.range(0, model.variableCount())
                    .mapToDouble(j -> Math.abs(model.cost(j)))
                    .max()
                    .orElseThrow();
            double tolerance = 1e-5 * (1 + Math.abs(best) + largestCost);
            assertThat(result.solution().orElseThrow().objective()).as(what).isCloseTo(best, within(tolerance));
            assertThat(bounds).as(what).allMatch(bound -> model.sense().sign() * (bound - best) <= tolerance);
        }
    }

    public static OptionalDouble optimum(OrTools loaded, Model model) {
        OrTools scip = loaded.another();
        try {
            OrTools.copy(model, scip);
            MPSolverParameters exact = new MPSolverParameters();
            exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            MPSolver.ResultStatus status = scip.solve(exact);
            assertThat(status).isIn(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE);
            return status == MPSolver.ResultStatus.OPTIMAL
                    ? OptionalDouble.of(scip.objective().value())
                    : OptionalDouble.empty();
        } finally {
            scip.delete();
        }
    }
}
