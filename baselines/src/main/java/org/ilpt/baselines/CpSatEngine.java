package org.ilpt.baselines;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import java.util.Arrays;

/** OR-Tools' CP-SAT, with one worker for each thread. */
final class CpSatEngine implements Engine {
    static final String VERSION = "CP-SAT 9.15.6755";

    private final String version;

    CpSatEngine() {
        Loader.loadNativeLibraries();
        version = "CP-SAT " + OrToolsVersion.getVersionString();
    }

    @Override
    public Outcome solve(Job job, Progress progress) {
        Engine.requireVersion(version, VERSION);
        CpSatModel model = new CpSatModel(job.model());
        CpModelProto proto = model.toProto();
        SolutionCallback callback = new SolutionCallback() {
            @Override
            public void onSolutionCallback() {
                double[] values = new double[proto.getVariablesCount()];
                Arrays.setAll(values, j -> (double) solutionIntegerValue(j));
                progress.found(values);
            }
        };
        SolveWrapper solver = new SolveWrapper();
        solver.setParameters(parameters(job));
        solver.addSolutionCallback(callback);
        progress.start();
        CpSolverResponse response = solver.solve(proto);
        solver.clearSolutionCallback(callback);
        return switch (response.getStatus()) {
            case OPTIMAL -> model.proved(Outcome.OPTIMAL);
            case INFEASIBLE -> model.proved(Outcome.INFEASIBLE);
            case FEASIBLE, UNKNOWN -> Outcome.OPEN;
            case MODEL_INVALID, UNRECOGNIZED ->
                throw new IllegalStateException("CP-SAT refused the model: " + response.getSolutionInfo());
        };
    }

    static SatParameters parameters(Job job) {
        return SatParameters.newBuilder()
                .setMaxTimeInSeconds(job.timeLimit())
                .setRandomSeed(job.smallSeed())
                .setNumWorkers(job.threads())
                // A lone worker would otherwise run one tree search, with no local or neighbourhood search.
                .setInterleaveSearch(job.threads() == 1)
                .setAbsoluteGapLimit(0)
                .setCatchSigintSignal(false)
                .build();
    }
}
