package org.ilpt.bench;

import java.util.concurrent.TimeUnit;
import org.ilpt.Device;
import org.ilpt.Method;
import org.ilpt.Options;
import org.ilpt.Range;
import org.ilpt.Result;
import org.ilpt.Solver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A whole run of 15 chains at the paper's settings and step count, with its set-up and its final check. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class SolveBench extends Family {
    @Param({"1", "2"})
    public int threads;

    @Param("SA")
    public Method method;

    /** Another device's time includes opening it, which a search does not charge. */
    @Param("CPU")
    public Device device;

    @Param("1")
    public int ladders;

    private Workload workload;

    @Setup
    public void generate() {
        workload = Workload.of(set);
    }

    @Benchmark
    public Result solve() {
        return Solver.solve(
                workload.model(),
                Options.builder()
                        .method(method)
                        .tau(Range.of(workload.tau()))
                        .lambda(Range.of(workload.lambda()))
                        .steps(workload.steps())
                        .threads(threads)
                        .device(device)
                        .ladders(ladders)
                        .build());
    }
}
