package org.ilpt.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.ilpt.AutoPart;
import org.ilpt.Model;
import org.ilpt.Options;
import org.ilpt.Result;
import org.ilpt.Solver;
import org.ilpt.generators.InstanceSet;
import org.ilpt.generators.Split;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The most heap that one worker of {@code auto} keeps beside the model, in a search that is long enough to start every general heuristic. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class MemoryBench extends Family {
    private static final int STEPS_PER_NONZERO = 6;

    /** A full collection is followed by this many times its length of search. */
    private static final int SEARCH_PER_COLLECTION = 10;

    private Model model;
    private long nextCollection;

    /** What JMH prints beside the time. */
    @AuxCounters(AuxCounters.Type.EVENTS)
    @State(Scope.Thread)
    public static class Heap {
        public long nonzeros;
        public double megabytes;
    }

    @Setup
    public void generate() {
        model = InstanceSet.named(set).generate(Split.VALIDATION, 0);
    }

    @Benchmark
    public Result solve(Heap heap) {
        double before = liveMegabytes();
        heap.nonzeros = model.nonzeroCount();
        return Solver.solve(
                model,
                Options.builder()
                        .chains(1)
                        .steps(STEPS_PER_NONZERO * heap.nonzeros)
                        .without(Set.of(AutoPart.STRUCTURE, AutoPart.PROOFS))
                        .stopWhen(() -> {
                            if (System.nanoTime() - nextCollection >= 0) {
                                heap.megabytes = Math.max(heap.megabytes, liveMegabytes() - before);
                            }
                            return false;
                        })
                        .build());
    }

    private double liveMegabytes() {
        long began = System.nanoTime();
        ManagementFactory.getMemoryMXBean().gc();
        double used = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToDouble(pool -> pool.getCollectionUsage().getUsed())
                .sum();
        long ended = System.nanoTime();
        nextCollection = ended + SEARCH_PER_COLLECTION * (ended - began);
        return used / 1e6;
    }
}
