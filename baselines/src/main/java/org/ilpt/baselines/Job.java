package org.ilpt.baselines;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ilpt.Model;
import org.ilpt.ModelBuilder;
import org.ilpt.Sense;

/** What the child is to solve. Its binary form keeps every number exactly, and drops the user's names. */
record Job(Model model, double timeLimit, long seed, int threads, OptionalInt neighbourhoodSize) {
    Job(Model model, double timeLimit, long seed, int threads) {
        this(model, timeLimit, seed, threads, OptionalInt.empty());
    }

    /** Returns the seed if it is a non-negative {@code int}, as the solvers want, and else a hash of it that is. */
    int smallSeed() {
        return Long.hashCode(seed) & Integer.MAX_VALUE;
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(model.sense().name());
        out.writeDouble(model.offset());
        out.writeInt(model.variableCount());
        for (int j = 0; j < model.variableCount(); j++) {
            out.writeBoolean(model.isInteger(j));
            out.writeDouble(model.cost(j));
            out.writeDouble(model.lower(j));
            out.writeDouble(model.upper(j));
        }
        out.writeInt(model.rowCount());
        for (int i = 0; i < model.rowCount(); i++) {
            out.writeDouble(model.rowLower(i));
            out.writeDouble(model.rowUpper(i));
            out.writeInt(model.rowEnd(i) - model.rowStart(i));
            for (int k = model.rowStart(i); k < model.rowEnd(i); k++) {
                out.writeInt(model.entryVariable(k));
                out.writeDouble(model.entryCoefficient(k));
            }
        }
        out.writeDouble(timeLimit);
        out.writeLong(seed);
        out.writeInt(threads);
        out.writeInt(neighbourhoodSize.orElse(0));
    }

    /** Reads a job, in whose model each variable has a different name. */
    static Job readFrom(DataInput in) throws IOException {
        ModelBuilder model = Model.builder().sense(Sense.valueOf(in.readUTF())).offset(in.readDouble());
        int variables = in.readInt();
        for (int j = 0; j < variables; j++) {
            if (in.readBoolean()) {
                model.addInteger("x" + j, in.readDouble(), in.readDouble(), in.readDouble());
            } else {
                model.addContinuous("x" + j, in.readDouble(), in.readDouble(), in.readDouble());
            }
        }
        int rows = in.readInt();
        for (int i = 0; i < rows; i++) {
            model.addRow("", in.readDouble(), in.readDouble());
            for (int left = in.readInt(); left > 0; left--) {
                model.addTerm(i, in.readInt(), in.readDouble());
            }
        }
        return new Job(
                model.build(),
                in.readDouble(),
                in.readLong(),
                in.readInt(),
                IntStream.of(in.readInt()).filter(size -> size > 0).findFirst());
    }
}
