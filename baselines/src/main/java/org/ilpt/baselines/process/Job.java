package org.ilpt.baselines.process;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.Solution;
import org.ilpt.baselines.binary.ModelCodec;
import org.ilpt.baselines.learning.Policy;

/** What the child is to solve. */
public record Job(
        Model model,
        double timeLimit,
        long seed,
        int threads,
        OptionalInt neighbourhoodSize,
        Optional<Policy> policy,
        Optional<double[]> start) {
    public Job(Model model, double timeLimit, long seed, int threads) {
        this(model, timeLimit, seed, threads, OptionalInt.empty(), Optional.empty(), Optional.empty());
    }

    /** Returns the seed if it is a non-negative {@code int}, as the solvers want, and else a hash of it that is. */
    public int smallSeed() {
        return Long.hashCode(seed) & Integer.MAX_VALUE;
    }

    /** Returns the start if it passes the checker. SCIP has no use for another, and might take one that nearly does as its optimum. */
    public Optional<double[]> feasibleStart() {
        return start.flatMap(values -> IncumbentValidator.check(model, values)).map(Solution::values);
    }

    /** Returns the start if it leaves a value open, which is NaN. */
    public Optional<double[]> partialStart() {
        return start.filter(values -> Arrays.stream(values).anyMatch(Double::isNaN));
    }

    public void writeTo(DataOutput out) throws IOException {
        ModelCodec.write(model, out);
        out.writeDouble(timeLimit);
        out.writeLong(seed);
        out.writeInt(threads);
        out.writeInt(neighbourhoodSize.orElse(0));
        out.writeBoolean(policy.isPresent());
        if (policy.isPresent()) {
            policy.get().writeTo(out);
        }
        out.writeBoolean(start.isPresent());
        if (start.isPresent()) {
            ModelCodec.writeValues(start.get(), out);
        }
    }

    public static Job readFrom(DataInput in) throws IOException {
        return new Job(
                ModelCodec.read(in),
                in.readDouble(),
                in.readLong(),
                in.readInt(),
                IntStream.of(in.readInt()).filter(size -> size > 0).findFirst(),
                in.readBoolean() ? Optional.of(Policy.readFrom(in)) : Optional.empty(),
                in.readBoolean() ? Optional.of(ModelCodec.readValues(in)) : Optional.empty());
    }
}
