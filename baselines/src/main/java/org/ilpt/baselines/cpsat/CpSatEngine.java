package org.ilpt.baselines.cpsat;

import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ilpt.baselines.process.Engine;
import org.ilpt.baselines.process.Job;
import org.ilpt.baselines.process.Outcome;
import org.ilpt.baselines.process.ParentChannel;
import org.ilpt.baselines.scip.NativeCache;

/** OR-Tools' CP-SAT, with one worker for each thread. */
public final class CpSatEngine implements Engine {
    public static final String VERSION = "CP-SAT 9.15.6755";

    private static final Pattern BOUND = Pattern.compile("^#.* next:\\[(-?\\d[\\d.e+]*),");

    private static final List<String> ONE_SEARCH = List.of("default_lp");

    private final String version;
    private final List<String> searches;

    public CpSatEngine(Path temporaryFolder) throws IOException {
        this(temporaryFolder, ONE_SEARCH);
    }

    /** Takes CP-SAT's names of the tree searches that a job of one thread runs. */
    public CpSatEngine(Path temporaryFolder, List<String> searches) throws IOException {
        this.searches = searches;
        NativeCache.load(temporaryFolder);
        version = "CP-SAT " + OrToolsVersion.getVersionString();
    }

    @Override
    public Outcome solve(Job job, ParentChannel progress) {
        Engine.requireVersion(version, VERSION);
        CpSatModel model = new CpSatModel(job.model());
        job.start().ifPresent(model::hint);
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
        solver.setParameters(parameters(job, searches));
        solver.addSolutionCallback(callback);
        // OR-Tools' callback for bounds crashes the JVM, so they are read from the log.
        solver.addLogCallback(
                line -> boundIn(line).ifPresent(bound -> model.bound(bound).ifPresent(progress::bounded)));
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

    /** Returns the lower bound in a line such as {@code #Bound 0.1s best:9 next:[4,8]}. It is an integer, which the log rounds to nine digits. */
    static OptionalDouble boundIn(String line) {
        Matcher found = BOUND.matcher(line);
        if (!found.find()) {
            return OptionalDouble.empty();
        }
        double rounded = Double.parseDouble(found.group(1));
        return OptionalDouble.of(Math.ceil(rounded - 1e-8 * Math.abs(rounded)));
    }

    static SatParameters parameters(Job job) {
        return parameters(job, ONE_SEARCH);
    }

    /** Sets no time limit, because CP-SAT gives up well before one when its steps are long. The parent ends the run. */
    private static SatParameters parameters(Job job, List<String> searches) {
        SatParameters.Builder parameters = SatParameters.newBuilder()
                .setRandomSeed(job.smallSeed())
                .setNumWorkers(job.threads())
                .setAbsoluteGapLimit(0)
                .setLogSearchProgress(true)
                .setLogToStdout(false)
                .setCatchSigintSignal(false);
        if (job.threads() == 1) {
            // A lone worker would run one tree search and nothing else. Here the searches take turns with the local
            // and neighbourhood searches, which the other full searches would starve.
            parameters.setInterleaveSearch(true).addAllSubsolvers(searches);
        }
        return parameters.build();
    }
}
